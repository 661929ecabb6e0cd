package org.umibranch.plan;

import java.util.function.DoubleUnaryOperator;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.fit.Interval;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.molecules.CopyYield;
import org.umibranch.molecules.MoleculeCounter;

/**
 * What a report says of a library, for a plan to start from. Counts are the whole library's.
 *
 * @param inputCopies per target; without an interval if it was stated
 * @param consensusFamilies NaN in a report that does not give them, as are the molecules
 * @param fitted with the typical growth of late UMIs, which no report gives
 */
public record MeasuredLibrary(
    Barcoding barcoding,
    double transfer,
    int targets,
    double reads,
    double clusters,
    Interval inputCopies,
    int consensusCutoff,
    double consensusFamilies,
    double molecules,
    AdapterStage fitted) {
  /** Real amplicons lie between these. */
  private static final double LEAST_GROWTH = 0.7;

  private static final double MOST_GROWTH = 1.5;

  public boolean inputStated() {
    return Double.isNaN(inputCopies.low()) && Double.isNaN(inputCopies.high());
  }

  /** As stated, or else what the clusters need at the middle rates. */
  public double copies(Rates lowest) {
    return inputStated()
        ? inputCopies.estimate()
        : clusters / targets / perCopy(lowest, middle(lowest));
  }

  /**
   * The healthy rates that can turn this library's input into its clusters. Without a stated input
   * that is all of them.
   *
   * @param anchored whether the planned input is measured as this one was, so that each set of
   *     rates must give the clusters per copy that were seen
   */
  public RateRange rates(Rates lowest, boolean anchored) {
    double seen = clusters / targets / copies(lowest);
    return RateRange.along(
        lowest,
        inputStated() ? placeOf(lowest, seen / MoleculeCounter.INPUT_SLACK) : 0,
        middle(lowest),
        inputStated() ? placeOf(lowest, seen * MoleculeCounter.INPUT_SLACK) : 1,
        rates -> anchored ? seen / transferred().clusters(rates) : 1);
  }

  /** Where the rates give this library's clusters per copy, or failing that, per molecule. */
  private double middle(Rates lowest) {
    if (inputStated() || !(molecules > 0)) {
      return placeOf(lowest, clusters / targets / inputCopies.estimate());
    }
    return Roots.nearest(
        place ->
            transferred().clustersPerMolecule(HealthyRates.between(lowest, Rates.PERFECT, place)),
        clusters / molecules,
        0,
        1);
  }

  private double placeOf(Rates lowest, double clustersPerCopy) {
    return Roots.nearest(place -> perCopy(lowest, place), clustersPerCopy, 0, 1);
  }

  private double perCopy(Rates lowest, double place) {
    return transferred().clusters(HealthyRates.between(lowest, Rates.PERFECT, place));
  }

  private CopyYield transferred() {
    return CopyYield.ofTransferred(barcoding, transfer, 1);
  }

  /** Takes the growth of late UMIs that gives this library its consensus families. */
  public AdapterStage adapterStage(Rates lowest) {
    if (Double.isNaN(consensusFamilies)) {
      return fitted;
    }
    RateRange range = rates(lowest, true);
    RateRange middle = new RateRange(range.steps().subList(range.middle(), range.middle() + 1));
    DoubleUnaryOperator families =
        growth -> {
          Assumptions assumed =
              new Assumptions(targets, consensusCutoff, 1, middle, fitted.withLateGrowth(growth));
          return new Forecaster(barcoding, transfer, assumed)
              .at(copies(lowest), reads)
              .consensusFamilies();
        };
    return fitted.withLateGrowth(
        Roots.nearest(families, consensusFamilies / targets, LEAST_GROWTH, MOST_GROWTH));
  }
}
