package org.umibranch.step;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.Decision;
import org.umibranch.files.FileException;
import org.umibranch.fit.Verdict;
import org.umibranch.report.RunReports;
import org.umibranch.report.text.CrossTalkSentences;
import org.umibranch.report.text.DecisionSentences;
import org.umibranch.report.text.Notice;
import org.umibranch.report.text.RunNotices;
import org.umibranch.report.text.RunSentences;
import org.umibranch.run.RunNotes;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.run.saved.Baseline;
import org.umibranch.run.saved.ReportReader;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.text.OwnColumns;

/** Sets the reports of many libraries side by side, finds their cross-talk, and decides on each. */
public final class Summarize {
  /** One library's verdict. */
  public record Outcome(String sample, Verdict verdict) {}

  /** The share of a library's consensus families that came from other libraries. */
  public record ForeignShare(String sample, double share) {}

  /**
   * What to do with one library, as the table of decisions has it.
   *
   * @param extraReads present if it is to be sequenced more
   */
  public record Decided(
      String sample,
      Decision decision,
      List<String> reasons,
      String message,
      OptionalLong extraReads) {}

  /**
   * How a run is summed up.
   *
   * @param baselines the CSV files that this job wrote for earlier runs
   * @param maxCallingLimit the calling limit that every target must reach
   * @param ownPages whether the libraries' pages are to get their decisions
   */
  public record Settings(
      List<Path> baselines, OptionalDouble maxCallingLimit, boolean ownPages, int threads) {
    public Settings {
      baselines = List.copyOf(baselines);
      Validate.isTrue(
          maxCallingLimit.stream().allMatch(limit -> limit > 0 && limit <= 1),
          "the calling limit is a fraction over 0 and up to 1");
    }
  }

  /**
   * A whole run.
   *
   * @param libraries worst first
   * @param comparison says how many stand apart from the others, or that there are too few to tell
   * @param crossTalk says how many hold reads of others, or that it cannot be told
   * @param foreignShares those above 0, but for controls; the largest first
   * @param sameLibraries the names in each set of libraries that are one
   * @param decisions the gravest first, with the libraries that have no report
   * @param lines the decisions in brief, and then all else that the page says, the gravest first
   */
  public record Result(
      List<Outcome> libraries,
      String comparison,
      String crossTalk,
      List<ForeignShare> foreignShares,
      List<List<String>> sameLibraries,
      List<Decided> decisions,
      List<String> lines) {
    /** A run with no more to say. */
    public Result(
        List<Outcome> libraries,
        String comparison,
        String crossTalk,
        List<ForeignShare> foreignShares) {
      this(
          libraries,
          comparison,
          crossTalk,
          foreignShares,
          List.of(),
          List.of(),
          List.of(comparison, crossTalk));
    }

    /** A run that was not searched for cross-talk. */
    public Result(List<Outcome> libraries, String comparison) {
      this(libraries, comparison, "", List.of());
    }
  }

  private Summarize() {}

  /**
   * Writes {@code PREFIX.html} and the run's tables, or none.
   *
   * @param reports one or more prefixes that {@code qc} wrote to, or their summary files
   * @return the libraries, worst first
   * @throws FileException if a report cannot be read, or an output cannot be written or would
   *     replace a file of a library's report
   */
  public static List<Outcome> run(List<Path> reports, Path prefix) throws FileException {
    return run(reports, List.of(), prefix).libraries();
  }

  /**
   * The same, with the PASS libraries of earlier runs joining the comparison.
   *
   * @param baselines the CSV files that this job wrote for those runs
   */
  public static Result run(List<Path> reports, List<Path> baselines, Path prefix)
      throws FileException {
    return run(reports, baselines, List.of(), Runtime.getRuntime().availableProcessors(), prefix);
  }

  /**
   * The same, naming on the page the libraries that have no report. If there are any, there need be
   * no reports. The files are the same on any number of threads.
   */
  public static Result run(
      List<Path> reports,
      List<Path> baselines,
      List<UnreadLibrary> unread,
      int threads,
      Path prefix)
      throws FileException {
    return run(
        reports,
        new Settings(baselines, OptionalDouble.empty(), false, threads),
        RunNotes.of(unread, OwnColumns.NONE),
        prefix);
  }

  /** The same, with all that the job which read the plate knows of it. */
  public static Result run(List<Path> reports, Settings settings, RunNotes notes, Path prefix)
      throws FileException {
    List<Path> baselines = settings.baselines();
    if (reports.isEmpty() && notes.unread().isEmpty()) {
      throw new IllegalArgumentException("give at least one report");
    }
    List<SavedLibrary> earlier = Baseline.readAll(baselines);
    List<SavedLibrary> worstFirst = ReportReader.readAll(reports, settings.threads());
    RunReports.checkWritable(prefix, baselines);
    RunSummary run = RunSummary.of(worstFirst, earlier, notes, settings.threads());
    DecidedRun decided = DecidedRun.of(run, settings.maxCallingLimit());
    RunReports.write(decided, settings.ownPages(), Version.current(), prefix);
    return new Result(
        run.rows().stream()
            .map(row -> new Outcome(row.library().sample(), row.library().verdict()))
            .toList(),
        RunSentences.comparison(run),
        CrossTalkSentences.summary(run),
        run.byForeignShare().stream()
            .map(row -> new ForeignShare(row.name(), row.foreignShare()))
            .toList(),
        run.sameLibraries().stream().map(same -> same.stream().map(RunRow::name).toList()).toList(),
        decided.decisions().stream()
            .map(
                library ->
                    new Decided(
                        library.name(),
                        library.decision(),
                        library.reasons(),
                        DecisionSentences.message(decided, library),
                        library.extraReads()))
            .toList(),
        Stream.concat(
                DecisionSentences.lines(decided).stream(),
                RunNotices.of(run).stream().map(Notice::text))
            .toList());
  }

  /** Fails now, before any library is read, on a bad baseline or a place that cannot be written. */
  public static void check(List<Path> baselines, Path prefix) throws FileException {
    Baseline.readAll(baselines);
    RunReports.checkWritable(prefix, baselines);
  }
}
