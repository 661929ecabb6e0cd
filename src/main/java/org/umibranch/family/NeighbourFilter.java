package org.umibranch.family;

import java.util.SplittableRandom;

/**
 * A Bloom filter that finds which one-mismatch neighbours of a UMI a table may hold. Nearly all are
 * absent, and the filter says so without a trip to the large table.
 *
 * <p>The hash is linear in the UMI's bits, so a neighbour's is the UMI's own and one exclusive or.
 */
final class NeighbourFilter {
  /** At 4 × place + change: what that change to the two bits of a base does to the hash. */
  private static final long[] CHANGES = changes();

  private final long[] words;
  private final int mask;

  NeighbourFilter(UmiTable table, int[] slots) {
    words = new long[Integer.highestOneBit(Math.max(1, slots.length))];
    mask = words.length - 1;
    for (int slot : slots) {
      long hash = hash(table.highAt(slot), table.lowAt(slot));
      words[(int) (hash >>> 32) & mask] |= (1L << hash) | (1L << (hash >>> 6));
    }
  }

  private static long[] changes() {
    SplittableRandom random = new SplittableRandom(1);
    long[] changes = new long[4 * Long.SIZE];
    for (int at = 0; at < changes.length; at += 4) {
      changes[at + 1] = random.nextLong();
      changes[at + 2] = random.nextLong();
      changes[at + 3] = changes[at + 1] ^ changes[at + 2];
    }
    return changes;
  }

  private static long hash(long high, long low) {
    return hashOfHalf(low, 0) ^ hashOfHalf(high, CHANGES.length / 2);
  }

  private static long hashOfHalf(long bits, int from) {
    long hash = 0;
    int at = from;
    for (long rest = bits; rest != 0; rest >>>= 2, at += 4) {
      hash ^= CHANGES[at + ((int) rest & 3)];
    }
    return hash;
  }

  /** Lists the neighbours that pass, by place and then by change, and returns their number. */
  int listNeighbours(long high, long low, long[] highs, long[] lows) {
    long hash = hash(high, low);
    int length = Umi.lengthOf(high, low);
    int found = 0;
    for (int place = 0; place < length; place++) {
      long passed =
          (holds(hash ^ CHANGES[4 * place + 1]) << 1)
              | (holds(hash ^ CHANGES[4 * place + 2]) << 2)
              | (holds(hash ^ CHANGES[4 * place + 3]) << 3);
      for (; passed != 0; passed &= passed - 1) {
        // A shift is taken modulo 64, which suits both halves.
        long change = (long) Long.numberOfTrailingZeros(passed) << (2 * place);
        highs[found] = place < Integer.SIZE ? high : high ^ change;
        lows[found++] = place < Integer.SIZE ? low ^ change : low;
      }
    }
    return found;
  }

  /** 1 if both of the hash's bits are set, and otherwise 0. */
  private long holds(long hash) {
    long word = words[(int) (hash >>> 32) & mask];
    return (word >>> hash) & (word >>> (hash >>> 6)) & 1;
  }
}
