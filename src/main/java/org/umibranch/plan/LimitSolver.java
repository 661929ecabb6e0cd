package org.umibranch.plan;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.umibranch.constants.Advice;
import org.umibranch.constants.FitLimit;
import org.umibranch.text.Figures;

/** Finds the input and the reads that reach a limit at every allowed set of rates. */
final class LimitSolver {

  /** This many times the ample reads find every cluster that there is to find. */
  private static final double ENDLESS = 1000;

  /** The search for the best use of few reads takes steps of this factor. */
  private static final double SEARCH_STEP = 1.15;

  /** Says why a limit cannot be reached, and what can be had. */
  static final class OutOfReach extends Exception {
    private static final long serialVersionUID = 1;

    OutOfReach(String message) {
      super(message);
    }
  }

  private final Forecaster forecaster;
  private final Goal goal;
  private final int targets;
  private final double needed;

  /**
   * The reads per copy that recover 95% of what the clusters can give, and are deep enough for a
   * verdict.
   */
  private final double ample;

  LimitSolver(Forecaster forecaster, Goal goal) {
    this.forecaster = forecaster;
    this.goal = goal;
    targets = forecaster.assumed().targets();
    // A hair more, so that the solvers' rounding cannot leave the limit just unmet.
    needed = goal.needed() * (1 + 1e-5);
    double advised = forecaster.advisedReads();
    double endless =
        forecaster.fewestInClusters(ENDLESS * advised * forecaster.assumed().consensusCutoff());
    ample =
        forecaster.fewestInClusters(advised) >= Advice.PLANNED_RECOVERY.value() * endless
            ? advised
            : solve(
                forecaster::fewestInClusters,
                Advice.PLANNED_RECOVERY.value() * endless,
                advised,
                ENDLESS * advised * forecaster.assumed().consensusCutoff());
  }

  Forecast leastInput() throws OutOfReach {
    double copies =
        Math.ceil(
            Math.max(needed / amountPerCopy(ample), forecaster.copiesToJudge(ample) * (1 + 1e-3)));
    return unlessImpractical(forecaster.at(copies, ampleReads(copies)));
  }

  double ampleReads(double copies) {
    return Math.ceil(ample * copies * targets);
  }

  /** The ample reads, or more if the input barely suffices. */
  Forecast readsFor(double copies) throws OutOfReach {
    double mostReads = Advice.MOST_PLANNED_READS.value() * ample;
    double most = copies * amountPerCopy(mostReads);
    if (most <= needed) {
      throw outOfReach(
          Figures.roughly(copies)
              + " copies give, even with "
              + Figures.roughly(mostReads * copies * targets)
              + " reads,",
          most,
          "; the limit needs " + Figures.roughly(needed / amountPerCopy(ample)) + " copies");
    }
    double reads =
        copies * amountPerCopy(ample) >= needed
            ? ample
            : solve(this::amountPerCopy, needed / copies, ample, mostReads);
    return unlessImpractical(forecaster.at(copies, Math.ceil(reads * copies * targets)));
  }

  /** More input gives more molecules only until the reads are spread too thinly. */
  Forecast inputFor(double libraryReads) throws OutOfReach {
    double reads = libraryReads / targets;
    DoubleUnaryOperator amount = perCopy -> reads / perCopy * amountPerCopy(perCopy);
    double best = ample;
    while (best > ample / ENDLESS
        && amount.applyAsDouble(best) < needed
        && amount.applyAsDouble(best / SEARCH_STEP) > amount.applyAsDouble(best)) {
      best /= SEARCH_STEP;
    }
    if (amount.applyAsDouble(best) < needed) {
      throw outOfReach(
          Figures.roughly(libraryReads) + " reads give, with any input,",
          amount.applyAsDouble(best),
          (Double.isNaN(goal.limitWith(amount.applyAsDouble(best)))
                  ? ""
                  : ", from " + Figures.roughly(reads / best) + " copies")
              + "; leave out --reads to see how many the limit needs");
    }
    // A copy gives at most two molecules, so a quarter of one is always too little.
    double perCopy = solve(amount, needed, best, 4 * reads);
    return unlessImpractical(forecaster.at(Math.ceil(reads / perCopy), libraryReads));
  }

  private Forecast unlessImpractical(Forecast forecast) throws OutOfReach {
    double mostShare = FitLimit.MOST_CROWDING.value();
    if (forecast.inputCopies() > PlanRequest.MOST_COPIES && forecast.umiClashShare() <= mostShare) {
      throw outOfReach(
          "the most input that can be planned, 1e15 copies, gives",
          PlanRequest.MOST_COPIES * amountPerCopy(readsPerCopy(forecast)),
          "");
    }
    if (forecast.umiClashShare() <= mostShare) {
      return forecast;
    }
    double room =
        -2 * Math.log1p(-mostShare) / forecaster.assumed().clashChance() / forecast.clusters();
    double copies = room * forecast.inputCopies();
    String clash = "UMIs of " + forecaster.assumed().umiLength() + " bases clash too often ";
    if (copies < 1) {
      throw new OutOfReach(clash + "even with one copy; use fewer cycles or longer UMIs");
    }
    throw outOfReach(
        clash + "past " + Figures.roughly(copies) + " copies, which give",
        copies * amountPerCopy(readsPerCopy(forecast)),
        "; use longer UMIs, or several reactions");
  }

  private double amountPerCopy(double readsPerCopy) {
    return forecaster.amountPerCopy(goal.kind(), readsPerCopy);
  }

  private double readsPerCopy(Forecast forecast) {
    return forecast.reads() / targets / forecast.inputCopies();
  }

  private OutOfReach outOfReach(String reason, double bestAmount, String cure) {
    double limit = goal.limitWith(bestAmount);
    String best =
        Double.isNaN(limit)
            ? " too few molecules for any limit"
            : " a limit of " + Figures.twoDigits(limit);
    return new OutOfReach(
        reason
            + best
            + (forecaster.assumed().panel().ratesFixed() ? "" : " at the lowest rates")
            + cure);
  }

  /** Where a figure that only rises or only falls meets a goal; failing that, the nearer end. */
  private static double solve(DoubleUnaryOperator figure, double wanted, double from, double to) {
    DoubleUnaryOperator excess = log -> figure.applyAsDouble(Math.exp(log)) / wanted - 1;
    double first = excess.applyAsDouble(Math.log(from));
    double last = excess.applyAsDouble(Math.log(to));
    if (first * last < 0) {
      return Math.exp(
          new BrentSolver(1e-7).solve(200, excess::applyAsDouble, Math.log(from), Math.log(to)));
    }
    return Math.abs(first) <= Math.abs(last) ? from : to;
  }
}
