package org.umibranch.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.umibranch.input.ReadProgress;

/** Shows a long read: as a bar on a terminal, and as ever rarer lines in a log. */
final class ProgressDisplay implements ReadProgress {
  private static final long FIRST_BAR = Duration.ofMillis(500).toNanos();
  private static final long BETWEEN_BARS = Duration.ofMillis(100).toNanos();
  private static final long FIRST_LINE = Duration.ofSeconds(10).toNanos();
  private static final long MOST_BETWEEN_LINES = Duration.ofMinutes(5).toNanos();
  private static final int BAR_WIDTH = 24;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier clock;
  private final long started;
  private long due;
  private int drawn;

  ProgressDisplay(PrintWriter err, boolean terminal, LongSupplier nanoClock) {
    this.err = err;
    this.terminal = terminal;
    clock = nanoClock;
    started = clock.getAsLong();
    due = terminal ? FIRST_BAR : FIRST_LINE;
  }

  /** Java cannot ask whether standard error is a terminal, so the launcher tells it. */
  static ProgressDisplay on(PrintWriter err) {
    return new ProgressDisplay(err, Boolean.getBoolean("umibranch.terminal"), System::nanoTime);
  }

  @Override
  public void update(long records, OptionalDouble shareRead) {
    long elapsed = clock.getAsLong() - started;
    if (elapsed < due) {
      return;
    }
    String text = String.format(Locale.ROOT, "%,d records in %.0f s", records, elapsed / 1e9);
    if (shareRead.isPresent()) {
      double share = shareRead.getAsDouble();
      text = (terminal ? bar(share) : "") + (int) (100 * share) + "%, " + text;
    }
    if (terminal) {
      draw("Reading " + text);
      due = elapsed + BETWEEN_BARS;
    } else {
      err.println("umibranch: read " + text);
      due = elapsed + Math.min(elapsed, MOST_BETWEEN_LINES);
    }
  }

  @Override
  public void notice(String sentence) {
    finish();
    Messages.say(err, sentence);
  }

  @Override
  public void finish() {
    if (drawn > 0) {
      draw("");
    }
  }

  private static String bar(double share) {
    int done = (int) (BAR_WIDTH * share);
    return "[" + "#".repeat(done) + "-".repeat(BAR_WIDTH - done) + "] ";
  }

  private void draw(String line) {
    err.print(line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    err.flush();
    drawn = line.length();
  }
}
