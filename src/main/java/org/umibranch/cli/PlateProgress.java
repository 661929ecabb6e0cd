package org.umibranch.cli;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import org.umibranch.input.ReadProgress;
import org.umibranch.text.Plain;

/** Shows a plate: a line for each library that ends, and between them how much has been read. */
final class PlateProgress {
  private final PrintWriter err;
  private final boolean quiet;
  private final ReadProgress display;
  private final int libraries;
  private final long bytes;
  private int ended;
  private long recordsRead;
  private double bytesRead;

  PlateProgress(PrintWriter err, RunOptions run, int libraries, long bytes) {
    this.err = err;
    this.libraries = libraries;
    this.bytes = bytes;
    quiet = run.quiet();
    display = run.progress();
  }

  /** Hears of one library, whose files have this size. */
  ReadProgress ofLibrary(long size) {
    return new ReadProgress() {
      private long records;
      private double share;

      @Override
      public void update(long recordsNow, OptionalDouble shareNow) {
        advance(recordsNow - records, size * (shareNow.orElse(share) - share));
        records = recordsNow;
        share = shareNow.orElse(share);
      }

      @Override
      public void finish() {
        update(records, OptionalDouble.of(1));
      }
    };
  }

  synchronized void judged(String verdict) {
    ended++;
    if (!quiet) {
      display.finish();
      err.println("[" + ended + "/" + libraries + "] " + Plain.line(verdict));
    }
  }

  synchronized void failed(String sample, String cause) {
    ended++;
    display.finish();
    Failures.say(err, sample + " has no report: " + cause);
  }

  private synchronized void advance(long records, double size) {
    recordsRead += records;
    bytesRead += size;
    display.update(recordsRead, OptionalDouble.of(Math.min(1, bytesRead / Math.max(1, bytes))));
  }
}
