package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.LEAK_CLUMPING;
import static org.umibranch.constants.CrossTalkLimit.RATE_VARIANCE;

import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.apache.commons.math3.special.Gamma;

/**
 * The law of the reads that one family leaks into another library: negative binomial, with
 *
 * <pre>variance = m (1 + clumping + m rate_variance)</pre>
 *
 * <p>at a mean of m. In published libraries leaked reads come in twos and threes far more often
 * than a Poisson law has it, even at the lowest rates.
 */
final class LeakedReads {
  /** Up to here a product is quicker than the gamma function. */
  private static final int FEW = 16;

  private static final double MOST_MEAN = 1000;

  private LeakedReads() {}

  static double chance(int reads, double mean) {
    if (mean <= 0) {
      return reads == 0 ? 1 : 0;
    }
    double excess = LEAK_CLUMPING.value() + RATE_VARIANCE.value() * mean;
    double shape = mean / excess;
    double step = excess / (1 + excess);
    double logNone = -shape * Math.log(1 + excess);
    if (reads > FEW) {
      double logWays =
          Gamma.logGamma(reads + shape) - Gamma.logGamma(shape) - Gamma.logGamma(reads + 1.0);
      return Math.exp(logNone + logWays + reads * Math.log(step));
    }
    double chance = Math.exp(logNone);
    for (int read = 0; read < reads; read++) {
      chance *= step * (read + shape) / (read + 1);
    }
    return chance;
  }

  /** The mean at which this share of the families leak at least 1 read, or at least 2. */
  static double meanFor(double share, int leastReads) {
    return UnivariateSolverUtils.solve(
        mean -> 1 - chance(0, mean) - (leastReads > 1 ? chance(1, mean) : 0) - share,
        0,
        MOST_MEAN,
        1e-10);
  }
}
