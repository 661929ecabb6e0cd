package org.umibranch.family;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Measures the chance that two molecules draw the same UMI, where its parts come from fixed lists.
 *
 * <p>A stretch s of the UMI is the same in two molecules with the chance c_s, measured on a sample.
 * If independent parts cover the UMI, it is the same with p = prod c_s. Cutting within a part can
 * only lower the product, so p is the largest over all ways to cut. Cutting at every base gives the
 * chance for random bases.
 */
public final class UmiList {
  static final int SAMPLE = 512;

  /** A stretch that fewer pairs share has no measurable chance. */
  private static final int FEWEST_PAIRS = 30;

  /** The bases of a random UMI depend a little on their neighbours, too. */
  private static final int TIMES_RANDOM = 4;

  private static final int NEAR = 2;
  private static final int ERROR_RATIO = 20;

  /** Random UMIs lack this many near pairs by chance once in 20,000 times. */
  private static final int NEAR_PAIRS_MISSED = 10;

  private UmiList() {}

  /** How many UMIs can be drawn, if those of this uncorrected, non-empty table come from lists. */
  public static OptionalDouble size(UmiTable table) {
    int[] largest = table.largestSlots(SAMPLE);
    int length = table.umiAt(largest[0]).length();
    int[] real =
        Arrays.stream(largest)
            .filter(
                slot -> table.umiAt(slot).length() == length && !isAnError(table, slot, largest))
            .toArray();
    OptionalDouble equal = chanceOfEqual(Arrays.stream(real).mapToObj(table::umiAt).toList());
    if (equal.isPresent()) {
      return OptionalDouble.of(1 / equal.getAsDouble());
    }
    return real.length < SAMPLE && keepTheirDistance(table, real, length)
        ? OptionalDouble.of(real.length)
        : OptionalDouble.empty();
  }

  private static boolean isAnError(UmiTable table, int slot, int[] largest) {
    for (int at = 0; table.readsAt(largest[at]) >= ERROR_RATIO * table.readsAt(slot); at++) {
      if (table.mismatches(slot, largest[at]) <= NEAR) {
        return true;
      }
    }
    return false;
  }

  /**
   * A list's UMIs are chosen to differ in three places or more, while some random ones lie nearer.
   */
  private static boolean keepTheirDistance(UmiTable table, int[] slots, int length) {
    for (int at = 0; at < slots.length; at++) {
      for (int other = 0; other < at; other++) {
        if (table.mismatches(slots[at], slots[other]) <= NEAR) {
          return false;
        }
      }
    }
    double near = (3.0 * length + 4.5 * length * (length - 1)) / Math.pow(4, length);
    return near * slots.length * (slots.length - 1) / 2 >= NEAR_PAIRS_MISSED;
  }

  /** Takes the UMIs of different molecules, all of one length. Empty if their bases are random. */
  static OptionalDouble chanceOfEqual(List<Umi> umis) {
    double pairs = umis.size() * (umis.size() - 1.0) / 2;
    if (pairs < FEWEST_PAIRS) {
      return OptionalDouble.empty();
    }
    int length = umis.get(0).length();
    double[] best = new double[length + 1];
    best[0] = 1;
    double ofRandom = 1;
    for (int from = 0; from < length; from++) {
      int[] classes = new int[umis.size()];
      for (int to = from; to < length; to++) {
        long alike = refine(classes, umis, to);
        ofRandom *= to == from ? alike / pairs : 1;
        if (to > from && (alike < FEWEST_PAIRS || !mostRecur(classes))) {
          break;
        }
        best[to + 1] = Math.max(best[to + 1], best[from] * alike / pairs);
      }
    }
    return best[length] > TIMES_RANDOM * ofRandom
        ? OptionalDouble.of(best[length])
        : OptionalDouble.empty();
  }

  /**
   * Splits classes of like UMIs by one more place, and returns the pairs that still share a class.
   */
  private static long refine(int[] classes, List<Umi> umis, int place) {
    int[] members = new int[4 * classes.length];
    int[] numbers = new int[members.length];
    int next = 0;
    long pairs = 0;
    for (int at = 0; at < classes.length; at++) {
      int split = 4 * classes[at] + umis.get(at).codeAt(place);
      if (members[split] == 0) {
        numbers[split] = next++;
      }
      pairs += members[split]++;
      classes[at] = numbers[split];
    }
    return pairs;
  }

  /** A list's entries all recur, while errors and artefacts make only a few UMIs alike. */
  private static boolean mostRecur(int[] classes) {
    int[] members = new int[classes.length];
    for (int number : classes) {
      members[number]++;
    }
    int alone = 0;
    for (int count : members) {
      alone += count == 1 ? 1 : 0;
    }
    return 2 * alone < classes.length;
  }
}
