package org.umibranch.molecules;

import java.util.Arrays;
import org.umibranch.estimate.clusters.Transfer;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Umis;

/**
 * What one input copy leaves after barcoding at given rates and a transfer f, and the molecules
 * that n such copies show: M = n·(1 − G(w, z)).
 *
 * <p>G is the generating function of Sagitov and Ståhlberg's process. The mark w[m] is the chance
 * that a cluster of m strands gives no consensus family. Each incomplete strand has the mark z = 1
 * − f + f·exp(−λ): if it is transferred, left-over primers give it a Poisson number of late
 * consensus families, with the mean λ that yields their total. See
 * docs/evidence/molecules-method.md.
 */
public final class CopyYield {
  /** Small enough for a second-order expansion of G, and large enough to survive rounding. */
  private static final double FAINT = 1e-4;

  private final Barcoding barcoding;
  private final Rates rates;
  private final double transfer;

  /** The clusters of m transferred strands, at index m - 1. */
  private final double[] bySize;

  private final double clusters;

  public CopyYield(Barcoding barcoding, Rates rates, double transfer) {
    this.barcoding = barcoding;
    this.rates = rates;
    this.transfer = transfer;
    bySize = Transfer.of(barcoding.expectedCounts(rates), transfer);
    clusters = Vectors.sum(bySize);
  }

  public Barcoding barcoding() {
    return barcoding;
  }

  public Rates rates() {
    return rates;
  }

  double transfer() {
    return transfer;
  }

  /** The clusters that are transferred. */
  public double clusters() {
    return clusters;
  }

  /** Their shares by the strands that are transferred, from one. */
  public double[] shares() {
    return Vectors.shares(bySize);
  }

  double multiStrandShare() {
    return 1 - bySize[0] / clusters;
  }

  /**
   * The molecules that so many copies show.
   *
   * @param clustersKept the share of the transferred clusters that are consensus families
   * @param firstTaggings the late consensus families that are no copies of clusters
   */
  public double molecules(double copies, double clustersKept, double firstTaggings) {
    return molecules(copies, largestFirst(clustersKept), firstTaggings);
  }

  /** The same from the chances that {@link #largestFirst} gives. */
  double molecules(double copies, double[] seen, double firstTaggings) {
    if (barcoding.umis() == Umis.ATTACHED) {
      // A strand is tagged once, so one that started late is a molecule of its own.
      return copies * barcoding.moleculesPerCopy(rates, seen) + firstTaggings;
    }
    double perStrand = firstTaggings / (copies * barcoding.incompleteStrands(rates) * transfer);
    return copies * barcoding.chanceSeen(rates, seen, -transfer * Math.expm1(-perStrand));
  }

  /** The chance that a cluster is kept, by its size before transfer, if the smallest are lost. */
  double[] largestFirst(double kept) {
    double[] seen = new double[bySize.length];
    double left = kept * clusters;
    for (int i = seen.length - 1; i >= 0 && left > 0; i--) {
      seen[i] = left >= bySize[i] ? 1 : left / bySize[i];
      left -= bySize[i];
    }
    return Transfer.average(seen, transfer);
  }

  /**
   * Var C / (E C)² for a copy's transferred clusters C. If each is seen with a faint chance h, the
   * copy is seen with chance h·E C − h²·E C(C − 1) / 2.
   */
  double relativeVariance() {
    double[] faint = new double[bySize.length];
    double chance = FAINT / Math.max(1, clusters);
    Arrays.fill(faint, chance);
    double expected = chance * clusters;
    double lost = expected - barcoding.chanceSeen(rates, Transfer.average(faint, transfer));
    return Math.max(0, 2 * lost / (expected * expected) + 1 / clusters - 1);
  }
}
