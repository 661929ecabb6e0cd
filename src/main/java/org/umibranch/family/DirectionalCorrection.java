package org.umibranch.family;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Joins UMIs by UMI-tools' directional rule: transitively, largest first, ties in alphabetical
 * order. Each UMI looks up its 3 x length neighbours, so the time is linear in the UMIs.
 */
final class DirectionalCorrection {
  private static final int FILTER_BITS_PER_UMI = 32;

  private final UmiTable table;
  private final BitSet taken = new BitSet();
  private final IntArrayList family = new IntArrayList();
  private final Umi member = new Umi();
  private final long[] highs = new long[3 * Umi.MAX_BASES];
  private final long[] lows = new long[highs.length];
  private final long[] fetched = new long[highs.length];

  // Nearly all neighbours are absent. One bit per hash says so without a trip to the large table.
  private final long[] filter;
  private final int filterShift;

  private DirectionalCorrection(UmiTable table) {
    this.table = table;
    long bits = Long.highestOneBit(Math.max(64, (long) FILTER_BITS_PER_UMI * table.size()));
    filter = new long[(int) (bits / 64)];
    filterShift = 64 - Long.numberOfTrailingZeros(bits);
  }

  /** Hands over each family as slots of the table, the largest UMI first. The list is reused. */
  static void forEachFamily(UmiTable table, Consumer<IntList> visitor) {
    new DirectionalCorrection(table).run(visitor);
  }

  private void run(Consumer<IntList> visitor) {
    int[] order = RadixSort.sort(table.slotsInOrder(), slot -> ~table.readsAt(slot));
    for (int slot : order) {
      long bit = UmiTable.hash(table.highAt(slot), table.lowAt(slot)) >>> filterShift;
      filter[(int) (bit >>> 6)] |= 1L << bit;
    }

    for (int root : order) {
      if (!taken.get(root)) {
        taken.set(root);
        family.clear();
        family.add(root);
        for (int next = 0; next < family.size(); next++) {
          takeNeighboursOf(family.getInt(next));
        }
        visitor.accept(family);
      }
    }
  }

  private void takeNeighboursOf(int slot) {
    int found = listNeighbours(table.highAt(slot), table.lowAt(slot));
    // As in PendingReads, the cache misses overlap only if nothing waits on them yet.
    for (int at = 0; at < found; at++) {
      fetched[at] = table.touch(highs[at], lows[at]);
    }
    long mostReads = (table.readsAt(slot) + 1) / 2;
    for (int at = 0; at < found; at++) {
      int neighbour = table.slotOf(highs[at], lows[at]);
      long reads = table.readsAt(neighbour);
      if (reads > 0 && reads <= mostReads && !taken.get(neighbour)) {
        taken.set(neighbour);
        family.add(neighbour);
      }
    }
  }

  /** Lists the neighbours that pass the filter, and returns their number. */
  private int listNeighbours(long high, long low) {
    member.set(high, low);
    int all = 0;
    for (int shift = 0; shift < 2 * member.length(); shift += 2) {
      long inHigh = shift < Long.SIZE ? 0 : 1L << (shift - Long.SIZE);
      long inLow = shift < Long.SIZE ? 1L << shift : 0;
      for (int change = 1; change <= 3; change++) {
        highs[all] = high ^ (change * inHigh);
        lows[all] = low ^ (change * inLow);
        long bit = UmiTable.hash(highs[all], lows[all]) >>> filterShift;
        fetched[all++] = filter[(int) (bit >>> 6)] >>> bit;
      }
    }
    int found = 0;
    for (int at = 0; at < all; at++) {
      highs[found] = highs[at];
      lows[found] = lows[at];
      found += (int) fetched[at] & 1;
    }
    return found;
  }
}
