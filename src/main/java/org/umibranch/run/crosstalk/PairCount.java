package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.CHANCE_MARGIN;
import static org.umibranch.constants.CrossTalkLimit.EXTRA_UMIS;
import static org.umibranch.constants.CrossTalkLimit.STANDARD_DEVIATIONS;
import static org.umibranch.constants.CrossTalkLimit.TESTABLE_SHARE;

/**
 * The UMIs of a source's large families that another library has, and those that chance gives it. A
 * count k is beyond a chance of E if
 *
 * <pre>k &gt; 1.15 E + 6 sqrt(E) + 3</pre>
 *
 * @param sources the source's large families, at the targets that both have
 * @param sourceReads their reads
 * @param small matches whose family is small in the other library
 */
record PairCount(
    double sources,
    double sourceReads,
    double small,
    double large,
    double expectedSmall,
    double expectedLarge) {

  /** Nine in ten of a normal law lie above this many standard deviations under its mean. */
  private static final double NINE_IN_TEN = 1.2816;

  static double threshold(double expected) {
    return CHANCE_MARGIN.value() * expected
        + STANDARD_DEVIATIONS.value() * Math.sqrt(expected)
        + EXTRA_UMIS.value();
  }

  double shared() {
    return small + large;
  }

  double expected() {
    return expectedSmall + expectedLarge;
  }

  boolean largeBeyondChance() {
    return large > threshold(expectedLarge);
  }

  boolean beyondChance() {
    return small > threshold(expectedSmall)
        || largeBeyondChance()
        || shared() > threshold(expected());
  }

  PairCount withMatches(double newSmall, double newLarge) {
    return new PairCount(sources, sourceReads, newSmall, newLarge, expectedSmall, expectedLarge);
  }

  /** The least share of the sources whose leaked reads would be found nine times in ten. */
  double leastLeakingShare() {
    return leastShare(expectedSmall);
  }

  /** The same for sources that were carried over. */
  double leastCarriedShare() {
    return leastShare(expectedLarge);
  }

  boolean testable() {
    return leastShare(expected()) <= TESTABLE_SHARE.value();
  }

  private double leastShare(double chance) {
    double needed = Math.floor(threshold(chance)) + 0.5;
    double mean =
        Math.pow((NINE_IN_TEN + Math.sqrt(NINE_IN_TEN * NINE_IN_TEN + 4 * needed)) / 2, 2);
    // A UMI that the library has anyway cannot show a leak.
    double free = sources - expected();
    return free > 0 ? (mean - chance) / free : Double.POSITIVE_INFINITY;
  }
}
