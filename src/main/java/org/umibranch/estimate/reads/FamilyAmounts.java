package org.umibranch.estimate.reads;

import java.util.Arrays;

/**
 * The law of a family's amount, which is its expected reads, and that law's derivatives:
 *
 * <pre>λ = u·(W_1 + … + W_M)·exp(s·T)</pre>
 *
 * <p>The M founders are the family's products after the first adapter cycle, and each grows by
 * {@link GaltonWatson} into W. T is Student's t, s the spread, and u the unit in which amounts are
 * given here. See step 2 of docs/evidence/method.md.
 */
final class FamilyAmounts {
  private static final double STUDENT_DEGREES = 6;

  /** exp(s·T) has no mean, so it is cut at a factor of 8 either way. */
  private static final double MOST_LOG_FACTOR = Math.log(8);

  /** Past this T the density is under 3e-8 of its peak, and only costs time. */
  private static final double MOST_T = 30;

  private final Amplification amplification;
  private final double logUnit;
  private final GridDistribution spread;
  private final GridDistribution spreadSlope;
  private final GaltonWatson laws;

  private FamilyAmounts(FamilyAmounts other, GaltonWatson laws) {
    amplification = other.amplification;
    logUnit = other.logUnit;
    spread = other.spread;
    spreadSlope = other.spreadSlope;
    this.laws = laws;
  }

  FamilyAmounts(Amplification amplification) {
    this.amplification = amplification;
    laws = new GaltonWatson(amplification.efficiency(), amplification.lag());
    logUnit = Math.log(amplification.unit());
    double s = amplification.spread();
    int reach = (int) Math.round(Math.min(MOST_LOG_FACTOR, MOST_T * s) / GridDistribution.STEP);
    double[] density = new double[2 * reach + 1];
    double[] slopes = new double[density.length];
    double sum = 0;
    double slopeSum = 0;
    for (int i = 0; i < density.length; i++) {
      double t = (i - reach) * GridDistribution.STEP / s;
      double base = 1 + t * t / STUDENT_DEGREES;
      density[i] = 1 / (base * base * base * Math.sqrt(base));
      slopes[i] = density[i] * (STUDENT_DEGREES + 1) * (base - 1) / (base * s);
      sum += density[i];
      slopeSum += slopes[i];
    }
    for (int i = 0; i < density.length; i++) {
      density[i] /= sum;
      slopes[i] = (slopes[i] - density[i] * slopeSum) / sum;
    }
    spread = new GridDistribution(-reach, density);
    spreadSlope = new GridDistribution(-reach, slopes);
  }

  /** Families that start from k founders, with the weight at index k − 1. */
  GridDistribution of(double[] byFounders) {
    return laws.mixture(byFounders).times(spread);
  }

  /** The derivative of {@link #of} by the later cycles' efficiency. */
  GridDistribution byEfficiency(double[] byFounders) {
    return laws.byEfficiency(byFounders).times(spread);
  }

  GridDistribution bySpread(double[] byFounders) {
    return laws.mixture(byFounders).times(spreadSlope);
  }

  GridDistribution byLag(double[] byFounders) {
    return laws.byLag(byFounders).times(spread);
  }

  /** The same for late UMIs that are born after the first cycle, when little of the lag is left. */
  FamilyAmounts withoutLag() {
    return amplification.lag() == 0
        ? this
        : new FamilyAmounts(this, new GaltonWatson(amplification.efficiency(), 0));
  }

  /** The log of the mean reads of a product that is there after a cycle; the first is 0. */
  double logReadsAfter(int cycle) {
    return logUnit - cycle * Math.log1p(amplification.efficiency());
  }

  /** After the first cycle, m strands are m + Binomial(m, e1) founders. */
  double[] founders(double[] byStrands) {
    double e1 = amplification.firstEfficiency();
    int sizes = sizesThatCount(byStrands);
    // Horner's rule for Σ byStrands[m − 1]·z^m, where z = (1 − e1)·x + e1·x².
    double[] polynomial = new double[2 * sizes + 1];
    for (int m = sizes; m >= 1; m--) {
      polynomial[0] = byStrands[m - 1];
      for (int k = polynomial.length - 1; k >= 1; k--) {
        polynomial[k] = (1 - e1) * polynomial[k - 1] + (k > 1 ? e1 * polynomial[k - 2] : 0);
      }
    }
    return Arrays.copyOfRange(polynomial, 1, polynomial.length);
  }

  /** The derivative of {@link #founders} by e1: Σ m·byStrands[m − 1]·z^(m − 1)·(x² − x). */
  double[] foundersSlope(double[] byStrands) {
    int sizes = sizesThatCount(byStrands);
    double[] lowered = new double[sizes];
    for (int m = 2; m <= sizes; m++) {
      lowered[m - 2] = m * byStrands[m - 1];
    }
    double[] rest = founders(lowered);
    double[] slopes = new double[2 * sizes];
    for (int k = 0; k <= Math.min(rest.length, slopes.length - 2); k++) {
      double coefficient = k == 0 ? byStrands[0] : rest[k - 1];
      slopes[k] -= coefficient;
      slopes[k + 1] += coefficient;
    }
    return slopes;
  }

  private static int sizesThatCount(double[] byStrands) {
    return Math.min(byStrands.length, GaltonWatson.MOST_STRANDS);
  }
}
