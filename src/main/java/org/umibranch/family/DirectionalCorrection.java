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
    long high = table.highAt(slot);
    long low = table.lowAt(slot);
    long mostReads = (table.readsAt(slot) + 1) / 2;
    member.set(high, low);
    for (int shift = 0; shift < 2 * member.length(); shift += 2) {
      for (long change = 1; change <= 3; change++) {
        if (shift < 64) {
          takeIfSmall(high, low ^ (change << shift), mostReads);
        } else {
          takeIfSmall(high ^ (change << (shift - 64)), low, mostReads);
        }
      }
    }
  }

  private void takeIfSmall(long high, long low, long mostReads) {
    long bit = UmiTable.hash(high, low) >>> filterShift;
    if ((filter[(int) (bit >>> 6)] & (1L << bit)) != 0) {
      int slot = table.slotOf(high, low);
      long reads = table.readsAt(slot);
      if (reads > 0 && reads <= mostReads && !taken.get(slot)) {
        taken.set(slot);
        family.add(slot);
      }
    }
  }
}
