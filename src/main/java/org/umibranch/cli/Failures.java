package org.umibranch.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.umibranch.files.FileException;
import org.umibranch.text.Plain;

/** Puts any failure into one line for the user. */
final class Failures {
  private Failures() {}

  static boolean isOutOfMemory(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
    }
    return false;
  }

  /** Also prints where an internal error arose, if the user asked for that. */
  static String describe(Throwable failure, PrintWriter err) {
    if (isOutOfMemory(failure)) {
      long heapMb = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory with a heap of "
          + heapMb
          + " MB. Allow more, for example with JAVA_OPTS=-Xmx"
          + 4 * heapMb
          + "m.";
    }
    Throwable shown = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (shown instanceof FileException) {
      return Plain.line(shown.getMessage());
    }
    if (Boolean.getBoolean("umibranch.trace")) {
      shown.printStackTrace(err);
    }
    return Plain.line(
        "internal error (" + shown + "). JAVA_OPTS=-Dumibranch.trace=true shows where.");
  }

  static void say(PrintWriter err, String message) {
    err.println("umibranch: " + Plain.line(message));
  }
}
