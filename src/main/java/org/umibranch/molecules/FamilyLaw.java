package org.umibranch.molecules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.umibranch.model.PowerSeries;

/**
 * The law of K, the consensus families of one copy or strand that has any, and of sums of such
 * clumps. Up to 64 families the chances are exact, from the generating function's series at 0.
 * Beyond that a sum is taken for a gamma variable with the exact mean and variance, which come from
 * the series at 1. See docs/evidence/variants-method.md.
 *
 * <p>It works its figures out when they are asked for, so one thread at a time may use it.
 */
public final class FamilyLaw {
  private static final int MOST_EXACT = 64;
  private static final double MISS_CHANCE = 0.05;

  /** With more clumps expected than this, their total is taken for one gamma variable. */
  private static final double MANY_CLUMPS = 100;

  private static final double NEGLIGIBLE = 1e-17;

  private final UnaryOperator<PowerSeries> generatingFunction;
  private final double seen;
  private final double mean;
  private final double variance;
  private final Map<Long, Double> clumpsNeeded = new HashMap<>();

  /** At [n][x], the chance that n clumps have fewer than x families. */
  private double[][] fewer = new double[0][];

  /** Takes the generating function of the families, which may be none. */
  FamilyLaw(UnaryOperator<PowerSeries> generatingFunction) {
    this.generatingFunction = generatingFunction;
    seen = 1 - generatingFunction.apply(PowerSeries.variable(0, 1)).term(0);
    PowerSeries atOne = generatingFunction.apply(PowerSeries.variable(1, 3));
    mean = seen > 0 ? Math.max(1, atOne.term(1) / seen) : 1;
    variance = seen > 0 ? Math.max(0, 2 * atOne.term(2) / seen + mean - mean * mean) : 0;
  }

  /** Families that are independent of each other: K is 1. */
  public static FamilyLaw single() {
    return new FamilyLaw(UnaryOperator.identity());
  }

  public double mean() {
    return mean;
  }

  /** E K² / E K: how many times the binomial variance a count of mutant families has. */
  public double inflation() {
    return mean + variance / mean;
  }

  /** The chance that exactly so many clumps have fewer than that many families. */
  public double chanceOfFewer(long families, long clumps) {
    if (clumps >= families) {
      return 0;
    }
    if (families > MOST_EXACT) {
      double n = (double) clumps;
      return gammaBelow((double) families - n - 0.5, n * (mean - 1), n * variance);
    }
    if (families >= fewer.length) {
      tabulate((int) Math.min(MOST_EXACT, Math.max(families, 2L * fewer.length)));
    }
    return fewer[(int) clumps][(int) families];
  }

  /**
   * The same for a Poisson number of clumps, whose mean may itself follow a gamma law.
   *
   * @param clumps the number expected
   * @param scatter the squared coefficient of variation of that number; 0 if it is known
   */
  public double chanceOfFewer(long families, double clumps, double scatter) {
    if (clumps > MANY_CLUMPS) {
      double total = clumps * mean;
      return gammaBelow(
          (double) families - 0.5, total, total * inflation() + scatter * total * total);
    }
    double odds = clumps * scatter;
    double chance = Math.exp(odds > 0 ? -Math.log1p(odds) / scatter : -clumps);
    double sum = 0;
    for (int n = 0; n < families && (n < clumps || chance > NEGLIGIBLE); n++) {
      double below = chanceOfFewer(families, n);
      if (below < NEGLIGIBLE) {
        break;
      }
      sum += chance * below;
      chance *= (clumps + n * odds) / ((1 + odds) * (n + 1));
    }
    return sum;
  }

  /** The clumps to expect so that they have that many families or more with 95% chance. */
  public double clumpsFor(long families) {
    return clumpsNeeded.computeIfAbsent(
        families,
        least ->
            new BrentSolver(1e-10, 1e-10)
                .solve(
                    200,
                    clumps -> chanceOfFewer(least, clumps, 0) - MISS_CHANCE,
                    0,
                    2 * (double) least + 10));
  }

  private void tabulate(int most) {
    PowerSeries atZero = generatingFunction.apply(PowerSeries.variable(0, most));
    double[] one = new double[most];
    for (int k = 1; k < most; k++) {
      one[k] = seen > 0 ? atZero.term(k) / seen : k == 1 ? 1 : 0;
    }
    fewer = new double[most + 1][most + 1];
    Arrays.fill(fewer[0], 1, most + 1, 1);
    for (int n = 1; n < most; n++) {
      for (int x = n + 1; x <= most; x++) {
        for (int k = 1; k <= x - n; k++) {
          fewer[n][x] += one[k] * fewer[n - 1][x - k];
        }
      }
    }
  }

  /** By Wilson and Hilferty's cube root, which takes no longer for a huge shape than a small. */
  private static double gammaBelow(double value, double mean, double variance) {
    if (!(variance > 0 && mean > 0)) {
      return value > mean ? 1 : 0;
    }
    double spread = variance / (9 * mean * mean);
    return Erf.erfc((1 - spread - Math.cbrt(value / mean)) / Math.sqrt(2 * spread)) / 2;
  }
}
