package org.umibranch.cli;

import java.io.PrintWriter;
import org.umibranch.report.text.Failures;
import org.umibranch.text.Plain;

/** Writes one-line messages to standard error. */
final class Messages {
  private Messages() {}

  static void say(PrintWriter err, String message) {
    err.println("umibranch: " + Plain.line(message));
  }

  /** Also prints where an internal error arose, if the user asked for that. */
  static void sayFailure(PrintWriter err, String before, Throwable failure) {
    if (Failures.isInternal(failure) && Boolean.getBoolean("umibranch.trace")) {
      failure.printStackTrace(err);
    }
    say(err, before + Failures.describe(failure));
  }
}
