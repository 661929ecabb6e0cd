package org.umibranch.run.crosstalk;

import java.util.List;
import java.util.function.IntPredicate;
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

  /** By length, the families with each step at each place; null for a length that none has. */
  private final double[][] counts = new double[Umi.MAX_BASES + 1][];

  /** The same as probabilities. That of the length is part of the first step. */
  private final double[][] steps = new double[counts.length][];

  private long families;

  /** A bit for each length that occurs. */
  private long lengths;

  private UmiChain() {}

  /** Of the families whose reads pass the test. */
  static UmiChain of(FamilyUmis umis, IntPredicate size) {
    UmiChain chain = new UmiChain();
    for (int family = 0; family < umis.size(); family++) {
      if (size.test(umis.readsAt(family))) {
        chain.count(umis, family);
        chain.families++;
      }
    }
    return chain.normalised();
  }

  static UmiChain pooled(List<UmiChain> chains) {
    UmiChain pool = new UmiChain();
    for (UmiChain chain : chains) {
      pool.families += chain.families;
      for (int length = 0; length < chain.counts.length; length++) {
        for (int at = 0; chain.counts[length] != null && at < STEPS * length; at++) {
          pool.countsOf(length)[at] += chain.counts[length][at];
        }
      }
    }
    return pool.normalised();
  }

  /** This chain, or the pooled one if this rests on too few families. */
  UmiChain orIfFew(UmiChain pooled) {
    return families < CrossTalkLimit.CHAIN_FAMILIES.value() ? pooled : this;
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

  private void count(FamilyUmis umis, int family) {
    int length = umis.lengthAt(family);
    double[] ofLength = countsOf(length);
    for (int place = 0, last = 0; place < length; place++) {
      int base = umis.baseAt(family, place);
      ofLength[STEPS * place + BASES * last + base]++;
      last = base;
    }
  }

  private double[] countsOf(int length) {
    if (counts[length] == null) {
      lengths |= 1L << length;
      counts[length] = new double[STEPS * length];
    }
    return counts[length];
  }

  private UmiChain normalised() {
    for (int length = 1; length < counts.length; length++) {
      double[] seen = counts[length];
      if (seen != null) {
        steps[length] = new double[seen.length];
        for (int at = 0; at < seen.length; at++) {
          int row = at - at % BASES;
          double all =
              row == 0
                  ? (double) families
                  : seen[row] + seen[row + 1] + seen[row + 2] + seen[row + 3];
          steps[length][at] = seen[at] == 0 ? 0 : seen[at] / all;
        }
      }
    }
    return this;
  }
}
