package org.umibranch.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.umibranch.constants.Advice;
import org.umibranch.plan.CycleComparison;
import org.umibranch.plan.CycleComparison.Drawback;
import org.umibranch.plan.Forecast;
import org.umibranch.plan.Plan;
import org.umibranch.plan.PlannedPanel;
import org.umibranch.text.Figures;

/** Which cycles a plan would choose, and why. */
public record PlanSentences(CycleComparison comparison, PlannedPanel panel) {
  private static final int MOST_COMPARISONS = 8;

  /** The figures are quoted for the chosen cycles, and for this many to either side. */
  private static final int NEIGHBOURS = 2;

  /** The first few comparisons. */
  public static List<PlanSentences> of(Plan plan) {
    return plan.comparisons().stream()
        .limit(MOST_COMPARISONS)
        .map(one -> new PlanSentences(one, plan.request().assumptions().panel()))
        .toList();
  }

  /** Empty if all are given. */
  public static String omitted(Plan plan) {
    return plan.comparisons().size() > MOST_COMPARISONS
        ? "Cycles are compared for the first " + MOST_COMPARISONS + " combinations only."
        : "";
  }

  public String choice() {
    Forecast chosen = comparison.chosen();
    return "Choose "
        + chosen.cycles()
        + " cycles for "
        + Figures.count(Math.round(chosen.inputCopies()))
        + " copies"
        + (sameReads() ? ", " + Figures.roughly(chosen.reads()) + " reads" : "")
        + " and a transfer of "
        + Figures.fraction(chosen.transfer())
        + ".";
  }

  public List<String> reasons() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        comparison.goalSetsReads()
            ? "That reaches the limit with the fewest reads."
            : "Those are the fewest cycles that come within "
                + Figures.roughPercent(Advice.WORTHWHILE_GAIN.value())
                + " of the most molecules.");
    for (Drawback drawback : Drawback.values()) {
      List<String> cycles =
          comparison.candidates().stream()
              .filter(one -> one.drawback() == drawback)
              .map(one -> Figures.count(one.forecast().cycles()))
              .toList();
      if (drawback != Drawback.NONE && !cycles.isEmpty()) {
        sentences.add(
            "With "
                + Figures.names(cycles, 2 * NEIGHBOURS + 1)
                + " cycles, "
                + words(drawback)
                + (drawback == comparison.leastDrawback()
                    ? ", and no others do better."
                    : "; that rules them out."));
      }
    }
    sentences.add(
        "At equal rates"
            + (panel.measured()
                ? ", those of the measured library,"
                : panel.ratesFixed() ? "" : ", the middle ones,")
            + " each target keeps "
            + quoted(this::withItsCost)
            + ".");
    if (!panel.ratesFixed()) {
      sentences.add(
          "At the low end of their range, the molecules are "
              + quoted(one -> Figures.roughly(one.molecules().low()))
              + comparison
                  .chosenAtWorst()
                  .map(other -> ", which would favour " + other.cycles() + " cycles.")
                  .orElse("."));
    }
    if (!panel.measured() && !panel.ratesFixed()) {
      sentences.add(
          "Published libraries lie near that end. To plan at your own rates, give --like one of"
              + " your reports.");
    }
    return sentences;
  }

  /** Whether the reads were given, rather than solved for. */
  public boolean sameReads() {
    return comparison.forecasts().stream().map(Forecast::reads).distinct().count() == 1;
  }

  private String withItsCost(Forecast one) {
    return Figures.roughly(one.molecules().estimate())
        + " molecules with "
        + one.cycles()
        + " cycles"
        + (sameReads() ? "" : " and " + Figures.roughly(one.reads()) + " reads");
  }

  private String quoted(Function<Forecast, String> figure) {
    List<Forecast> all = comparison.forecasts();
    int at = all.indexOf(comparison.chosen());
    return String.join(
        "; ",
        all
            .subList(Math.max(0, at - NEIGHBOURS), Math.min(all.size(), at + NEIGHBOURS + 1))
            .stream()
            .map(figure)
            .toList());
  }

  private String words(Drawback drawback) {
    return switch (drawback) {
      case CLASHES -> "so many UMIs clash that qc would warn";
      case UNJUDGEABLE -> "qc could give no verdict";
      default -> "the limit is out of reach" + (panel.ratesFixed() ? "" : " at the lowest rates");
    };
  }
}
