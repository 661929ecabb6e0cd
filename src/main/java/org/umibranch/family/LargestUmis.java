package org.umibranch.family;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The UMIs with most reads at one target. Sequencing errors are rare among them. */
public final class LargestUmis {
  private static final int SAMPLE = 200;

  /** Fewer say nothing of the rest, and none of them may weigh more than the last of this many. */
  private static final int FEWEST = 16;

  private static final double CONSTANT_BASE = 0.8;
  private static final int LONGEST_SHIFT = 4;

  /** Reads that lost a base of their UMI stay far below this share of their family. */
  private static final double SHIFTED_READS = 0.2;

  private static final int NEAR = 2;
  private static final int ERROR_RATIO = 20;

  /** Random UMIs lack this many near pairs by chance once in 20,000 times. */
  private static final int NEAR_PAIRS_MISSED = 10;

  private final UmiTable table;
  private final int[] slots;
  private final int length;

  /** The table must not be empty. */
  public LargestUmis(UmiTable table) {
    this.table = table;
    int[] largest = table.largestSlots(SAMPLE);
    length = table.umiAt(largest[0]).length();
    slots = Arrays.stream(largest).filter(slot -> table.umiAt(slot).length() == length).toArray();
  }

  public String example() {
    return table.umiAt(slots[0]).letters();
  }

  /** The number of UMIs that can be drawn, if they come from fixed lists. */
  public OptionalDouble listed() {
    List<Umi> umis =
        Arrays.stream(slots).filter(slot -> !isAnError(slot)).mapToObj(table::umiAt).toList();
    OptionalDouble equal = UmiList.chanceOfEqual(umis);
    if (equal.isPresent()) {
      return OptionalDouble.of(1 / equal.getAsDouble());
    }
    return umis.size() < SAMPLE && keepTheirDistance()
        ? OptionalDouble.of(umis.size())
        : OptionalDouble.empty();
  }

  private boolean isAnError(int slot) {
    return Arrays.stream(slots)
        .anyMatch(
            other ->
                table.readsAt(other) >= ERROR_RATIO * table.readsAt(slot)
                    && table.mismatches(slot, other) <= NEAR);
  }

  /**
   * A list's UMIs are chosen to differ in three places or more, while some random ones lie nearer.
   */
  private boolean keepTheirDistance() {
    int[] real = Arrays.stream(slots).filter(slot -> !isAnError(slot)).toArray();
    for (int at = 0; at < real.length; at++) {
      for (int other = 0; other < at; other++) {
        if (table.mismatches(real[at], real[other]) <= NEAR) {
          return false;
        }
      }
    }
    double near = (3.0 * length + 4.5 * length * (length - 1)) / Math.pow(4, length);
    return near * real.length * (real.length - 1) / 2 >= NEAR_PAIRS_MISSED;
  }

  /** The base at each place where nearly all have the same, and N elsewhere. */
  public String pattern() {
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
  public double shiftedShare(boolean twoParts) {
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
    for (int shift = 1; shift <= Math.min(LONGEST_SHIFT, bases / 2); shift++) {
      int seen = 0;
      int byChance = 0;
      for (int at = 0; at < slots.length; at++) {
        double enough = SHIFTED_READS * table.readsAt(slots[at]);
        long unrelated = table.spliceLow(slots[at], slots[(at + 1) % slots.length]);
        seen += shiftedReads(table.lowAt(slots[at]), following, bases, shift) >= enough ? 1 : 0;
        byChance += shiftedReads(unrelated, following, bases, shift) >= enough ? 1 : 0;
      }
      most = Math.max(most, (double) (seen - byChance) / slots.length);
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
      if (weights[code] >= CONSTANT_BASE * all) {
        return Character.toString(Umi.letterOf(code));
      }
    }
    return "N";
  }
}
