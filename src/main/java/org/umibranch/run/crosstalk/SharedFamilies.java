package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.CROWDED_MARGIN;
import static org.umibranch.constants.CrossTalkLimit.FEWEST_IN_ONE;
import static org.umibranch.constants.CrossTalkLimit.LANE_RATE_VARIANCE;
import static org.umibranch.constants.CrossTalkLimit.LANE_SCATTER;
import static org.umibranch.constants.CrossTalkLimit.MOST_CROWDED;
import static org.umibranch.constants.CrossTalkLimit.NEARLY_ALL;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.umibranch.family.FamilyUmis;

/**
 * How far one library's families are in another, against what the other's depth allows. It adds up
 * over the targets that both have.
 *
 * <p>If the two are one library, a UMI's n reads are split between them binomially, so that it is
 * in both with chance 1 - p^n - q^n. If the first leaks into the second at the rate r, a family of
 * a reads shows there with the chance that {@link LeakedReads} gives for a mean of r a.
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

  // The first library's large families.
  private double large;
  private double largeReads;
  private double held;
  private double heldReads;
  private double heldIfLeaked;
  private double heldAtTheRate;
  private final SimpleRegression growth = new SimpleRegression();

  void addTarget(TargetUmis first, TargetUmis second) {
    int[] inSecond = readsIn(first.umis, second.umis);
    reads += (double) first.reads();
    otherReads += (double) second.reads();
    inBothByChance += first.sharedByChance(second);
    allFamilies += inSecond.length;
    neighbours += inSecond.length * Math.max(first.neighbours(), second.neighbours());
    largeNeighbours +=
        inSecond.length * Math.max(first.largeNeighbours(), second.largeNeighbours());
    addSplit(first, second, inSecond);
    addLeak(first, inSecond);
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
    return held + Math.sqrt(heldIfLeaked) < nearlyAll() * heldIfLeaked;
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

  double large() {
    return large;
  }

  /** The share of the first's large families that the other has. */
  double heldShare() {
    return held / large;
  }

  /** The other's reads in those families, for each of theirs. */
  double rate() {
    return heldReads / largeReads;
  }

  /** The families that the other has, over those that a leak of as many reads would reach. */
  double reach() {
    return held / heldIfLeaked;
  }

  /**
   * Of the families that the other has, the share whose reads differ from a leak's only by chance.
   */
  double shareAtTheRate() {
    return heldAtTheRate / held;
  }

  /** The other's reads against the first's, scaled so that reads in one proportion have slope 1. */
  SimpleRegression growth() {
    return growth;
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
        splitBinomially += isWithinChance(own - expected, all * share * (1 - share)) ? 1 : 0;
      }
    }
  }

  private void addLeak(TargetUmis first, int[] inSecond) {
    int[] sources =
        IntStream.range(0, inSecond.length)
            .filter(family -> first.isLarge(first.umis.readsAt(family)))
            .toArray();
    double taken = 0;
    double ownRoots = 0;
    double takenRoots = 0;
    for (int family : sources) {
      taken += inSecond[family];
      ownRoots += Math.sqrt(first.umis.readsAt(family));
      takenRoots += Math.sqrt(inSecond[family]);
    }
    large += sources.length;
    largeReads += (double) first.largeReads();
    heldReads += taken;
    for (int at = 0; at < sources.length && taken > 0; at++) {
      int own = first.umis.readsAt(sources[at]);
      int other = inSecond[sources[at]];
      double rate = taken / (double) first.largeReads();
      heldIfLeaked += 1 - LeakedReads.chance(0, rate * own);
      if (other > 0) {
        held++;
        // Roots keep a jackpot from deciding alone.
        growth.addData(
            Math.sqrt(own) * sources.length / ownRoots,
            Math.sqrt(other) * sources.length / takenRoots);
        // The source's own reads are a sample too.
        heldAtTheRate +=
            isWithinChance(other - Math.max(1, rate * own), rate * own * (1 + rate)) ? 1 : 0;
      }
    }
  }

  private static boolean isWithinChance(double deviation, double variance) {
    return deviation * deviation
        <= variance * (LANE_SCATTER.value() + LANE_RATE_VARIANCE.value() * variance);
  }

  private void addIfOne(double familyReads, double share, int families) {
    double onlyFirst = Math.pow(share, familyReads);
    onlyInFirstIfOne += families * onlyFirst;
    inBothIfOne += families * (1 - onlyFirst - Math.pow(1 - share, familyReads));
  }

  /** For each of the first's families, the reads of its UMI in the second. */
  private static int[] readsIn(FamilyUmis first, FamilyUmis second) {
    int[] reads = new int[first.size()];
    int other = 0;
    for (int family = 0; family < reads.length; family++) {
      long high = first.highAt(family);
      long low = first.lowAt(family);
      for (; other < second.size() && !second.isAfter(other, high, low); other++) {
        if (second.highAt(other) == high && second.lowAt(other) == low) {
          reads[family] = second.readsAt(other);
        }
      }
    }
    return reads;
  }
}
