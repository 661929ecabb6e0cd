package org.umibranch.input.stream;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import java.util.Optional;

/** Whether the native inflater loads. Without it the JDK's gives the same bytes, more slowly. */
public final class Libdeflate {
  private static Optional<Boolean> loads = Optional.empty();
  private static boolean said;

  private Libdeflate() {}

  /** What to tell the user, once in a process, if a file had use for it and it did not load. */
  public static synchronized Optional<String> takeNotice() {
    if (said || loads.orElse(true)) {
      return Optional.empty();
    }
    said = true;
    return Optional.of(
        "libdeflate cannot be loaded, so compressed files are read more slowly. It is unpacked into"
            + " "
            + System.getProperty("java.io.tmpdir")
            + ", which must be writable and not mounted noexec. Name another folder with"
            + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
  }

  static synchronized boolean loads() {
    if (loads.isEmpty()) {
      try {
        new LibdeflateDecompressor().close();
        loads = Optional.of(true);
      } catch (LinkageError | RuntimeException cannotLoad) {
        loads = Optional.of(false);
      }
    }
    return loads.get();
  }
}
