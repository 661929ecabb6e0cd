package org.umibranch.model;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * One way of giving UMIs to input copies, as an immutable value. Every array runs over the cluster
 * sizes m = 1 … {@link #largestCluster()}, with m at index m - 1. Copies are independent, so n of
 * them have n times the counts and covariance of one.
 */
public sealed interface Barcoding permits OnePrimer, BothPrimers, Attached {
  /**
   * Picks the chemistry.
   *
   * @param cycles 2 to 60; ignored for attached UMIs
   */
  static Barcoding of(Umis umis, Template template, int cycles) {
    return switch (umis) {
      case ONE_PRIMER -> new OnePrimer(cycles, template);
      case BOTH_PRIMERS -> new BothPrimers(new OnePrimer(cycles, template));
      case ATTACHED -> new Attached(template);
    };
  }

  /** The paper's model: a UMI on one primer, and double-stranded copies. */
  static Barcoding onePrimer(int cycles) {
    return of(Umis.ONE_PRIMER, Template.DOUBLE, cycles);
  }

  Umis umis();

  Template template();

  /** The cycles of barcoding PCR; 0 for attached UMIs, which need none. */
  int cycles();

  /** The same chemistry with other cycles. Attached UMIs stay as they are. */
  default Barcoding withCycles(int cycles) {
    return of(umis(), template(), cycles);
  }

  /** The most strands that a cluster can have. */
  int largestCluster();

  /** E C(m) for one copy, in O(t²). */
  double[] expectedCounts(Rates rates);

  /** E C for one copy. */
  default double expectedClusters(Rates rates) {
    double sum = 0;
    for (double count : expectedCounts(rates)) {
      sum += count;
    }
    return sum;
  }

  /** Cov(C(m1), C(m2)) for one copy, in O(t⁴). */
  double[][] covariance(Rates rates);

  /**
   * Draws C(m), pooled over the copies.
   *
   * @throws IllegalArgumentException if there are so many copies that a count could overflow
   */
  long[] draw(Rates rates, long copies, RandomGenerator random);

  /**
   * Makes the same draw as {@link #draw} would, and says which molecule is behind each cluster.
   * Time and memory follow the strands.
   *
   * @param picks decides which strands are copied, so that {@code random} serves only the counts
   * @return for each size, the number from 0 of each cluster's molecule
   */
  default int[][] follow(Rates rates, int copies, RandomGenerator random, RandomGenerator picks) {
    int perMolecule = umis() == Umis.ATTACHED ? 1 : 2;
    return Arrays.stream(followStrands(rates, copies, random, picks))
        .map(strands -> Arrays.stream(strands).map(strand -> strand / perMolecule).toArray())
        .toArray(int[][]::new);
  }

  /**
   * The same with each cluster's input strand: 2i is copy i's sense strand, and 2i + 1 the other.
   */
  int[][] followStrands(Rates rates, int copies, RandomGenerator random, RandomGenerator picks);

  /**
   * The chance that at least one of a copy's clusters is seen, if each is seen on its own with the
   * chance for its size. That is 1 - G(w), for the generating function G(w) = E Π w[m]^C(m) and the
   * marks w = 1 - seen; the complement keeps the digits of small chances.
   */
  default double chanceSeen(Rates rates, double[] seen) {
    return chanceSeen(rates, seen, 0);
  }

  /**
   * The same if each of the copy's {@linkplain #incompleteStrands incomplete strands} can show it
   * too, on its own: 1 - G(w, z), with one more mark z = 1 - {@code incompleteSeen} on each.
   */
  double chanceSeen(Rates rates, double[] seen, double incompleteSeen);

  /**
   * G(w, z) itself, for marks that are power series. If each mark is the generating function of the
   * families that its cluster or strand leaves, this is that of the families of a copy. With
   * attached UMIs, z marks each strand that was not tagged.
   */
  PowerSeries generatingFunction(Rates rates, PowerSeries[] w, PowerSeries z);

  /**
   * The strands of one copy that are expected to lack an adapter when barcoding ends: its own, and
   * the paper's types T1 and T2. Attached UMIs leave none that a primer could complete.
   */
  double incompleteStrands(Rates rates);

  /** The molecules expected of one copy: the copy is one if it is seen. */
  default double moleculesPerCopy(Rates rates, double[] seen) {
    return chanceSeen(rates, seen);
  }
}
