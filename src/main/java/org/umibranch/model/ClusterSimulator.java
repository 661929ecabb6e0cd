package org.umibranch.model;

import java.util.random.RandomGenerator;

/**
 * Draws the outcome of barcoding PCR. Strands of one type in clusters of one size are alike, so it
 * draws how many of them copy: O(t²) binomials, however many copies and strands there are.
 */
public final class ClusterSimulator {
  private final int cycles;
  private final BinomialTable r1;
  private final BinomialTable r2;
  private final BinomialTable r3;
  private final BinomialTable r4;
  private final BinomialTable r;

  private ClusterSimulator(int cycles, Rates rates, Template template, int tableRows) {
    Cycles.check(cycles);
    this.cycles = cycles;
    // One copy has at most t strands of each incomplete type.
    int fewRows = Math.min(tableRows, cycles);
    r1 = new BinomialTable(template.senseRate(rates), fewRows);
    r2 = new BinomialTable(template.antisenseRate(rates), fewRows);
    r3 = new BinomialTable(rates.r3(), fewRows);
    r4 = new BinomialTable(rates.r4(), fewRows);
    r = new BinomialTable(rates.r(), tableRows);
  }

  /** Takes a moment to set up, and is then several times faster on single copies. */
  static ClusterSimulator forManyDraws(int cycles, Rates rates, Template template) {
    return new ClusterSimulator(cycles, rates, template, BinomialTable.MOST_ROWS);
  }

  /**
   * Returns C_t(m) at index m - 1, pooled over independent copies.
   *
   * @throws IllegalArgumentException if copies × 2^t passes 2^62, since the counts could overflow
   */
  public static long[] draw(int cycles, Rates rates, long copies, RandomGenerator random) {
    return draw(cycles, rates, Template.DOUBLE, copies, random);
  }

  static long[] draw(
      int cycles, Rates rates, Template template, long copies, RandomGenerator random) {
    ClusterSimulator simulator = new ClusterSimulator(cycles, rates, template, 0);
    long mostCopies = 1L << (62 - cycles);
    if (copies < 0 || copies > mostCopies) {
      throw new IllegalArgumentException(
          "copies must be from 0 to " + mostCopies + " at " + cycles + " cycles, not " + copies);
    }
    return simulator.run(copies, random);
  }

  long[] run(long copies, RandomGenerator random) {
    long[] t2BySize = new long[cycles];
    long[] t3BySize = new long[cycles];
    long t1 = 0;
    long t4 = 0;
    for (int done = 0; done < cycles; done++) {
      long newT3 = r3.sample(random, t1) + r.sample(random, t4);
      t4 += grow(t2BySize, 0, done, r4, random) + grow(t3BySize, 1, done, r, random);
      t3BySize[1] += newT3;
      t1 += r1.sample(random, copies);
      t2BySize[0] += r2.sample(random, copies);
    }
    long[] counts = new long[cycles - 1];
    for (int m = 1; m < cycles; m++) {
      counts[m - 1] = t2BySize[m] + t3BySize[m];
    }
    return counts;
  }

  /** Lets the stems of each size in [from, to) try to copy, and returns the T4 daughters made. */
  private static long grow(
      long[] bySize, int from, int to, BinomialTable rate, RandomGenerator random) {
    long daughters = 0;
    for (int size = to - 1; size >= from; size--) {
      if (bySize[size] == 0) {
        continue;
      }
      long grown = rate.sample(random, bySize[size]);
      bySize[size] -= grown;
      bySize[size + 1] += grown;
      daughters += grown;
    }
    return daughters;
  }
}
