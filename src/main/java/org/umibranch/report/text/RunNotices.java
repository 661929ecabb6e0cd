package org.umibranch.report.text;

import static org.umibranch.constants.CrossTalkLimit.MOST_COMMON;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.fit.Verdict;
import org.umibranch.run.RunNotes;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.compare.Metric;
import org.umibranch.run.compare.OutlierResult.Outlier;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.text.Figures;

/** All that a run says besides its libraries' verdicts, alike on its page and on the terminal. */
public final class RunNotices {
  private static final int MOST_NAMED = 6;

  private RunNotices() {}

  /** The gravest first. */
  public static List<Notice> of(RunSummary run) {
    List<Notice> notices = new ArrayList<>();
    run.sameLibraries().stream()
        .limit(MOST_NAMED)
        .map(RunNotices::sameLibrary)
        .forEach(notices::add);
    run.byName().stream().flatMap(row -> control(run, row).stream()).forEach(notices::add);
    notices.add(crossTalk(run));
    commonUmis(run).ifPresent(notices::add);
    notices.add(comparison(run));
    drift(run).ifPresent(notices::add);
    notices.addAll(ofFiles(run.notes()));
    notices.sort(Comparator.comparing(Notice::colour).reversed());
    return notices;
  }

  private static Notice sameLibrary(List<RunRow> rows) {
    return Notice.decided(
        Figures.names(names(rows), MOST_NAMED)
            + " are one library: they have the same UMIs, with reads in one proportion. If they are"
            + " lanes of one sample, give them one name in a sample sheet. Otherwise a file or an"
            + " index went to the wrong sample, or a well holds only another's reads: trust none of"
            + " them until you know whose these are.");
  }

  private static Optional<Notice> control(RunSummary run, RunRow row) {
    boolean passed = !row.library().verdict().atLeast(Verdict.WARN);
    boolean splashed =
        row.crossTalk().leaks().stream().anyMatch(leak -> leak.kind() == Leak.Kind.CARRY_OVER);
    if (!row.library().control() || (passed && !splashed)) {
      return Optional.empty();
    }
    return Optional.of(
        Notice.warning(
            "a control is not clean",
            "The control "
                + row.name()
                + (passed ? " is not clean. " : " did not pass. ")
                + CrossTalkSentences.control(run, row).strip()
                + " Until the source is known, distrust rare variants in the libraries made beside"
                + " it."));
  }

  private static Notice crossTalk(RunSummary run) {
    String text = CrossTalkSentences.summary(run);
    if (run.rows().stream().anyMatch(RunRow::atRisk)) {
      return Notice.decided(text);
    }
    // A library alone has no one to take from.
    boolean untold =
        run.rows().size() > 1
            && CrossTalkSentences.untoldRows(run).stream()
                .anyMatch(row -> run.sameAs(row).isEmpty());
    return untold
        ? new Notice(Verdict.INCONCLUSIVE, "cross-talk cannot be told", text)
        : Notice.plain(text);
  }

  private static Optional<Notice> commonUmis(RunSummary run) {
    List<RunRow> rows =
        run.byName().stream()
            .filter(row -> !row.library().control() && row.crossTalk().tested())
            .filter(row -> row.crossTalk().commonShare() >= MOST_COMMON.value())
            .toList();
    double most = rows.stream().mapToDouble(row -> row.crossTalk().commonShare()).max().orElse(0);
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Notice.warning(
                "many UMIs are common to the plate",
                "Up to "
                    + Figures.roughPercent(most)
                    + " of the large families of "
                    + Figures.names(names(rows), MOST_NAMED)
                    + " have UMIs that are common in the other libraries too, and were not searched"
                    + " for cross-talk. That is as it should be if the UMIs come from a fixed list."
                    + " If they are random, these are replicates from one barcoding reaction, or"
                    + " product has got into a reagent."));
  }

  private static Notice comparison(RunSummary run) {
    String text = RunSentences.comparison(run);
    if (!run.lackingTargets().isEmpty()) {
      return Notice.decided(text);
    }
    List<Metric> apart =
        run.rows().stream()
            .flatMap(row -> row.comparison().outliers().stream())
            .map(Outlier::metric)
            .distinct()
            .toList();
    if (apart.isEmpty()) {
      return Notice.plain(text);
    }
    return apart.equals(List.of(Metric.INPUT_YIELD))
        ? Notice.decided(text)
        : Notice.warning("some are unlike the others", text);
  }

  private static Optional<Notice> drift(RunSummary run) {
    return Optional.of(run.yieldAgainstBaseline())
        .filter(ratio -> run.hasDrifted())
        .map(
            ratio ->
                Notice.warning(
                    "the yield has drifted",
                    "For their stated inputs, these libraries have "
                        + Figures.twoDigits(ratio)
                        + " times the yield of the baselines. Suspect how the DNA was measured, and"
                        + " then the reagents."));
  }

  private static List<Notice> ofFiles(RunNotes notes) {
    List<String> falseLanes =
        notes.falseLanes().stream().map(names -> Figures.names(names, MOST_NAMED)).toList();
    return Stream.of(
            naming(
                falseLanes,
                "some files are named like lanes",
                "These are named like lanes of one library, but are not, and were judged apart: ",
                ". If they should be one, a file is another sample's. If not, name them in a sample"
                    + " sheet."),
            refusedCalls(notes.calls().refused()),
            naming(
                notes.earlierReports(),
                "the folder holds earlier reports",
                "The folder libraries also holds reports of an earlier run, which are no part of"
                    + " this one: ",
                ". Remove them, or give -o a folder of its own."),
            naming(
                notes.leftOut(),
                "",
                "Left out, since no index claimed their reads: ",
                ". To judge such a file, list it in a sample sheet."))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Notice> refusedCalls(List<RunNotes.RefusedCalls> refused) {
    if (refused.isEmpty()) {
      return Optional.empty();
    }
    return naming(
        refused.stream().map(RunNotes.RefusedCalls::sample).toList(),
        "some calls were refused",
        "The counts of mutant families could not be used for ",
        (refused.size() > 1 ? ". The first: " : ". ") + refused.get(0).problem());
  }

  private static Optional<Notice> naming(
      List<String> names, String brief, String before, String after) {
    String text = before + Figures.names(names, MOST_NAMED) + after;
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(brief.isEmpty() ? Notice.plain(text) : Notice.warning(brief, text));
  }

  private static List<String> names(List<RunRow> rows) {
    return rows.stream().map(RunRow::name).toList();
  }
}
