package org.umibranch.files;

import java.io.IOException;

/** A file that cannot be read or written. The message is one line: file, place, cause and cure. */
public final class FileException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Takes the file's name as the user gave it, and the problem with its place and cure. */
  public FileException(String file, String problem) {
    super(file + ": " + problem);
  }

  /** As above, keeping the cause for programs that call umibranch. */
  public FileException(String file, String problem, Throwable cause) {
    super(file + ": " + problem, cause);
  }
}
