package org.umibranch.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.umibranch.constants.CrossTalkLimit;
import org.umibranch.fit.Verdict;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.run.crosstalk.CrossTalk.Status;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.text.Figures;

/** Cross-talk in plain words, alike on a run's page and on the terminal. */
public final class CrossTalkSentences {
  private static final int MOST_NAMED = 6;
  private static final int MOST_SOURCES = 4;

  private CrossTalkSentences() {}

  /** The outcome, in a few sentences. What was not compared is never said to be clean. */
  public static String summary(RunSummary run) {
    List<RunRow> tested =
        run.byName().stream()
            .filter(row -> row.library().families() > 0 && row.crossTalk().tested())
            .toList();
    List<RunRow> untold = untoldRows(run);
    List<String> sentences = new ArrayList<>();
    List<String> gaps = neverCompared(run);
    if (tested.isEmpty()) {
      List<Status> causes =
          untold.stream().map(row -> row.crossTalk().status()).distinct().toList();
      sentences.add(
          "Cross-talk cannot be told" + (causes.size() == 1 ? ": " + cause(causes.get(0)) : "."));
    } else {
      sentences.add(findings(run, tested, untold.isEmpty() && gaps.isEmpty()));
      if (!untold.isEmpty()) {
        sentences.add("It cannot be told for " + names(untold) + ".");
      }
    }
    sentences.addAll(gaps);
    return String.join(" ", sentences);
  }

  static List<RunRow> untoldRows(RunSummary run) {
    return run.byName().stream().filter(row -> !row.crossTalk().tested()).toList();
  }

  private static String findings(RunSummary run, List<RunRow> tested, boolean allCompared) {
    long leaking = tested.stream().filter(row -> !row.crossTalk().leaks().isEmpty()).count();
    String libraries = Figures.count(tested.size(), "library", "libraries");
    if (leaking == 0) {
      return allCompared
          ? "No cross-talk was found in " + libraries + "."
          : "Cross-talk could be searched for only in part. That part, in "
              + libraries
              + ", shows none.";
    }
    List<String> atRisk =
        run.byForeignShare().stream()
            .filter(RunRow::atRisk)
            .map(row -> withSource(run, row))
            .toList();
    return "Cross-talk: "
        + Figures.count(leaking, "library holds", "libraries hold")
        + " reads of others. "
        + (atRisk.isEmpty()
            ? "In no sample is that enough for a false call."
            : "In "
                + Figures.count(atRisk.size())
                + " that is enough for false calls: "
                + Figures.names(atRisk, MOST_NAMED)
                + ".")
        + (run.rows().stream().anyMatch(row -> sharesBothWays(run, row))
            ? " Samples that share large families both ways had a carry-over, or are replicates"
                + " from one barcoding reaction."
            : "");
  }

  private static String withSource(RunSummary run, RunRow row) {
    return row.name()
        + " ("
        + Figures.smallPercent(row.foreignShare())
        + row.crossTalk()
            .largestLeak()
            .map(leak -> ", most from " + run.at(leak.source()).name())
            .orElse("")
        + ")";
  }

  private static boolean sharesBothWays(RunSummary run, RunRow row) {
    return row.crossTalk().leaks().stream()
        .filter(leak -> leak.kind() == Leak.Kind.CARRY_OVER)
        .anyMatch(
            leak ->
                run.at(leak.source()).crossTalk().leaks().stream()
                    .anyMatch(back -> back.source() == leak.library()));
  }

