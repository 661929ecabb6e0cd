package org.umibranch.run.saved;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.umibranch.family.Target;
import org.umibranch.files.FileException;
import org.umibranch.files.Prefix;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.Verdict;
import org.umibranch.parallel.ParallelJobs;

/** Reads a library's summary and targets files, and checks that they belong together. */
public final class ReportReader {
  private static final int NEWEST_FORMAT = 1;

  private record Targets(FitFigures whole, long flagged, List<SavedTarget> named) {}

  private ReportReader() {}

  /** Takes prefixes or summary files, each once however often it is named; worst first. */
  public static List<SavedLibrary> readAll(List<Path> reports) throws FileException {
    return readAll(reports, 1);
  }

  /** The same on several threads. */
  public static List<SavedLibrary> readAll(List<Path> reports, int threads) throws FileException {
    Set<Path> seen = new HashSet<>();
    List<Prefix> distinct = new ArrayList<>();
    for (Path report : reports) {
      Prefix prefix = prefixOf(report);
      if (seen.add(resolved(prefix.file(Prefix.SUMMARY)))) {
        distinct.add(prefix);
      }
    }
    List<SavedLibrary> read;
    try (ParallelJobs jobs = new ParallelJobs(threads)) {
      read = new ArrayList<>(jobs.map(distinct.size(), at -> read(distinct.get(at))));
    }
    read.sort(
        Comparator.comparing(SavedLibrary::verdict)
            .reversed()
            .thenComparing(SavedLibrary::sample)
            .thenComparing(SavedLibrary::name)
            .thenComparing(SavedLibrary::prefix));
    return read;
  }

  /** A prefix may itself end like a summary's name. */
  private static Prefix prefixOf(Path report) throws FileException {
    Prefix whole = Prefix.of(report);
    boolean isPrefix = !Files.exists(report) && Files.exists(whole.file(Prefix.SUMMARY));
    return isPrefix ? whole : whole.without(Prefix.SUMMARY);
  }

  public static SavedLibrary read(Prefix prefix) throws FileException {
    Path file = prefix.file(Prefix.SUMMARY);
    if (!Files.isRegularFile(file)) {
      throw new FileException(
          file.toString(),
          "no such file. Give the prefixes that qc wrote to, or their .summary.csv files.");
    }
    try (SavedCsv summary = new SavedCsv(file, "qc")) {
      if (!summary.next()) {
        throw summary.refusal("has no row under its header");
      }
      summary.checkFormat(NEWEST_FORMAT);
      // A bad cell is to be named before the targets are found to disagree with it.
      summary.verdict();
      Targets targets = targets(prefix, summary);
      SavedLibrary library =
          SavedLibrary.of(
              prefix.path(), summary, targets.whole(), targets.flagged(), targets.named());
      if (summary.next()) {
        throw summary.refusal("has several rows, but a library's summary has one");
      }
      return library;
    }
  }

  private static Targets targets(Prefix prefix, SavedCsv summary) throws FileException {
    Path file = prefix.file(Prefix.TARGETS);
    if (!Files.isRegularFile(file)) {
      throw new FileException(
          file.toString(),
          "no such file. Keep it beside the library's .summary.csv, as qc wrote them.");
    }
    long expected = summary.count("targets");
    try (SavedCsv rows = new SavedCsv(file, "qc")) {
      FitFigures whole = null;
      List<SavedTarget> named = new ArrayList<>();
      long flagged = 0;
      while (rows.next()) {
        if (rows.text("verdict").equals("OFF_TARGET")) {
          continue;
        }
        if (whole == null && rows.text("target").equals(Target.ALL)) {
          checkSameLibrary(rows, summary);
          whole = SavedLibrary.figuresOf(rows);
        } else {
          named.add(SavedTarget.of(rows));
          flagged += rows.verdict().atLeast(Verdict.WARN) ? 1 : 0;
        }
      }
      if (whole == null) {
        throw rows.refusal("has no row for the target 'all'");
      }
      if (named.isEmpty() && expected == 1) {
        // A library that is not split up is its own only target.
        return new Targets(
            whole,
            summary.verdict().atLeast(Verdict.WARN) ? 1 : 0,
            List.of(
                SavedTarget.named(
                    Target.UNSPLIT,
                    (double) summary.count("families"),
                    summary.intervalIfPresent("molecules"))));
      }
      if (named.size() != expected) {
        throw rows.refusal(
            "lists " + named.size() + " targets, but the summary beside it counts " + expected);
      }
      return new Targets(whole, flagged, named);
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

  private static Path resolved(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      // Reading it will say what is wrong.
      return file;
    }
  }
}
