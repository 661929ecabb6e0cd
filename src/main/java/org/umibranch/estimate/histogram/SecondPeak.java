package org.umibranch.estimate.histogram;

import org.umibranch.constants.FitLimit;
import org.umibranch.estimate.solve.ChiSquare;
import org.umibranch.estimate.solve.LevenbergMarquardt;

/**
 * How much better a histogram is fitted as two amplicons of unequal depth than as one.
 *
 * @param depthRatio of the two, in the best such fit
 * @param gain the fall of the deviance
 * @param families those that were fitted
 */
public record SecondPeak(double depthRatio, double gain, double families) {
  public static final SecondPeak NONE = new SecondPeak(Double.NaN, 0, 1);

  /** Nearer peaks merge into one broad one. */
  private static final double[] RATIOS = {4, 6, 9, 14};

  private static final int STEPS = 12;

  /** Takes the search and the best fit of a chemistry with one strand per UMI. */
  static SecondPeak of(ModeSearch search, Solution best) {
    Likelihood one = search.likelihood();
    SecondPeak found = NONE;
    for (double ratio : RATIOS) {
      TwoDepths two = new TwoDepths(one.observation(), Math.log(ratio));
      Parameters start =
          best.parameters()
              .with(Parameter.SHARE, 0.5)
              .with(Parameter.CLUSTERS, 2 * best.parameters().get(Parameter.CLUSTERS))
              .with(Parameter.LATE, best.parameters().get(Parameter.LATE) / 2);
      double deviance =
          new LevenbergMarquardt(
                  one.of(parameters -> two.expect(best.path(), parameters)),
                  search.box(
                      start,
                      FitLimit.SECOND_PEAK_SHARE.value(),
                      1 - FitLimit.SECOND_PEAK_SHARE.value()),
                  start.coordinates(),
                  ModeSearch.TOLERANCE)
              .run(STEPS)
              .value();
      if (best.deviance() - deviance > found.gain()) {
        found = new SecondPeak(ratio, best.deviance() - deviance, one.data().families());
      }
    }
    return found;
  }

  /** The chance of such a gain from the second amplicon's share and depth alone. */
  public double pValue() {
    return ChiSquare.tail(gain, 2);
  }
}
