package org.umibranch.report.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.umibranch.files.FileException;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Verdict;
import org.umibranch.report.compare.Sibling;

/** Reads the PASS libraries from a CSV file that {@code summarize} wrote for an earlier run. */
public final class Baseline {
  /** Tells one library from another, also where a lab uses its sample names again. */
  record Identity(String sample, long records, long families) {}

  /** One earlier library. */
  public record Entry(Identity identity, Sibling figures) {}

  private Baseline() {}

  public static List<Entry> read(Path file) throws FileException {
    if (!Files.isRegularFile(file)) {
      throw new FileException(
          file.toString(),
          "no such file. Give --baseline the .csv that summarize wrote for an earlier run.");
    }
    List<Entry> passed = new ArrayList<>();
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
          rows.checkFormat(RunTable.FORMAT_VERSION);
        }
        if (rows.verdict() == Verdict.PASS) {
          passed.add(entry(rows));
        }
      } while (rows.next());
    }
    return passed;
  }

  private static Entry entry(SavedCsv row) throws FileException {
    double unknown = Double.NaN;
    FitFigures figures =
        new FitFigures(
            unknown,
            unknown,
            unknown,
            row.number("cluster_read_share"),
            unknown,
            unknown,
            unknown,
            Interval.UNKNOWN,
            unknown,
            row.fitIntervals());
    return new Entry(
        new Identity(row.text("sample"), row.count("records"), row.count("families")),
        Siblings.of(
            Siblings.protocol(row.count("cycles"), row.number("transfer"), SavedMolecules.of(row)),
            figures,
            row.numberIfPresent("off_target_share"),
            row.has(TargetMolecules.COLUMN) ? TargetMolecules.parse(row) : Map.of()));
  }
}
