package org.umibranch.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;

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

  /** Equal for all paths that lead to one file; empty if it cannot be reached. */
  public static Optional<Object> identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(key == null ? file.toRealPath() : key);
    } catch (IOException unreachable) {
      return Optional.empty();
    }
  }
}
