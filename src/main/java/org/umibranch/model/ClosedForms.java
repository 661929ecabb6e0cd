package org.umibranch.model;

/** The paper's formulas that need no recursion. */
public final class ClosedForms {
  private ClosedForms() {}

  /**
   * E C_t = α(1 + r)^t + α₁t - α₂ + α₃(1 - r4)^t + α₄(1 - r)^t.
   *
   * <p>As written, its terms cancel for small rates. With f(x) = ((1 + x)^t - 1 - tx) / x² they
   * regroup as (r1r3 + r2r4) f(r) / 2 + (r1r3 - r2r4) f(-r) / 2 + r2r4 f(-r4), which is used here.
   */
  public static double expectedClusters(int cycles, Rates rates) {
    Cycles.check(cycles);
    double sense = rates.r1() * rates.r3();
    double antisense = rates.r2() * rates.r4();
    return (sense + antisense) / 2 * beyondLinear(cycles, rates.r())
        + (sense - antisense) / 2 * beyondLinear(cycles, -rates.r())
        + antisense * beyondLinear(cycles, -rates.r4());
  }

  /** C_t = 2^t - 2 under perfect PCR. */
  public static long perfectClusters(int cycles) {
    Cycles.check(cycles);
    return (1L << cycles) - 2;
  }

  /** C_t(m) = 2^(t - m) under perfect PCR, for m = 1 … t - 1; otherwise 0. */
  public static long perfectClusters(int cycles, int m) {
    Cycles.check(cycles);
    return m >= 1 && m < cycles ? 1L << (cycles - m) : 0;
  }

  /** Under perfect PCR there are t each of T1 and T2, and 2^t - t - 1 each of T3 and T4. */
  public static ExpectedCounts.Strands perfectStrands(int cycles) {
    double complete = (double) (perfectClusters(cycles) - cycles + 1);
    return new ExpectedCounts.Strands(cycles, cycles, complete, complete);
  }

  /** ((1 + x)^t - 1 - tx) / x², by the binomial theorem where the subtraction would cancel. */
  private static double beyondLinear(int t, double x) {
    if (Math.abs(t * x) >= 1) {
      return (Math.pow(1 + x, t) - 1 - t * x) / (x * x);
    }
    double sum = 0;
    double term = t * (t - 1) / 2.0;
    for (int k = 2; k <= t; k++) {
      sum += term;
      term *= x * (t - k) / (k + 1);
    }
    return sum;
  }
}
