package org.umibranch.checks;

import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.UmiTable;

/** Finds tables of UMIs that hold the same families, in a time linear in the UMIs. */
public final class UmiSharing {

  /** Past this many UMIs, partners are sought among those whose hash lacks the bits below. */
  private static final int MANY_UMIS = 200_000;

  private static final long ONE_IN_EIGHT = 7L << 20;
  private static final int CHANCE_TRIALS = 200;

  /**
   * Two tables, by their places in the list.
   *
   * @param share of the later one's reads, beyond chance, whose UMI the earlier one has too
   */
  public record Pair(int earlier, int later, double share) {}

  private UmiSharing() {}

  /** Takes the tables largest first, and pairs each with at most one before it. */
  public static List<Pair> among(List<UmiTable> tables) {
    List<Pair> pairs = new ArrayList<>();
    Long2IntOpenHashMap firstHolder = new Long2IntOpenHashMap();
    firstHolder.defaultReturnValue(-1);
    long skipped = tables.stream().mapToLong(UmiTable::size).sum() > MANY_UMIS ? ONE_IN_EIGHT : 0;
    for (int later = 0; later < tables.size() && tables.size() > 1; later++) {
      int earlier = likeliestPartner(tables.get(later), later, skipped, firstHolder);
      if (earlier >= 0) {
        double share = shareBeyondChance(tables.get(later), tables.get(earlier));
        if (share >= ReadingLimit.SHARED_READS.value()
            && isRandomSplit(tables.get(earlier), tables.get(later))) {
          pairs.add(new Pair(earlier, later, share));
        }
      }
    }
    return pairs;
  }

  /** The earlier table with most of this one's UMIs of several reads, or -1. Enters those UMIs. */
  private static int likeliestPartner(
      UmiTable table, int number, long skipped, Long2IntOpenHashMap firstHolder) {
    Int2IntAVLTreeMap common = new Int2IntAVLTreeMap();
    int families = 0;
    for (int slot : table.usedSlots()) {
      long hash = UmiTable.hash(table.highAt(slot), table.lowAt(slot));
      if ((hash & skipped) == 0 && table.readsAt(slot) > 1) {
        families++;
        int holder = firstHolder.putIfAbsent(hash, number);
        if (holder >= 0) {
          common.addTo(holder, 1);
        }
      }
    }
    int partner = -1;
    for (int holder : common.keySet().toIntArray()) {
      partner = common.get(holder) > common.get(partner) ? holder : partner;
    }
    return common.get(partner)
            >= Math.max(
                ReadingLimit.FEWEST_COMMON.asInt(),
                families * ReadingLimit.SHARED_READS.value() / 2)
        ? partner
        : -1;
  }

  /**
   * Whether about as many of the larger table's families show in the smaller as would if each read
   * had chosen between them. A side product that only some families make has their UMIs too, but
   * was amplified on its own.
   */
  private static boolean isRandomSplit(UmiTable larger, UmiTable smaller) {
    double stays = (double) larger.reads() / (larger.reads() + smaller.reads());
    long inBoth = 0;
    double expected = 0;
    for (int slot : larger.slotsInOrder()) {
      long others = smaller.readsOf(larger.highAt(slot), larger.lowAt(slot));
      long size = larger.readsAt(slot) + others;
      inBoth += others > 0 ? size : 0;
      expected +=
          size * (1 - Math.pow(stays, (double) size) / (1 - Math.pow(1 - stays, (double) size)));
    }
    return inBoth >= ReadingLimit.RANDOM_SPLIT.value() * expected;
  }

  private static double shareBeyondChance(UmiTable table, UmiTable other) {
    int[] largest = table.largestSlots(CHANCE_TRIALS);
    int byChance = 0;
    for (int at = 0; at < largest.length; at++) {
      long unrelated = table.spliceLow(largest[at], largest[(at + 1) % largest.length]);
      byChance += other.readsOf(table.highAt(largest[at]), unrelated) > 0 ? 1 : 0;
    }
    long shared = 0;
    for (int slot : table.usedSlots()) {
      shared += other.readsOf(table.highAt(slot), table.lowAt(slot)) > 0 ? table.readsAt(slot) : 0;
    }
    return (double) shared / table.reads() - (double) byChance / largest.length;
  }
}
