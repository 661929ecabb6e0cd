package org.umibranch.report.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.umibranch.family.Target;
import org.umibranch.files.FileException;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Verdict;
import org.umibranch.report.csv.Prefix;
import org.umibranch.report.csv.TargetRow;
import org.umibranch.report.csv.VerdictTables;

/** Reads a library's summary and targets files, and checks that they belong together. */
public final class ReportReader {
  private record Targets(FitFigures whole, long flagged, Map<String, Interval> molecules) {}

  private ReportReader() {}

  public static SavedReport read(Prefix prefix) throws FileException {
    Path file = prefix.file(VerdictTables.SUMMARY.suffix());
    if (!Files.isRegularFile(file)) {
      throw new FileException(
          file.toString(),
          "no such file. Give the prefixes that qc wrote to, or their .summary.csv files.");
    }
    try (SavedCsv summary = new SavedCsv(file, "qc")) {
      if (!summary.next()) {
        throw summary.refusal("has no row under its header");
      }
      summary.checkFormat(VerdictTables.FORMAT_VERSION);
      double transfer = summary.number("transfer");
      if (!(transfer > 0 && transfer <= 1)) {
        throw summary.badCell("transfer", "a fraction");
      }
      Verdict verdict = summary.verdict();
      Targets targets = targets(prefix, summary);
      SavedReport report =
          new SavedReport(
              prefix.path(),
              summary.text("sample"),
              verdict,
              summary.text("reasons"),
              summary.text("message"),
              summary.count("cycles"),
              transfer,
              summary.text("observation"),
              summary.count("records"),
              summary.count("reads"),
              summary.count("families"),
              summary.count("targets"),
              targets.flagged(),
              targets.whole(),
              summary.text("version"),
              summary.numberIfPresent("off_target_share"),
              SavedMolecules.of(summary),
              targets.molecules());
      if (summary.next()) {
        throw summary.refusal("has several rows, but a library's summary has one");
      }
      return report;
    }
  }

  private static Targets targets(Prefix prefix, SavedCsv summary) throws FileException {
    Path file = prefix.file(VerdictTables.TARGETS.suffix());
    if (!Files.isRegularFile(file)) {
      throw new FileException(
          file.toString(),
          "no such file. Keep it beside the library's .summary.csv, as qc wrote them.");
    }
    long expected = summary.count("targets");
    try (SavedCsv rows = new SavedCsv(file, "qc")) {
      FitFigures whole = null;
      Map<String, Interval> molecules = new HashMap<>();
      long named = 0;
      long flagged = 0;
      while (rows.next()) {
        if (rows.text("verdict").equals(TargetRow.OFF_TARGET)) {
          continue;
        }
        if (whole == null && rows.text("target").equals(Target.ALL)) {
          checkSameLibrary(rows, summary);
          whole = figures(rows);
        } else {
          named++;
          molecules.put(rows.text("target"), rows.intervalIfPresent("molecules"));
          flagged += rows.verdict().atLeast(Verdict.WARN) ? 1 : 0;
        }
      }
      if (whole == null) {
        throw rows.refusal("has no row for the target 'all'");
      }
      if (named == 0 && expected == 1) {
        // A library that is not split up is its own only target.
        return new Targets(
            whole,
            summary.verdict().atLeast(Verdict.WARN) ? 1 : 0,
            Map.of(Target.ALL, summary.intervalIfPresent("molecules")));
      }
      if (named != expected) {
        throw rows.refusal(
            "lists " + named + " targets, but the summary beside it counts " + expected);
      }
      return new Targets(whole, flagged, molecules);
    }
  }

  private static void checkSameLibrary(SavedCsv all, SavedCsv summary) throws FileException {
    for (String column : new String[] {"reads", "families"}) {
      if (summary.count(column) != all.count(column)) {
        throw mismatch(all, column);
      }
    }
    for (String column : new String[] {"sample", "verdict"}) {
      if (!summary.text(column).equals(all.text(column))) {
        throw mismatch(all, column);
      }
    }
  }

  private static FileException mismatch(SavedCsv all, String column) {
    return all.refusal(
        "disagrees with the summary beside it under "
            + column
            + ", so one was edited or they are from different runs");
  }

  private static FitFigures figures(SavedCsv row) throws FileException {
    return new FitFigures(
        row.number("clusters"),
        row.number("depth"),
        row.number("adapter_efficiency"),
        row.number("cluster_read_share"),
        row.number("chi2_per_df"),
        row.number("p_value"),
        row.number("distance"),
        new Interval(
            row.number("input_copies"),
            row.number("input_copies_low"),
            row.number("input_copies_high")),
        row.numberIfPresent("spread"),
        row.fitIntervals());
  }
}
