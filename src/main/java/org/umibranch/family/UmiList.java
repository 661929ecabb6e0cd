package org.umibranch.family;

import java.util.List;
import java.util.OptionalDouble;
import org.umibranch.constants.ReadingLimit;

/**
 * Measures the chance that two molecules draw the same UMI, where its parts come from fixed lists.
 *
 * <p>A stretch s of the UMI is the same in two molecules with the chance c_s, measured on a sample.
 * If independent parts cover the UMI, it is the same with p = prod c_s. Cutting within a part can
 * only lower the product, so p is the largest over all ways to cut. Cutting at every base gives the
 * chance for random bases.
 */
public final class UmiList {
  public static final int SAMPLE = 512;

  /** A stretch that fewer pairs share has no measurable chance. */
  private static final int FEWEST_PAIRS = 30;

  private UmiList() {}

  /** Takes the UMIs of different molecules, all of one length. Empty if their bases are random. */
  public static OptionalDouble chanceOfEqual(List<Umi> umis) {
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
    return best[length] > ReadingLimit.LISTED_TIMES_RANDOM.asInt() * ofRandom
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
