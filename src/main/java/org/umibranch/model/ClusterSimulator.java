package org.umibranch.model;

import java.util.random.RandomGenerator;

/**
 * Draws the outcome of barcoding PCR. Strands of one type in clusters of one size are alike, so it
 * draws how many of them copy: O(t²) binomials, however many copies and strands there are.
 */
public final class ClusterSimulator {
  private ClusterSimulator() {}

  /**
   * Returns C_t(m) at index m - 1, pooled over independent copies.
   *
   * @throws IllegalArgumentException if copies × 2^t passes 2^62, since the counts could overflow
   */
  public static long[] draw(int cycles, Rates rates, long copies, RandomGenerator random) {
    Cycles.check(cycles);
    long mostCopies = 1L << (62 - cycles);
    if (copies < 0 || copies > mostCopies) {
      throw new IllegalArgumentException(
          "copies must be from 0 to " + mostCopies + " at " + cycles + " cycles, not " + copies);
    }
    long[] t2BySize = new long[cycles];
    long[] t3BySize = new long[cycles];
    long t1 = 0;
    long t4 = 0;
    for (int done = 0; done < cycles; done++) {
      long newT3 =
          Binomials.sample(random, t1, rates.r3()) + Binomials.sample(random, t4, rates.r());
      t4 += grow(t2BySize, done, rates.r4(), random) + grow(t3BySize, done, rates.r(), random);
      t3BySize[1] += newT3;
      t1 += Binomials.sample(random, copies, rates.r1());
      t2BySize[0] += Binomials.sample(random, copies, rates.r2());
    }
    long[] counts = new long[cycles - 1];
    for (int m = 1; m < cycles; m++) {
      counts[m - 1] = t2BySize[m] + t3BySize[m];
    }
    return counts;
  }

  /** Lets every stem try to copy, and returns the number of T4 daughters made. */
  private static long grow(long[] bySize, int largest, double rate, RandomGenerator random) {
    long daughters = 0;
    for (int size = largest; size > 0; size--) {
      if (bySize[size - 1] > 0) {
        long grown = Binomials.sample(random, bySize[size - 1], rate);
        bySize[size - 1] -= grown;
        bySize[size] += grown;
        daughters += grown;
      }
    }
    return daughters;
  }
}
