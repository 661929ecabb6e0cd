package org.umibranch.files;

import java.nio.file.Path;
import java.util.Set;

/** The start that the names of a report's files share. */
public record Prefix(Path path) {
  public static final String PAGE = ".html";
  public static final String SUMMARY = ".summary.csv";
  public static final String TARGETS = ".targets.csv";

  public static Prefix of(Path path) throws FileException {
    Path name = path.getFileName();
    if (name == null || Set.of("", ".", "..").contains(name.toString())) {
      throw new FileException(
          "'" + path + "'",
          "is a folder, not a prefix. Add the start of the files' names, as in results/sample1.");
    }
    return new Prefix(path);
  }

  /** This prefix with the suffix taken off, if it ends in it. */
  public Prefix without(String suffix) {
    String name = path.getFileName().toString();
    return name.endsWith(suffix) && name.length() > suffix.length()
        ? new Prefix(path.resolveSibling(name.substring(0, name.length() - suffix.length())))
        : this;
  }

  public Path file(String suffix) {
    return path.resolveSibling(path.getFileName() + suffix);
  }
}
