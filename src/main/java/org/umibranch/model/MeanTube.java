package org.umibranch.model;

/**
 * The expected content of a tube that began with one copy, stepped cycle by cycle with the paper's
 * recursions. They only add, so they stay accurate for rates near 0 and 1.
 */
final class MeanTube {
  /** The paper's x(m): T2 strands with m daughters, from m = 1. */
  final double[] t2BySize;

  /** The paper's y(m): T3 strands with m - 1 daughters, from m = 1. */
  final double[] t3BySize;

  double t1;
  double childlessT2;
  double t2WithDaughters;
  double t3;
  double t4;

  private int cyclesDone;

  MeanTube(int cycles) {
    Cycles.check(cycles);
    t2BySize = new double[cycles];
    t3BySize = new double[cycles];
  }

  void runCycle(Chances chance) {
    double newT3 = chance.t1() * t1 + chance.t4() * t4;
    double firstDaughters = chance.childlessT2() * childlessT2;
    t4 += firstDaughters + chance.t2() * t2WithDaughters + chance.t3() * t3;
    t3 += newT3;
    t1 += chance.sense();
    t2WithDaughters += firstDaughters;
    childlessT2 = (1 - chance.childlessT2()) * childlessT2 + chance.antisense();
    grow(t2BySize, cyclesDone, chance.t2());
    grow(t3BySize, cyclesDone, chance.t3());
    t2BySize[1] += firstDaughters;
    t3BySize[1] += newT3;
    cyclesDone++;
  }

  double clusters(int m) {
    return t2BySize[m] + t3BySize[m];
  }

  /** Moves a share of each size one size up, to at most {@code largest}. */
  static void grow(double[] bySize, int largest, double rate) {
    for (int size = largest; size > 0; size--) {
      bySize[size] = (1 - rate) * bySize[size] + rate * bySize[size - 1];
    }
    bySize[0] *= 1 - rate;
  }
}
