package org.umibranch.decide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.umibranch.constants.Advice;
import org.umibranch.fit.Reason;
import org.umibranch.molecules.MoleculeCount;
import org.umibranch.plan.TopUp;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.run.saved.SavedCounts.Row;
import org.umibranch.text.Figures;
import org.umibranch.verdict.ReadsToJudge;

/** Whether more reads would bring a library to a verdict, to its calling limit or its molecules. */
final class Goals {
  private static final String CALLING_LIMIT = "calling_limit";
  private static final int MOST_NAMED = 3;

  private static final List<Reason> LACK_OF_DATA =
      List.of(
          Reason.TOO_SHALLOW,
          Reason.TOO_FEW_FAMILIES,
          Reason.NO_READS,
          Reason.SINGLE_READ_FAMILIES);

  /**
   * A target that falls short.
   *
   * @param now its amount at present; NaN if it has no count
   * @param factor the multiple of the reads that mends that; infinite if none, NaN if unknown
   */
  private record Shortfall(String target, double now, double factor) {}

  private final SavedCounts report;
  private final TopUp topUp;
  private final boolean oneStrandEach;

  Goals(SavedCounts report) {
    this.report = report;
    topUp = new TopUp(report);
    oneStrandEach = report.library().umis().oneStrandEach();
  }

  /** Empty if the reads are too few to tell. */
  Optional<Ground> verdict(Reason lack) {
    ReadsToJudge need =
        ReadsToJudge.of(
            report.targets().stream().filter(target -> !target.weak()).map(Goals::member).toList(),
            oneStrandEach);
    return switch (need.answer()) {
      case MORE_READS ->
          Optional.of(
              new Ground(
                  Decision.SEQUENCE_MORE,
                  lack.code(),
                  "It has too few reads for its barcoding to be judged.",
                  need.factor()));
      case MORE_INPUT ->
          Optional.of(
              new Ground(
                  Decision.REMAKE,
                  lack.code(),
                  "It has too few molecules to be judged, however many reads it gets."));
      case UNKNOWN -> Optional.empty();
    };
  }

  /**
   * Empty if the report does not say how many are required, as those of earlier releases do not.
   */
  Optional<Ground> molecules(List<Row> targets) {
    return report.settings().minMolecules().stream()
        .boxed()
        .flatMap(
            least ->
                ground(
                    Reason.TOO_FEW_MOLECULES.code(),
                    shortfalls(
                        targets.stream()
                            .filter(target -> target.reasons().contains(Reason.TOO_FEW_MOLECULES))
                            .toList(),
                        least,
                        target -> target.target().molecules().estimate(),
                        count -> count.molecules().estimate()),
                    "the " + Figures.brief(least) + " molecules that are required",
                    Figures::roughly)
                    .stream())
        .findFirst();
  }

  /** Empty if every target reaches it. */
  Optional<Ground> callingLimit(List<Row> targets, double limit) {
    int families = report.settings().minMutantFamilies();
    return ground(
        CALLING_LIMIT,
        shortfalls(
            targets,
            1 / limit,
            target -> 1 / target.callingLimit(),
            count -> count.reach(families)),
        "the calling limit of " + Figures.brief(100 * limit) + "%",
        reach -> percentBeside(MoleculeCount.callingLimit(reach), limit));
  }

  /** With more digits where two would not tell it from the limit. */
  private static String percentBeside(double own, double limit) {
    String rough = Figures.smallPercent(own);
    return rough.equals(Figures.smallPercent(limit)) ? Figures.brief(100 * own) + "%" : rough;
  }

  /** Takes an amount that rises with the reads: as the report has it, and as it is forecast. */
  private List<Shortfall> shortfalls(
      List<Row> targets,
      double needed,
      ToDoubleFunction<Row> saved,
      ToDoubleFunction<MoleculeCount> forecast) {
    return targets.stream()
        .filter(target -> !(saved.applyAsDouble(target) >= needed))
        .map(target -> shortfall(target, needed, saved.applyAsDouble(target), forecast))
        .filter(shortfall -> !(shortfall.now >= needed))
        .sorted(
            Comparator.comparingDouble(Shortfall::factor)
                .reversed()
                .thenComparingDouble(Shortfall::now))
        .toList();
  }

