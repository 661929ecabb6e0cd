package org.umibranch.model;

/**
 * The expected content of a tube that began with one copy, stepped cycle by cycle with the paper's
 * recursions. They only add, so they stay accurate for rates near 0 and 1.
 */
final class MeanTube {
  /** The paper's x(m): T2 strands with m daughters, from m = 0. */
  final double[] t2BySize;

  /** The paper's y(m): T3 strands with m - 1 daughters, from m = 1. */
  final double[] t3BySize;

  double t1;
  double t2;
  double t3;
  double t4;

  private final Rates rates;
  private int cyclesDone;

  MeanTube(int cycles, Rates rates) {
    Cycles.check(cycles);
    this.rates = rates;
    t2BySize = new double[cycles];
    t3BySize = new double[cycles];
  }

  void runCycle() {
    double newT3 = rates.r3() * t1 + rates.r() * t4;
    t4 += rates.r4() * t2 + rates.r() * t3;
    t3 += newT3;
    t1 += rates.r1();
    t2 += rates.r2();
    grow(t2BySize, cyclesDone, rates.r4());
    grow(t3BySize, cyclesDone, rates.r());
    t2BySize[0] += rates.r2();
    t3BySize[1] += newT3;
    cyclesDone++;
  }

  /** Moves a share of each size one size up, to at most {@code largest}. */
  static void grow(double[] bySize, int largest, double rate) {
    for (int size = largest; size > 0; size--) {
      bySize[size] = (1 - rate) * bySize[size] + rate * bySize[size - 1];
    }
    bySize[0] *= 1 - rate;
  }
}
