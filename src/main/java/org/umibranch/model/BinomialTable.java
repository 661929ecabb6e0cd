package org.umibranch.model;

import java.util.random.RandomGenerator;

/**
 * Binomial draws for one fixed chance. For small n it holds Walker's alias tables, which turn one
 * random number into a draw with no loop; that pays when a million single copies are simulated.
 */
final class BinomialTable {
  /** A slot holds a threshold of this many bits, above one byte for its alias. */
  private static final int FRACTION_BITS = 54;

  static final int MOST_ROWS = 1 << Byte.SIZE;

  private final double chance;

  /** Slot k of row n gives k if a uniform fraction is below its threshold, and else its alias. */
  private final long[][] rows;

  /** Tabulates n = 0 … size - 1. */
  BinomialTable(double chance, int size) {
    this.chance = chance;
    rows = new long[size][];
    double[] mass = new double[size + 1];
    mass[0] = 1;
    for (int n = 0; n < size; n++) {
      rows[n] = tabulate(n, mass);
      MeanTube.grow(mass, n + 1, chance);
    }
  }

  long sample(RandomGenerator random, long n) {
    if (n >= rows.length) {
      return Binomials.sample(random, n, chance);
    }
    long scaled = (random.nextLong() >>> (Long.SIZE - FRACTION_BITS)) * (n + 1);
    int k = (int) (scaled >>> FRACTION_BITS);
    long slot = rows[(int) n][k];
    long alias = slot & (MOST_ROWS - 1);
    // Picks by a sign bit, since a branch here would be mispredicted half the time.
    long keeps = ((scaled & ((1L << FRACTION_BITS) - 1)) - (slot >>> Byte.SIZE)) >> 63;
    return alias + (keeps & (k - alias));
  }

  /** Vose's method: each slot short of the mean is topped up from one that has more. */
  private static long[] tabulate(int n, double[] mass) {
    double[] keep = new double[n + 1];
    long[] slots = new long[n + 1];
    int[] poor = new int[n + 1];
    int[] rich = new int[n + 1];
    int poorCount = 0;
    int richCount = 0;
    for (int k = 0; k <= n; k++) {
      keep[k] = mass[k] * (n + 1);
      slots[k] = k;
      if (keep[k] < 1) {
        poor[poorCount++] = k;
      } else {
        rich[richCount++] = k;
      }
    }
    while (poorCount > 0 && richCount > 0) {
      int taker = poor[--poorCount];
      int giver = rich[richCount - 1];
      slots[taker] = ((long) Math.scalb(keep[taker], FRACTION_BITS) << Byte.SIZE) | giver;
      keep[giver] -= 1 - keep[taker];
      if (keep[giver] < 1) {
        keep[giver] = Math.max(0, keep[giver]);
        poor[poorCount++] = rich[--richCount];
      }
    }
    return slots;
  }
}