  private Shortfall shortfall(
      Row target, double needed, double saved, ToDoubleFunction<MoleculeCount> forecast) {
    String name = target.target().name();
    boolean counted = target.basis().counted();
    if (!counted && target.reasons().stream().noneMatch(LACK_OF_DATA::contains)) {
      return new Shortfall(name, Double.NaN, Double.NaN);
    }
    ReadsToJudge.Member member = member(target);
    double least = Math.max(Advice.LEAST_TOP_UP.value(), member.factor(oneStrandEach));
    if (target.reads() == 0 || Double.isInfinite(least)) {
      return new Shortfall(name, Double.NaN, Double.POSITIVE_INFINITY);
    }
    DoubleFunction<MoleculeCount> count =
        counted ? topUp.ofCounted(target) : topUp.ofUncounted(target, member.mostClusters());
    DoubleUnaryOperator amount = factor -> forecast.applyAsDouble(count.apply(factor));
    // A report of an earlier release has no calling limit, but all that it follows from.
    double now = counted && Double.isNaN(saved) ? amount.applyAsDouble(1) : saved;
    return new Shortfall(
        name,
        now,
        factor(amount, needed, least, Advice.MOST_TOP_UP.value() * (counted ? 1 : least)));
  }

  /** It aims past the goal, since the next fit will differ by chance. */
  private static double factor(
      DoubleUnaryOperator amount, double needed, double least, double most) {
    double best = amount.applyAsDouble(most);
    if (!(best > needed)) {
      return Double.POSITIVE_INFINITY;
    }
    double aim = Math.min(needed * (1 + Advice.TOP_UP_MARGIN.value()), (needed + best) / 2);
    return amount.applyAsDouble(least) >= aim
        ? least
        : new BrentSolver(1e-3)
            .solve(100, factor -> amount.applyAsDouble(factor) - aim, least, most);
  }

  /** Takes the worst first. */
  private Optional<Ground> ground(
      String code, List<Shortfall> shortfalls, String goal, DoubleFunction<String> figure) {
    if (shortfalls.isEmpty()) {
      return Optional.empty();
    }
    double factor = shortfalls.get(0).factor;
    List<Shortfall> named =
        shortfalls.stream()
            .filter(one -> Double.isFinite(factor) || Double.compare(one.factor, factor) == 0)
            .toList();
    String where = where(named, figure);
    if (Double.isNaN(factor)) {
      return Optional.of(
          new Ground(
              Decision.CHECK,
              code,
              "Without a count of molecules, nothing tells whether it reaches "
                  + goal
                  + where
                  + "."));
    }
    boolean counted = named.stream().anyMatch(one -> !Double.isNaN(one.now));
    String misses =
        (counted || Double.isInfinite(factor)
                ? "It does not reach "
                : "It has yet to show that it reaches ")
            + goal
            + where;
    return Optional.of(
        Double.isInfinite(factor)
            ? new Ground(
                Decision.REMAKE,
                code,
                misses
                    + ". That takes more DNA, not more reads"
                    + (report.whole().basis().statedInput().isPresent()
                            || report.settings().inputCopies().isPresent()
                        ? "."
                        : "; but first state the input, which narrows the count of molecules."))
            : new Ground(Decision.SEQUENCE_MORE, code, misses + ".", factor));
  }

  private String where(List<Shortfall> shortfalls, DoubleFunction<String> figure) {
    boolean panel = report.targets().size() > 1;
    List<String> each =
        shortfalls.stream()
            .map(
                one -> {
                  String now = figure.apply(one.now);
                  return (panel ? one.target : "") + (now.isEmpty() ? "" : " (now " + now + ")");
                })
            .toList();
    return (panel ? " at " : "") + Figures.names(each, MOST_NAMED);
  }

  private static ReadsToJudge.Member member(Row target) {
    return new ReadsToJudge.Member(
        (double) target.reads(),
        target.target().families(),
        target.figures().depth(),
        target.figures().clusters(),
        target.reasons().contains(Reason.TOO_SHALLOW));
  }
}
