package org.umibranch.checks;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiTable;

/** The UMIs with most reads at one target. Sequencing errors are rare among them. */
final class LargestUmis {
  private static final int SAMPLE = 200;

  /** Fewer say nothing of the rest, and none of them may weigh more than the last of this many. */
  private static final int FEWEST = 16;

  private final UmiTable table;
  private final int[] slots;
  private final int length;

  /** The table must not be empty. */
  LargestUmis(UmiTable table) {
    this.table = table;
    int[] largest = table.largestSlots(SAMPLE);
    length = table.umiAt(largest[0]).length();
    slots = Arrays.stream(largest).filter(slot -> table.umiAt(slot).length() == length).toArray();
  }

  String example() {
    return table.umiAt(slots[0]).letters();
  }

  /** The base at each place where nearly all have the same, and N elsewhere. */
  String pattern() {
    if (slots.length < FEWEST) {
      return "N".repeat(length);
    }
    long[][] weights = new long[length][4];
    for (int slot : slots) {
      Umi umi = table.umiAt(slot);
      long weight = Math.min(table.readsAt(slot), table.readsAt(slots[FEWEST - 1]));
      for (int place = 0; place < length; place++) {
        weights[length - 1 - place][umi.codeAt(place)] += weight;
      }
    }
    return Arrays.stream(weights).map(LargestUmis::letterOf).collect(Collectors.joining());
  }

  /**
   * The share, beyond chance, that also occur moved by a few bases. That happens when the bases
   * before the UMI vary in number within a family.
   */
  double shiftedShare(boolean twoParts) {
    if (slots.length < 2 * FEWEST || length >= Integer.SIZE) {
      return 0;
    }
    // The two parts of a UMI lie on different reads, and move apart from each other.
    return twoParts
        ? Math.max(
            Math.max(shiftedShare(0, length / 2), shiftedShare(length / 2, length - length / 2)),
            shiftedShare(0, length))
        : shiftedShare(0, length);
  }

  /** Moves only a stretch of this many bases, which this many more follow. */
  private double shiftedShare(int following, int bases) {
    double most = 0;
    for (int shift = 1; shift <= Math.min(ReadingLimit.LONGEST_SHIFT.asInt(), bases / 2); shift++) {
      int seen = 0;
      for (int slot : slots) {
        seen +=
            shiftedReads(table.lowAt(slot), following, bases, shift)
                    >= ReadingLimit.SHIFTED_READS.value() * table.readsAt(slot)
                ? 1
                : 0;
      }
      // Chance only takes away, so it need not be looked up once nothing is left.
      for (int at = 0; at < slots.length && (double) seen / slots.length > most; at++) {
        long unrelated = table.spliceLow(slots[at], slots[(at + 1) % slots.length]);
        seen -=
            shiftedReads(unrelated, following, bases, shift)
                    >= ReadingLimit.SHIFTED_READS.value() * table.readsAt(slots[at])
                ? 1
                : 0;
      }
      most = Math.max(most, (double) seen / slots.length);
    }
    return most;
  }

  /**
   * The reads of the other UMIs whose stretch starts with this one's end, or ends with its start.
   */
  private long shiftedReads(long umi, int following, int bases, int shift) {
    long mask = (1L << (2 * bases)) - 1;
    long stretch = (umi >>> (2 * following)) & mask;
    long rest = umi & ~(mask << (2 * following));
    long reads = 0;
    for (long added = 0; added < 1L << (2 * shift); added++) {
      long later = (added << (2 * (bases - shift))) | (stretch >>> (2 * shift));
      long earlier = ((stretch << (2 * shift)) & mask) | added;
      reads += later == stretch ? 0 : table.readsOf(0, rest | (later << (2 * following)));
      reads += earlier == stretch ? 0 : table.readsOf(0, rest | (earlier << (2 * following)));
    }
    return reads;
  }

  private static String letterOf(long[] weights) {
    long all = Arrays.stream(weights).sum();
    for (int code = 0; code < weights.length; code++) {
      if (weights[code] >= ReadingLimit.CONSTANT_BASE.value() * all) {
        return Character.toString(Umi.letterOf(code));
      }
    }
    return "N";
  }
}
