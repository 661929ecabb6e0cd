package org.umibranch.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether two paths lead to one file, through links too. */
public final class SameFile {
  private SameFile() {}

  /** False if either cannot be reached; whatever opens it will say why. */
  public static boolean is(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException unreachable) {
      return false;
    }
  }
}
