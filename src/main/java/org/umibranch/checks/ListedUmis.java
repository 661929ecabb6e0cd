package org.umibranch.checks;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.UmiList;
import org.umibranch.family.UmiTable;

/** Spots UMIs that come from fixed lists, by their recurring parts or by their distances. */
final class ListedUmis {
  private static final int NEAR = 2;

  private ListedUmis() {}

  /** How many UMIs can be drawn, if those of this uncorrected, non-empty table come from lists. */
  static OptionalDouble size(UmiTable table) {
    int[] largest = table.largestSlots(UmiList.SAMPLE);
    int length = table.umiAt(largest[0]).length();
    int[] real =
        Arrays.stream(largest)
            .filter(
                slot -> table.umiAt(slot).length() == length && !isAnError(table, slot, largest))
            .toArray();
    OptionalDouble equal =
        UmiList.chanceOfEqual(Arrays.stream(real).mapToObj(table::umiAt).toList());
    if (equal.isPresent()) {
      return OptionalDouble.of(1 / equal.getAsDouble());
    }
    return real.length < UmiList.SAMPLE && keepTheirDistance(table, real, length)
        ? OptionalDouble.of(real.length)
        : OptionalDouble.empty();
  }

  private static boolean isAnError(UmiTable table, int slot, int[] largest) {
    for (int at = 0;
        table.readsAt(largest[at]) >= ReadingLimit.ERROR_RATIO.asInt() * table.readsAt(slot);
        at++) {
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
    return near * slots.length * (slots.length - 1) / 2 >= ReadingLimit.NEAR_PAIRS_MISSED.asInt();
  }
}
