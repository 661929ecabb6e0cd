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

  private final UmiTable table;
  private final BitSet taken = new BitSet();
  private final IntArrayList family = new IntArrayList();

  private final long[] highs = new long[3 * Umi.MAX_BASES];
  private final long[] lows = new long[highs.length];
  private final long[] fetched = new long[highs.length];

  private final int[] order;
  private final NeighbourFilter filter;

  private DirectionalCorrection(UmiTable table) {
    this.table = table;
    order = RadixSort.sort(table.slotsInOrder(), slot -> ~table.readsAt(slot));
    filter = new NeighbourFilter(table, order);
  }

  /** Hands over each family as slots of the table, the largest UMI first. The list is reused. */
  static void forEachFamily(UmiTable table, Consumer<IntList> visitor) {
    new DirectionalCorrection(table).run(visitor);
  }

  private void run(Consumer<IntList> visitor) {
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
    int found = filter.listNeighbours(table.highAt(slot), table.lowAt(slot), highs, lows);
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
}
