package org.umibranch.run.crosstalk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.umibranch.constants.CrossTalkLimit;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Umi;

/**
 * The probability of a UMI, as a first-order Markov chain whose steps differ from place to place:
 *
 * <pre>p(u) = P(length) prod_i P_i(u_i | u_i-1)</pre>
 *
 * <p>Two draws from chains p and q are equal with chance sum_u p(u) q(u), which the forward
 * algorithm gives without a visit to any UMI.
 */
final class UmiChain {
  private static final int BASES = 4;
  private static final int STEPS = BASES * BASES;

  /** By length, the chance of each step at each place. That of the length is part of the first. */
  private final double[][] steps = new double[Umi.MAX_BASES + 1][];

  /** A bit for each length that occurs. */
  private final long lengths;

  private final boolean pooled;

  /** The families that take each step. */
  static final class Counts {
    private final int[][] byLength = new int[Umi.MAX_BASES + 1][];
    private int families;

    /** Of the families whose reads pass the test. */
    static Counts of(FamilyUmis umis, IntPredicate size) {
      Counts counts = new Counts();
      for (int family = 0; family < umis.size(); family++) {
        if (size.test(umis.readsAt(family))) {
          counts.add(umis, family);
        }
      }
      return counts;
    }

    private void add(FamilyUmis umis, int family) {
      families++;
      int length = umis.lengthAt(family);
      int[] counts = ofLength(length);
      for (int place = 0, last = 0; place < length; place++) {
        int base = umis.baseAt(family, place);
        counts[STEPS * place + BASES * last + base]++;
        last = base;
      }
    }

    private void addAll(Counts other) {
      families += other.families;
      for (int length = 0; length < byLength.length; length++) {
        for (int at = 0; other.byLength[length] != null && at < STEPS * length; at++) {
          ofLength(length)[at] += other.byLength[length][at];
        }
      }
    }

    private boolean areFew() {
      return families < CrossTalkLimit.CHAIN_FAMILIES.value();
    }

    private int[] ofLength(int length) {
      if (byLength[length] == null) {
        byLength[length] = new int[STEPS * length];
      }
      return byLength[length];
    }
  }

  private UmiChain(Counts counts, boolean pooled) {
    this.pooled = pooled;
    long found = 0;
    for (int length = 1; length < steps.length; length++) {
      int[] seen = counts.byLength[length];
      if (seen != null) {
        found |= 1L << length;
        steps[length] = new double[seen.length];
        for (int at = 0; at < seen.length; at++) {
          int row = at - at % BASES;
          double all =
              row == 0
                  ? counts.families
                  : seen[row] + seen[row + 1] + seen[row + 2] + seen[row + 3];
          steps[length][at] = seen[at] == 0 ? 0 : seen[at] / all;
        }
      }
    }
    lengths = found;
  }

  /**
   * A chain for one class of families in each library. Where the class has too few, all of the
   * library's families serve, since primers differ by the batch; failing that, the whole run's.
   */
  static List<UmiChain> of(List<Counts> ofClass, List<Counts> ofOthers) {
    Counts run = new Counts();
    ofClass.forEach(run::addAll);
    UmiChain pool = new UmiChain(run, true);
    List<UmiChain> chains = new ArrayList<>();
    for (Counts own : ofClass) {
      Counts counts = new Counts();
      counts.addAll(own);
      if (counts.areFew()) {
        counts.addAll(ofOthers.get(chains.size()));
      }
      chains.add(counts.areFew() ? pool : new UmiChain(counts, false));
    }
    return chains;
  }

  boolean isPooled() {
    return pooled;
  }

  double probability(FamilyUmis umis, int family) {
    int length = umis.lengthAt(family);
    double probability = 1;
    for (int place = 0, last = 0; place < length; place++) {
      int base = umis.baseAt(family, place);
      probability *= steps[length][STEPS * place + BASES * last + base];
      last = base;
    }
    return probability;
  }

  /** The chance that a UMI of this chain equals one of the other. */
  double matchChance(UmiChain other) {
    double chance = 0;
    for (long both = lengths & other.lengths; both != 0; both &= both - 1) {
      int length = Long.numberOfTrailingZeros(both);
      chance += forward(steps[length], other.steps[length]);
    }
    return chance;
  }

  private static double forward(double[] first, double[] second) {
    // The chance that the two are equal so far, and end in each base.
    double endA = 1;
    double endC = 0;
    double endG = 0;
    double endT = 0;
    for (int at = 0; at < first.length; at += STEPS) {
      double nextA = into(at, endA, endC, endG, endT, first, second);
      double nextC = into(at + 1, endA, endC, endG, endT, first, second);
      double nextG = into(at + 2, endA, endC, endG, endT, first, second);
      endT = into(at + 3, endA, endC, endG, endT, first, second);
      endA = nextA;
      endC = nextC;
      endG = nextG;
    }
    return endA + endC + endG + endT;
  }

  private static double into(
      int at,
      double fromA,
      double fromC,
      double fromG,
      double fromT,
      double[] first,
      double[] second) {
    return fromA * first[at] * second[at]
        + fromC * first[at + BASES] * second[at + BASES]
        + fromG * first[at + 2 * BASES] * second[at + 2 * BASES]
        + fromT * first[at + 3 * BASES] * second[at + 3 * BASES];
  }
}
