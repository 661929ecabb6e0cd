package org.umibranch.run.saved;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.umibranch.files.FileException;
import org.umibranch.fit.Verdict;

/** Reads the PASS libraries from a CSV file that {@code summarize} wrote for an earlier run. */
public final class Baseline {
  /** Rises only when a column changes its meaning, not when one is added. */
  public static final int FORMAT_VERSION = 1;

  private Baseline() {}

  public static List<SavedLibrary> readAll(List<Path> files) throws FileException {
    List<SavedLibrary> passed = new ArrayList<>();
    for (Path file : files) {
      passed.addAll(read(file));
    }
    return passed;
  }

  private static List<SavedLibrary> read(Path file) throws FileException {
    if (!Files.isRegularFile(file)) {
      throw new FileException(
          file.toString(),
          "no such file. Give --baseline the .csv that summarize wrote for an earlier run.");
    }
    List<SavedLibrary> passed = new ArrayList<>();
    try (SavedCsv rows = new SavedCsv(file, "summarize")) {
      if (!rows.next()) {
        throw rows.refusal("has no row under its header");
      }
      if (!rows.has("report")) {
        throw new FileException(
            file.toString(),
            "is not the table of a run. Give --baseline the .csv that summarize wrote.");
      }
      do {
        // The first release wrote no version here.
        if (rows.has("format_version")) {
          rows.checkFormat(FORMAT_VERSION);
        }
        if (rows.verdict() == Verdict.PASS) {
          passed.add(library(file, rows));
        }
      } while (rows.next());
    }
    return passed;
  }

  private static SavedLibrary library(Path file, SavedCsv row) throws FileException {
    return SavedLibrary.of(
        file,
        row,
        SavedLibrary.figuresOf(row),
        row.count("flagged_targets"),
        row.has(TargetMoleculesCell.COLUMN) ? TargetMoleculesCell.parse(row) : List.of());
  }
}
