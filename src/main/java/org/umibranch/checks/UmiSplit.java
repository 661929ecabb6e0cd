package org.umibranch.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.umibranch.constants.ReadingLimit;

/** Tells whether two files were dealt their reads by the first or last bases of the UMI. */
final class UmiSplit {

  /** Pairs of UMIs with the same bases that unsorted files would have; fewer cannot tell. */
  private static final int ENOUGH_PAIRS = 12;

  private UmiSplit() {}

  /** A sample's barcode within the UMI tells files apart too, but by more than a few bases. */
  static boolean explains(List<String> first, List<String> second) {
    return (tellApart(first, second, 0)
            && !tellApart(first, second, ReadingLimit.SPLIT_BASES.asInt()))
        || (tellApart(first, second, -ReadingLimit.SPLIT_BASES.asInt())
            && !tellApart(first, second, -2 * ReadingLimit.SPLIT_BASES.asInt()));
  }

  /** Whether UMIs that agree in the bases from this place on mostly lie in the same file. */
  private static boolean tellApart(List<String> first, List<String> second, int place) {
    Map<String, long[]> byBases = new HashMap<>();
    first.forEach(umi -> byBases.computeIfAbsent(basesAt(umi, place), key -> new long[2])[0]++);
    second.forEach(umi -> byBases.computeIfAbsent(basesAt(umi, place), key -> new long[2])[1]++);
    long pairs = 0;
    long mixed = 0;
    for (long[] umis : byBases.values()) {
      pairs += (umis[0] + umis[1]) * (umis[0] + umis[1] - 1);
      mixed += umis[0] * umis[1];
    }
    double all = (double) first.size() + second.size();
    double expected = pairs * (first.size() / all) * (second.size() / all);
    return expected >= ENOUGH_PAIRS && mixed < ReadingLimit.MOST_MIXING.value() * expected;
  }

  /** A negative place counts from the end. */
  private static String basesAt(String umi, int place) {
    int from = place < 0 ? umi.length() + place : place;
    return from < 0 || from + ReadingLimit.SPLIT_BASES.asInt() > umi.length()
        ? ""
        : umi.substring(from, from + ReadingLimit.SPLIT_BASES.asInt());
  }
}