  /** The libraries from which a leak could not be seen, and those of different panels. */
  private static List<String> neverCompared(RunSummary run) {
    List<String> gaps = new ArrayList<>();
    List<String> unseen =
        Stream.concat(
                run.notes().unread().stream().map(UnreadLibrary::sample),
                run.byName().stream()
                    .filter(
                        row ->
                            List.of(Status.NO_FILE, Status.NO_UMIS)
                                .contains(row.crossTalk().status()))
                    .map(RunRow::name))
            .toList();
    if (!unseen.isEmpty() && unseen.size() < run.rows().size() + run.notes().unread().size()) {
      gaps.add(
          "A leak from "
              + Figures.names(unseen, MOST_NAMED)
              + " cannot be seen, for want of its UMIs.");
    }
    // A control has no panel, only the targets at which reads happened to land.
    Map<List<Integer>, List<RunRow>> byOthers = new LinkedHashMap<>();
    for (RunRow row : run.byName()) {
      List<Integer> others =
          row.crossTalk().otherPanels().stream()
              .filter(place -> !run.at(place).library().control())
              .toList();
      if (!row.library().control() && !others.isEmpty()) {
        byOthers.computeIfAbsent(others, key -> new ArrayList<>()).add(row);
      }
    }
    Set<Integer> said = new HashSet<>();
    List<String> pairs = new ArrayList<>();
    byOthers.forEach(
        (others, rows) -> {
          List<RunRow> later =
              others.stream()
                  .map(run::at)
                  .filter(other -> !said.contains(other.number()))
                  .sorted(Comparator.comparingInt(RunRow::number))
                  .toList();
          rows.forEach(row -> said.add(row.number()));
          if (!later.isEmpty()) {
            pairs.add(names(rows) + " with " + names(later));
          }
        });
    if (!pairs.isEmpty()) {
      gaps.add(
          "Never compared, as they share no amplicon: "
              + String.join("; ", pairs.subList(0, Math.min(pairs.size(), MOST_NAMED)))
              + (pairs.size() > MOST_NAMED ? "; and more." : "."));
    }
    return gaps;
  }

  private static String names(List<RunRow> rows) {
    return Figures.names(rows.stream().map(RunRow::name).toList(), MOST_NAMED);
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
    for (RunRow row : untoldRows(run)) {
      names.computeIfAbsent(row.crossTalk().status(), key -> new ArrayList<>()).add(row.name());
    }
    return names.entrySet().stream()
        .map(each -> Figures.names(each.getValue(), MOST_NAMED) + ": " + cause(each.getKey()))
        .toList();
  }

  private static String cause(Status status) {
    return switch (status) {
      case TESTED -> throw new IllegalArgumentException("it can be told");
      case NO_FILE -> "no .umis.tsv.gz lies beside the report. Keep it there, or run qc again.";
      case NO_UMIS -> "the input held no UMI sequences. Give qc the reads.";
      case NO_SHARED_TARGET -> "no other library has UMIs at the same targets.";
      case TOO_FEW_UMIS ->
          "the UMIs are too short or come from a fixed list, or there are too few large families"
              + " that are one library's alone, for a leak to stand out from chance.";
      case SAME_LIBRARY -> "they are the same library twice, and nothing tells whose it is.";
      case TOO_MANY_LIBRARIES ->
          "the run has over "
              + Figures.brief(CrossTalkLimit.MOST_LIBRARIES.value())
              + " libraries. Summarize each sequencing run on its own.";
    };
  }

  /** What one library took in from the others. */
  public static String ofLibrary(RunSummary run, RunRow row) {
    if (!row.crossTalk().tested()) {
      return "Cross-talk cannot be told: " + cause(row.crossTalk().status());
    }
    return row.crossTalk()
        .largestLeak()
        .map(
            leak ->
                "Cross-talk: "
                    + Figures.count(
                        Math.round(row.crossTalk().foreignFamilies()),
                        "consensus family is",
                        "consensus families are")
                    + " foreign ("
                    + Figures.smallPercent(row.foreignShare())
                    + "), most from "
                    + run.at(leak.source()).name()
                    + (row.atRisk() || row.library().control()
                        ? "."
                        : "; too few for a false call."))
        .orElse("No foreign family from the libraries that it was compared with was found.");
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
        + sources(
            run,
            found,
            leak -> leak.kind() == Leak.Kind.CARRY_OVER,
            "Product got into its tube from ",
            ". ")
        + sources(
            run,
            found,
            Leak::isHeavy,
            "It holds much of ",
            ", far more than a wrong index explains: it got that library or its index. ")
        + sources(
            run,
            found,
            leak -> leak.kind() == Leak.Kind.INDEX && !leak.isHeavy(),
            "It holds reads of ",
            " that got the wrong index, which is no fault of its tube. ")
        + (2 * unexplained > consensus && control.library().verdict() != Verdict.PASS
            ? Figures.count(unexplained, "consensus family matches", "consensus families match")
                + " no library of this run. Suspect template in the water or the reagents, or"
                + " product of an earlier run."
            : "");
  }

  private static String sources(
      RunSummary run, CrossTalk found, Predicate<Leak> kind, String before, String after) {
    List<String> sources =
        found.leaks().stream()
            .filter(kind)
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
