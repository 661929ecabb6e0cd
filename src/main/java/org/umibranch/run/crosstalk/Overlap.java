package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.LANE_RATE_VARIANCE;
import static org.umibranch.constants.CrossTalkLimit.LANE_SCATTER;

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
final class Overlap {
  private double reads;
  private double otherReads;

  // All families.
  private double inBoth;
  private double inBothIfOne;
  private double inBothByChance;
  private double splitBinomially;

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

  /** The UMIs in both, over those that would be if the two were one library. */
  double shareOfOne() {
    return inBoth / inBothIfOne;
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
    inBothIfOne += inBothIfOne(first.umis, share) + inBothIfOne(second.umis, share);
    for (int family = 0; family < inSecond.length; family++) {
      if (inSecond[family] > 0) {
        double own = first.umis.readsAt(family);
        double all = own + inSecond[family];
        inBoth++;
        // It was counted above as two families.
        inBothIfOne +=
            inBothIfOne(all, share)
                - inBothIfOne(own, share)
                - inBothIfOne(inSecond[family], share);
        // A family that is in both has a read in each, however few are expected.
        double expected = Math.max(1, Math.min(all - 1, all * share));
        splitBinomially += isWithinChance(own - expected, all * share * (1 - share)) ? 1 : 0;
      }
    }
  }

  private void addLeak(TargetUmis first, int[] inSecond) {
    int[] families =
        IntStream.range(0, inSecond.length)
            .filter(family -> first.isLarge(first.umis.readsAt(family)))
            .toArray();
    double taken = 0;
    double ownRoots = 0;
    double takenRoots = 0;
    for (int family : families) {
      taken += inSecond[family];
      ownRoots += Math.sqrt(first.umis.readsAt(family));
      takenRoots += Math.sqrt(inSecond[family]);
    }
    large += families.length;
    largeReads += (double) first.largeReads();
    heldReads += taken;
    for (int at = 0; at < families.length && taken > 0; at++) {
      int own = first.umis.readsAt(families[at]);
      int other = inSecond[families[at]];
      double rate = taken / (double) first.largeReads();
      heldIfLeaked += 1 - LeakedReads.chance(0, rate * own);
      if (other > 0) {
        held++;
        // Roots keep a jackpot from deciding alone.
        growth.addData(
            Math.sqrt(own) * families.length / ownRoots,
            Math.sqrt(other) * families.length / takenRoots);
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

  private static double inBothIfOne(FamilyUmis families, double share) {
    double sum = 0;
    for (int family = 0; family < families.size(); family++) {
      sum += inBothIfOne(families.readsAt(family), share);
    }
    return sum;
  }

  private static double inBothIfOne(double reads, double share) {
    return reads < 2 ? 0 : 1 - Math.pow(share, reads) - Math.pow(1 - share, reads);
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
