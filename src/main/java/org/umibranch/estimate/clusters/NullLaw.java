package org.umibranch.estimate.clusters;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.special.Gamma;
import org.umibranch.estimate.solve.Cholesky;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.QuadraticProgram;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Rates;

/**
 * The law of the likelihood ratio in a healthy library. Shares cannot be negative, rates are
 * bounded and the reads blur neighbouring sizes, so the degrees of freedom cannot be counted; they
 * are measured on draws from the evidence's own noise.
 */
record NullLaw(double degreesOfFreedom) {
  private static final int DRAWS = 64;

  /** Fixed, so that a verdict depends on the data alone. */
  private static final long SEED = 20_221_209;

  /** The law is a mixture of chi-squares, whose tail is longer than that of the mean's. */
  private static final double SPREAD = 1.25;

  static NullLaw at(RateLikelihood likelihood, Rates rates, HealthyRates healthy) {
    ClusterClasses classes = likelihood.classes();
    double[] counts = likelihood.counts(rates);
    double[] perCopy = classes.transferred(rates);
    double[][] slopes =
        Arrays.copyOf(LogRates.slopes(classes::transferred, rates, perCopy), LogRates.COUNT + 1);
    double scale = Vectors.sum(counts) / Vectors.sum(perCopy);
    Arrays.setAll(slopes, i -> i < LogRates.COUNT ? Vectors.scaled(scale, slopes[i]) : counts);
    double[] parameters = Polytope.concat(LogRates.of(rates), new double[] {1});
    Polytope restricted = healthy.region().followedBy(Polytope.nonNegative(1));
    Polytope free = Polytope.nonNegative(counts.length);

    double[][] information = likelihood.evidence().information();
    double[][] restrictedInformation = Vectors.sandwich(slopes, information);
    Cholesky factor = FreeShares.factor(information);
    Cholesky restrictedFactor = FreeShares.factor(restrictedInformation);
    SplittableRandom random = new SplittableRandom(SEED);
    double[] noise = new double[counts.length];
    double sum = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      // Each draw is followed by its mirror image, which steadies the mean.
      boolean mirrored = draw % 2 == 1;
      Arrays.setAll(noise, c -> mirrored ? -noise[c] : random.nextGaussian());
      double[] score = factor.colour(noise);
      double ratio =
          least(
                  restrictedFactor,
                  restrictedInformation,
                  Vectors.times(slopes, score),
                  parameters,
                  restricted)
              - least(factor, information, score, counts, free);
      sum += Math.max(0, ratio);
    }
    return new NullLaw(Math.max(1, sum / DRAWS));
  }

  private static double least(
      Cholesky factor, double[][] information, double[] score, double[] origin, Polytope region) {
    double[] move = Vectors.minus(QuadraticProgram.solve(factor, score, origin, region), origin);
    return 2 * Vectors.dot(score, move) + Vectors.dot(move, Vectors.times(information, move));
  }

  double pValue(double likelihoodRatio) {
    double half = Math.max(0, likelihoodRatio) / (2 * SPREAD);
    return half > 1e4 ? 0 : Gamma.regularizedGammaQ(degreesOfFreedom / (2 * SPREAD), half);
  }
}
