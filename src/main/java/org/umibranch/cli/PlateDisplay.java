package org.umibranch.cli;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.input.ReadProgress;
import org.umibranch.report.TerminalSummary;
import org.umibranch.step.plate.PlateListener;
import org.umibranch.text.Plain;

/** Shows a plate: a line for each library that ends, and between them how much has been read. */
final class PlateDisplay implements PlateListener {
  private final PrintWriter err;
  private final boolean quiet;
  private final ReadProgress display;

  PlateDisplay(PrintWriter err, RunOptions run) {
    this.err = err;
    quiet = run.quiet();
    display = run.progress();
  }

  @Override
  public void read(long records, double share) {
    display.update(records, OptionalDouble.of(share));
  }

  @Override
  public void judged(LibraryAssessment result, int ended, int libraries) {
    if (!quiet) {
      sayEnded(TerminalSummary.lines(result).get(0), ended, libraries);
    }
  }

  @Override
  public void kept(String sample, int ended, int libraries) {
    if (!quiet) {
      sayEnded(sample + ": unchanged, so its report is kept.", ended, libraries);
    }
  }

  @Override
  public void notice(String sentence) {
    display.notice(sentence);
  }

  @Override
  public void failed(String sample, Throwable cause) {
    display.finish();
    Messages.sayFailure(err, sample + " has no report: ", cause);
  }

  @Override
  public void interpreted(String sample, String headline) {
    if (!quiet) {
      err.println(Plain.line(sample + ": " + headline));
    }
  }

  @Override
  public void callsRefused(String sample, Throwable cause) {
    Messages.sayFailure(err, "the calls of " + sample + " were refused: ", cause);
  }

  private void sayEnded(String line, int ended, int libraries) {
    display.finish();
    err.println("[" + ended + "/" + libraries + "] " + Plain.line(line));
  }
}
