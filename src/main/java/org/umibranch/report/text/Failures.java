package org.umibranch.report.text;

import java.io.UncheckedIOException;
import org.umibranch.files.FileException;
import org.umibranch.text.Plain;

/** Puts any failure into one line for the user. */
public final class Failures {
  private Failures() {}

  public static boolean isOutOfMemory(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is umibranch's own fault, rather than that of a file or of the heap. */
  public static boolean isInternal(Throwable failure) {
    return !isOutOfMemory(failure) && !(unwrapped(failure) instanceof FileException);
  }

  public static String describe(Throwable failure) {
    if (isOutOfMemory(failure)) {
      long heapMb = Runtime.getRuntime().maxMemory() >> 20;
      return "out of memory with a heap of "
          + heapMb
          + " MB. Allow more, for example with JAVA_OPTS=-Xmx"
          + 4 * heapMb
          + "m.";
    }
    Throwable shown = unwrapped(failure);
    return Plain.line(
        isInternal(failure)
            ? "internal error (" + shown + "). JAVA_OPTS=-Dumibranch.trace=true shows where."
            : shown.getMessage());
  }

  private static Throwable unwrapped(Throwable failure) {
    return failure instanceof UncheckedIOException ? failure.getCause() : failure;
  }
}
