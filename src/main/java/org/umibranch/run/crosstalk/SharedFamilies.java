package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.CROWDED_MARGIN;
import static org.umibranch.constants.CrossTalkLimit.FEWEST_IN_ONE;
import static org.umibranch.constants.CrossTalkLimit.MOST_CROWDED;
import static org.umibranch.constants.CrossTalkLimit.NEARLY_ALL;

/**
 * How far one library's families are in another, against what the other's depth allows. It adds up
 * over the targets that both have.
 *
 * <p>If the two are one library, a UMI's n reads are split between them binomially, so that it is
 * in both with chance 1 - p^n - q^n.
 */
final class SharedFamilies {
  private double reads;
  private double otherReads;

  // All families.
  private double inBoth;
  private double inBothIfOne;
  private double onlyInFirstIfOne;
  private double inBothByChance;
  private double splitBinomially;
  private double allFamilies;
  private double neighbours;
  private double largeNeighbours;

  private final HeldFamilies large = new HeldFamilies();
  private final HeldFamilies largest = new HeldFamilies();
  private double clearOfRivals;

  void addTarget(TargetUmis first, TargetUmis second, LargeFamilies ofFirst) {
    int[] inSecond = second.readsOfUmisIn(first);
    reads += (double) first.reads();
    otherReads += (double) second.reads();
    inBothByChance += first.sharedByChance(second);
    allFamilies += inSecond.length;
    neighbours += inSecond.length * Math.max(first.neighbours(), second.neighbours());
    largeNeighbours +=
        inSecond.length * Math.max(first.largeNeighbours(), second.largeNeighbours());
    addSplit(first, second, inSecond);
    large.addTarget(first.umis, inSecond, ofFirst.all);
    largest.addTarget(first.umis, inSecond, ofFirst.largest);
    clearOfRivals += (double) ofFirst.clearOfRivals;
  }

  /** The first library's reads at these targets. */
  double reads() {
    return reads;
  }

  /** The other's reads for each of the first's. */
  double depthRatio() {
    return otherReads / reads;
  }

  double inBoth() {
    return inBoth;
  }

  boolean sharesBeyondChance() {
    return inBoth > PairCount.threshold(inBothByChance);
  }

  /**
   * The share from which the large families that match are nearly all. It is lower where UMIs are
   * crowded, since error correction then joins other neighbours in each library.
   */
  double nearlyAll() {
    return nearlyAllAmong(largeNeighbours);
  }

  private double nearlyAllAmong(double rivals) {
    double alone = Math.exp(-rivals / allFamilies);
    return NEARLY_ALL.value() * Math.max(MOST_CROWDED.value(), alone);
  }

  /** Whether the first has large families of its own, which the other's depth would have shown. */
  boolean hasOwnFamilies() {
    return large.fallsShortOf(nearlyAll());
  }

  /**
   * Whether they share nearly all the UMIs that they would if they were one library. A few UMIs
   * must all match, crowded or not, or an empty well could be one with the deepest library by
   * chance.
   */
  boolean sharesAsOneLibrary() {
    double mayLack = (1 - NEARLY_ALL.value()) * Math.max(0, inBothIfOne - FEWEST_IN_ONE.value());
    double ifCrowded =
        nearlyAllAmong(neighbours) * inBothIfOne + CROWDED_MARGIN.value() * Math.sqrt(inBothIfOne);
    return inBoth >= Math.min(inBothIfOne - mayLack, ifCrowded);
  }

  /** The first's own UMIs beyond those that a lane would have, over those that it would share. */
  double shareOfOwn() {
    return (allFamilies - inBoth - onlyInFirstIfOne) / inBothIfOne;
  }

  /** Of the UMIs in both, the share whose reads are split about as all reads are. */
  double shareSplitBinomially() {
    return splitBinomially / inBoth;
  }

  /** The first library's large families. */
  HeldFamilies large() {
    return large;
  }

  /** Those of them that are larger in no other library. */
  HeldFamilies largest() {
    return largest;
  }

  /**
   * Whether nearly all of those are clear of their rivals. Picking the largest makes any shared
   * product look leaked, but leaves no such gap.
   */
  boolean largestStandClear() {
    return clearOfRivals > NEARLY_ALL.value() * largest.families() + Math.sqrt(largest.families());
  }

  private void addSplit(TargetUmis first, TargetUmis second, int[] inSecond) {
    double share = (double) first.reads() / (double) (first.reads() + second.reads());
    for (int family = 0; family < second.umis.size(); family++) {
      addIfOne(second.umis.readsAt(family), share, 1);
    }
    for (int family = 0; family < inSecond.length; family++) {
      double own = first.umis.readsAt(family);
      double all = own + inSecond[family];
      addIfOne(all, share, 1);
      if (inSecond[family] > 0) {
        inBoth++;
        // It was also counted above, as a family of the second alone.
        addIfOne(inSecond[family], share, -1);
        // A family that is in both has a read in each, however few are expected.
        double expected = Math.max(1, Math.min(all - 1, all * share));
        splitBinomially +=
            HeldFamilies.isWithinChance(own - expected, all * share * (1 - share)) ? 1 : 0;
      }
    }
  }

  private void addIfOne(double familyReads, double share, int families) {
    double onlyFirst = Math.pow(share, familyReads);
    onlyInFirstIfOne += families * onlyFirst;
    inBothIfOne += families * (1 - onlyFirst - Math.pow(1 - share, familyReads));
  }
}
