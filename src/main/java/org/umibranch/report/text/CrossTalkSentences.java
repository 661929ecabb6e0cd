package org.umibranch.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.umibranch.constants.CrossTalkLimit;
import org.umibranch.fit.Verdict;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.run.crosstalk.CrossTalk.Status;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.text.Figures;

/** Cross-talk in plain words, alike on a run's page and on the terminal. */
public final class CrossTalkSentences {
  private static final int MOST_NAMED = 6;
  private static final int MOST_SOURCES = 4;

  private CrossTalkSentences() {}

  /** The outcome, in a few sentences. */
  public static String summary(RunSummary run) {
    List<RunRow> withReads =
        run.byName().stream().filter(row -> row.library().families() > 0).toList();
    List<RunRow> tested = withReads.stream().filter(row -> row.crossTalk().tested()).toList();
    if (tested.isEmpty()) {
      List<Status> causes =
          withReads.stream().map(row -> row.crossTalk().status()).distinct().toList();
      return "Cross-talk cannot be told" + (causes.size() == 1 ? ": " + cause(causes.get(0)) : ".");
    }
    int untold = withReads.size() - tested.size();
    return findings(run, tested)
        + (untold == 0
            ? ""
            : " For " + Figures.count(untold, "other", "others") + " it cannot be told.");
  }

  private static String findings(RunSummary run, List<RunRow> tested) {
    long leaking = tested.stream().filter(row -> !row.crossTalk().leaks().isEmpty()).count();
    if (leaking == 0) {
      return "No cross-talk was found in "
          + Figures.count(tested.size(), "library", "libraries")
          + ".";
    }
    List<String> atRisk =
        run.byForeignShare().stream().filter(RunRow::atRisk).map(RunRow::name).toList();
    return "Cross-talk: "
        + Figures.count(leaking, "library holds", "libraries hold")
        + " reads of others. "
        + (atRisk.isEmpty()
            ? "In no sample is that enough for a false variant above the detection limit."
            : "In "
                + Figures.count(atRisk.size())
                + " that is enough for false variants above the detection limit: "
                + Figures.names(atRisk, MOST_NAMED)
                + ".");
  }

  /** What the search could have found; empty if nothing. */
  public static String sensitivity(RunSummary run) {
    double rate = median(run, CrossTalk::leastRate);
    return Double.isNaN(rate)
        ? ""
        : "Between two typical libraries of this run, the search would find a leak of "
            + Figures.smallPercent(rate)
            + " of the reads, or a carry-over of "
            + Figures.smallPercent(median(run, CrossTalk::leastCarriedShare))
            + " of the large families, nine times in ten. It cannot see a source outside this run.";
  }

  private static double median(RunSummary run, ToDoubleFunction<CrossTalk> figure) {
    return new Median()
        .evaluate(
            run.rows().stream()
                .filter(row -> !row.library().control())
                .map(RunRow::crossTalk)
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .toArray());
  }

  /** A line for each reason why cross-talk cannot be told, with the libraries that it holds for. */
  public static List<String> untold(RunSummary run) {
    Map<Status, List<String>> names = new EnumMap<>(Status.class);
    for (RunRow row : run.byName()) {
      if (!row.crossTalk().tested()) {
        names
            .computeIfAbsent(row.crossTalk().status(), key -> new ArrayList<>())
            .add(named(run, row));
      }
    }
    return names.entrySet().stream()
        .map(each -> Figures.names(each.getValue(), MOST_NAMED) + ": " + cause(each.getKey()))
        .toList();
  }

  private static String named(RunSummary run, RunRow row) {
    List<String> twins = row.crossTalk().twins().stream().map(twin -> run.at(twin).name()).toList();
    return row.name() + (twins.isEmpty() ? "" : " (like " + Figures.names(twins, 1) + ")");
  }

  private static String cause(Status status) {
    return switch (status) {
      case TESTED -> throw new IllegalArgumentException("it can be told");
      case NO_FILE -> "no .umis.tsv.gz lies beside the report. Keep it there, or run qc again.";
      case NO_UMIS -> "the input held no UMI sequences. Give qc the reads.";
      case NO_SHARED_TARGET -> "no other library has UMIs at the same targets.";
      case TOO_FEW_UMIS ->
          "the UMIs are too short or come from a fixed list, or there are too few large families,"
              + " for a leak to stand out from chance.";
      case TWIN ->
          "most large families are shared with another library. Either it is the same library"
              + " twice, or the two were mixed, or the UMIs come from a fixed list.";
      case TOO_MANY_LIBRARIES ->
          "the run has over "
              + Figures.brief(CrossTalkLimit.MOST_LIBRARIES.value())
              + " libraries. Summarize each sequencing run on its own.";
    };
  }

  /** What a control holds, and whose it is. */
  public static String control(RunSummary run, RunRow control) {
    if (control.library().families() == 0) {
      return "It has no reads at the targets.";
    }
    long consensus = Math.round(control.library().consensusFamilies());
    String holds =
        "It has "
            + Figures.count(control.library().reads(), "read", "reads")
            + " at the targets, and "
            + Figures.count(consensus, "consensus family", "consensus families")
            + ". ";
    CrossTalk found = control.crossTalk();
    if (!found.tested()) {
      return holds + "Whose they are cannot be told: " + cause(found.status());
    }
    long unexplained = consensus - Math.round(found.foreignFamilies());
    return holds
        + sources(run, found, Leak.Kind.CARRY_OVER, "Product got into its tube from ", ". ")
        + sources(
            run,
            found,
            Leak.Kind.INDEX,
            "It holds reads of ",
            " that got the wrong index, which is no fault of its tube. ")
        + (2 * unexplained > consensus && control.library().verdict() != Verdict.PASS
            ? Figures.count(unexplained, "consensus family matches", "consensus families match")
                + " no library of this run. Suspect template in the water or the reagents, or"
                + " product of an earlier run."
            : "");
  }

  private static String sources(
      RunSummary run, CrossTalk found, Leak.Kind kind, String before, String after) {
    List<String> sources =
        found.leaks().stream()
            .filter(leak -> leak.kind() == kind)
            .sorted(Comparator.comparingLong(Leak::sharedUmis).reversed())
            .map(
                leak ->
                    run.at(leak.source()).name()
                        + " ("
                        + Figures.count(leak.sharedUmis())
                        + " UMIs)")
            .toList();
    return sources.isEmpty() ? "" : before + Figures.names(sources, MOST_SOURCES) + after;
  }
}
