package org.umibranch.model;

import java.util.random.RandomGenerator;

/**
 * Exact binomial draws in constant expected time, for any n that a {@code long} holds. Library
 * samplers stop at {@code int}, and are slow when n changes with every draw.
 */
public final class Binomials {
  private static final int MOST_TRIALS_BY_BITS = 64;
  private static final double LEAST_MEAN_FOR_REJECTION = 10;
  private static final double[] STIRLING_ERRORS = stirlingErrors(30);

  private Binomials() {}

  /** The number of successes in n independent trials of chance p. */
  public static long sample(RandomGenerator random, long n, double p) {
    if (n < 0 || !(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException(n + " trials of chance " + p);
    }
    if (n == 0 || p == 0 || p == 1) {
      return p == 1 ? n : 0;
    }
    if (n <= MOST_TRIALS_BY_BITS) {
      return byBits(random, (int) n, p);
    }
    double rarer = Math.min(p, 1 - p);
    long count =
        n * rarer < LEAST_MEAN_FOR_REJECTION
            ? byInversion(random, n, rarer)
            : byRejection(random, n, rarer);
    return p > 0.5 ? n - count : count;
  }

  /**
   * Compares n uniform numbers with p, one binary digit of them all at a time. Each digit settles
   * half of those still tied.
   */
  private static int byBits(RandomGenerator random, int n, double p) {
    long tied = -1L >>> -n;
    long below = 0;
    double rest = p;
    while (tied != 0) {
      rest *= 0x1p63;
      long digits = (long) rest;
      rest -= (double) digits;
      for (int left = 63; left > 0 && tied != 0; left--) {
        digits <<= 1;
        long settled = tied & random.nextLong();
        below |= settled & (digits >> 63);
        tied ^= settled;
      }
    }
    return Long.bitCount(below);
  }

  private static long byInversion(RandomGenerator random, long n, double p) {
    double odds = p / (1 - p);
    double none = Math.exp(n * Math.log1p(-p));
    while (true) {
      double u = random.nextDouble();
      double mass = none;
      // Rounding can leave u beyond the whole mass; it is then drawn again.
      for (long k = 0; mass > 0; k++) {
        if (u < mass) {
          return k;
        }
        u -= mass;
        mass *= odds * (n - k) / (k + 1);
      }
    }
  }

  /** Hörmann's transformed rejection with squeeze (BTRS, 1993), for p ≤ 1/2 and np ≥ 10. */
  private static long byRejection(RandomGenerator random, long n, double p) {
    double sd = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * sd;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double sureBelow = 0.92 - 4.2 / b;
    long mode = (long) ((n + 1.0) * p);
    // Measured from the mode, so that the last digits of a huge count stay random.
    double centre = n * p - (double) mode + 0.5;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      long step = (long) Math.floor((2 * a / edge + b) * u + centre);
      if (step < -mode || step > n - mode) {
        continue;
      }
      if ((edge >= 0.07 && v <= sureBelow)
          || Math.log(v * (2.83 + 5.1 / b) * sd / (a / (edge * edge) + b))
              <= logMassRatio(n, p, mode, step)) {
        return mode + step;
      }
    }
  }

  /** ln P(mode + step) / P(mode), arranged so that rounding grows with the step and not with n. */
  private static double logMassRatio(long n, double p, long mode, long step) {
    long k = mode + step;
    return step * Math.log((n - k + 1.0) * p / ((k + 1.0) * (1 - p)))
        - (mode + 0.5) * Math.log1p(step / (mode + 1.0))
        - (n - mode + 0.5) * Math.log1p(-step / (n - mode + 1.0))
        + stirlingError(mode)
        + stirlingError(n - mode)
        - stirlingError(k)
        - stirlingError(n - k);
  }

  /** ln k! less Stirling's (k + 1/2) ln(k + 1) - (k + 1) + ln √(2π). */
  private static double stirlingError(long k) {
    if (k < STIRLING_ERRORS.length) {
      return STIRLING_ERRORS[(int) k];
    }
    double inverse = 1 / (k + 1.0);
    double square = inverse * inverse;
    return (1.0 / 12 - (1.0 / 360 - square / 1260) * square) * inverse;
  }

  private static double[] stirlingErrors(int count) {
    double[] errors = new double[count];
    double logFactorial = 0;
    for (int k = 0; k < count; k++) {
      errors[k] = logFactorial - (k + 0.5) * Math.log(k + 1) + (k + 1) - Math.log(2 * Math.PI) / 2;
      logFactorial += Math.log(k + 1);
    }
    return errors;
  }
}
