package org.umibranch.variants;

import org.apache.commons.math3.special.Beta;
import org.umibranch.fit.Interval;
import org.umibranch.variants.counts.Count;

/**
 * Clopper and Pearson's 95% interval of a fraction, on counts that are divided by their inflation.
 */
final class ClopperPearson {
  private static final double LOG_TAIL = Math.log(0.025);
  private static final int MOST_STEPS = 50;
  private static final double CLOSE = 1e-5;

  /** Log odds under this are a fraction of 0. */
  private static final double LEAST_LOG_ODDS = -300;

  private ClopperPearson() {}

  static Interval of(Count count, double inflation) {
    double mutant = (double) count.mutant() / inflation;
    double others = (double) (count.families() - count.mutant()) / inflation;
    return new Interval(
        count.fraction(),
        fraction(lowLogOdds(mutant, others + 1)),
        fraction(-lowLogOdds(others, mutant + 1)));
  }

  /**
   * The 2.5% point of a beta law. In log odds the logarithm of its distribution function is
   * concave, so Newton's method needs a few steps where a general solver takes dozens.
   */
  private static double lowLogOdds(double a, double b) {
    if (a == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double logBeta = Beta.logBeta(a, b);
    double odds = Math.log(a / b) - 2 * Math.sqrt(1 / a + 1 / b);
    double step = 1;
    for (int i = 0; i < MOST_STEPS && Math.abs(step) > CLOSE; i++) {
      if (odds < LEAST_LOG_ODDS) {
        return Double.NEGATIVE_INFINITY;
      }
      double logBelow = Math.log(Beta.regularizedBeta(fraction(odds), a, b));
      double logDensity =
          -a * Math.log1p(Math.exp(-odds)) - b * Math.log1p(Math.exp(odds)) - logBeta;
      step = (logBelow - LOG_TAIL) * Math.exp(logBelow - logDensity);
      odds -= step;
    }
    return odds;
  }

  private static double fraction(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }
}
