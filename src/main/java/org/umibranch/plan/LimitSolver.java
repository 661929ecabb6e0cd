package org.umibranch.plan;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.umibranch.constants.Advice;
import org.umibranch.constants.FitLimit;
import org.umibranch.molecules.DetectionLimit;
import org.umibranch.text.Figures;

/** Finds the input and the reads that reach a detection limit at every allowed set of rates. */
final class LimitSolver {

  /** This many times the ample reads find every molecule that there is to find. */
  private static final double ENDLESS = 1000;

  /** The search for the best use of few reads takes steps of this factor. */
  private static final double SEARCH_STEP = 1.15;

  /** Says why a limit cannot be reached, and the best that can be had. */
  static final class OutOfReach extends Exception {
    private static final long serialVersionUID = 1;

    OutOfReach(String message) {
      super(message);
    }

    OutOfReach(String reason, double bestMolecules, String cure) {
      super(reason + " " + best(DetectionLimit.of(bestMolecules)) + cure);
    }

    private static String best(double limit) {
      return Double.isNaN(limit)
          ? "less than one molecule"
          : "a limit of " + Figures.twoDigits(limit) + " at best";
    }
  }

  private final Forecaster forecaster;
  private final int targets;
  private final double needed;

  /** The reads per copy that recover 95%, and are deep enough for a verdict. */
  private final double ample;

  LimitSolver(Forecaster forecaster, double limit) {
    this.forecaster = forecaster;
    targets = forecaster.assumed().targets();
    // A hair more, so that the solvers' rounding cannot leave the limit just unmet.
    needed = DetectionLimit.moleculesFor(limit) * (1 + 1e-5);
    double advised = forecaster.advisedReads();
    double endless = fewestPerCopy(ENDLESS * advised * forecaster.assumed().consensusCutoff());
    ample =
        fewestPerCopy(advised) >= Advice.PLANNED_RECOVERY.value() * endless
            ? advised
            : solve(
                this::fewestPerCopy,
                Advice.PLANNED_RECOVERY.value() * endless,
                advised,
                ENDLESS * advised * forecaster.assumed().consensusCutoff());
  }

  Forecast leastInput() throws OutOfReach {
    double copies =
        Math.ceil(
            Math.max(needed / fewestPerCopy(ample), forecaster.copiesToJudge(ample) * (1 + 1e-3)));
    return unlessImpractical(forecaster.at(copies, Math.ceil(ample * copies * targets)));
  }

  /** The ample reads, or more if the input barely suffices. */
  Forecast readsFor(double copies) throws OutOfReach {
    double most = copies * fewestPerCopy(ENDLESS * ample);
    if (most <= needed) {
      throw new OutOfReach(
          Figures.roughly(copies) + " copies give, with any number of reads,",
          most,
          "; the limit needs " + Figures.roughly(needed / fewestPerCopy(ample)) + " copies");
    }
    double reads =
        copies * fewestPerCopy(ample) >= needed
            ? ample
            : solve(this::fewestPerCopy, needed / copies, ample, ENDLESS * ample);
    return unlessImpractical(forecaster.at(copies, Math.ceil(reads * copies * targets)));
  }

  /** More input gives more molecules only until the reads are spread too thinly. */
  Forecast inputFor(double libraryReads) throws OutOfReach {
    double reads = libraryReads / targets;
    DoubleUnaryOperator molecules = perCopy -> reads / perCopy * fewestPerCopy(perCopy);
    double best = ample;
    while (best > ample / ENDLESS
        && molecules.applyAsDouble(best) < needed
        && molecules.applyAsDouble(best / SEARCH_STEP) > molecules.applyAsDouble(best)) {
      best /= SEARCH_STEP;
    }
    if (molecules.applyAsDouble(best) < needed) {
      throw new OutOfReach(
          Figures.roughly(libraryReads) + " reads give, with any input,",
          molecules.applyAsDouble(best),
          (molecules.applyAsDouble(best) < 1
                  ? ""
                  : ", from " + Figures.roughly(reads / best) + " copies")
              + "; leave out --reads to see how many the limit needs");
    }
    // A copy gives at most two molecules, so a quarter of one is always too little.
    double perCopy = solve(molecules, needed, best, 4 * reads);
    return unlessImpractical(forecaster.at(Math.ceil(reads / perCopy), libraryReads));
  }

  private Forecast unlessImpractical(Forecast forecast) throws OutOfReach {
    double mostShare = FitLimit.MOST_CROWDING.value();
    if (forecast.inputCopies() > PlanRequest.MOST_COPIES && forecast.umiClashShare() <= mostShare) {
      throw new OutOfReach(
          "the most input that can be planned, 1e15 copies, gives",
          forecast.molecules().low() * PlanRequest.MOST_COPIES / forecast.inputCopies(),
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
    throw new OutOfReach(
        clash + "past " + Figures.roughly(copies) + " copies, which give",
        room * forecast.molecules().low(),
        "; use longer UMIs, or several reactions");
  }

  private double fewestPerCopy(double readsPerCopy) {
    return forecaster.fewestPerCopy(readsPerCopy);
  }

  /** Where a figure that only rises or only falls meets a goal; failing that, the nearer end. */
  private static double solve(DoubleUnaryOperator figure, double goal, double from, double to) {
    DoubleUnaryOperator excess = log -> figure.applyAsDouble(Math.exp(log)) / goal - 1;
    double first = excess.applyAsDouble(Math.log(from));
    double last = excess.applyAsDouble(Math.log(to));
    if (first * last < 0) {
      return Math.exp(
          new BrentSolver(1e-7).solve(200, excess::applyAsDouble, Math.log(from), Math.log(to)));
    }
    return Math.abs(first) <= Math.abs(last) ? from : to;
  }
}
