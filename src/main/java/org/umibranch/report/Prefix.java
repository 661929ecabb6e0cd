package org.umibranch.report;

import java.nio.file.Path;
import java.util.Set;
import org.umibranch.files.FileException;

/** The start that the names of a report's files share. */
record Prefix(Path path) {
  static final String PAGE = ".html";

  static Prefix of(Path path) throws FileException {
    Path name = path.getFileName();
    if (name == null || Set.of("", ".", "..").contains(name.toString())) {
      throw new FileException(
          "'" + path + "'",
          "is a folder, not a prefix. Add the start of the files' names, as in results/sample1.");
    }
    return new Prefix(path);
  }

  Path file(String suffix) {
    return path.resolveSibling(path.getFileName() + suffix);
  }
}
