package org.umibranch.molecules;

import java.util.Arrays;
import org.umibranch.estimate.clusters.Transfer;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Barcoding;
import org.umibranch.model.PowerSeries;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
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
    double perStrand = taggingsPerStrand(copies, firstTaggings);
    return copies * barcoding.chanceSeen(rates, seen, -transfer * Math.expm1(-perStrand));
  }

  /** λ. */
  private double taggingsPerStrand(double copies, double firstTaggings) {
    return firstTaggings / (copies * barcoding.incompleteStrands(rates) * transfer);
  }

  /** The molecules of a copy that has any: with attached UMIs, each of its strands may be one. */
  double moleculesPerSeenCopy(double copies, ConsensusCounts consensus) {
    return barcoding.umis() == Umis.ATTACHED && barcoding.template() == Template.DOUBLE
        ? law(copies, consensus, 0, Template.DOUBLE).mean()
        : 1;
  }

  /**
   * The law of a copy's consensus families, or of those of one of its strands.
   *
   * @param copiesOfClusters the late consensus families that are no first taggings. Each strand of
   *     a cluster that is kept has a Poisson number of them
   * @param strands the template, or the strand of it that is meant
   */
  public FamilyLaw law(
      double copies, ConsensusCounts consensus, double copiesOfClusters, Template strands) {
    double[] kept = keptByTransferred(consensus.clustersKept());
    double keptStrands = 0;
    for (int j = 1; j <= kept.length; j++) {
      keptStrands += copies * j * bySize[j - 1] * kept[j - 1];
    }
    double perStrand = keptStrands > 0 ? copiesOfClusters / keptStrands : 0;
    Barcoding meant = Barcoding.of(barcoding.umis(), strands, barcoding.cycles());
    return new FamilyLaw(
        s ->
            meant.generatingFunction(
                rates,
                clusterMarks(s, kept, perStrand),
                incompleteMark(s, copies, consensus.firstTaggings())));
  }

  private PowerSeries[] clusterMarks(PowerSeries s, double[] kept, double copiesPerStrand) {
    PowerSeries[] byTransferred = new PowerSeries[kept.length + 1];
    byTransferred[0] = s.constant(1);
    for (int j = 1; j <= kept.length; j++) {
      byTransferred[j] = s.constant(1).or(kept[j - 1], s.times(s.poisson(j * copiesPerStrand)));
    }
    // Each round lets one more strand be transferred or not.
    PowerSeries[] marks = new PowerSeries[kept.length];
    for (int m = 1; m <= marks.length; m++) {
      for (int j = 0; j + m <= marks.length; j++) {
        byTransferred[j] = byTransferred[j].or(transfer, byTransferred[j + 1]);
      }
      marks[m - 1] = byTransferred[0];
    }
    return marks;
  }

  private PowerSeries incompleteMark(PowerSeries s, double copies, double firstTaggings) {
    if (barcoding.umis() != Umis.ATTACHED) {
      return s.constant(1).or(transfer, s.poisson(taggingsPerStrand(copies, firstTaggings)));
    }
    double untagged = copies * (barcoding.template().strands() - barcoding.expectedClusters(rates));
    return s.constant(1).or(untagged > 0 ? Math.min(transfer, firstTaggings / untagged) : 0, s);
  }

  /** The chance that a cluster is kept, by its size before transfer, if the smallest are lost. */
  double[] largestFirst(double kept) {
    return Transfer.average(keptByTransferred(kept), transfer);
  }

  private double[] keptByTransferred(double kept) {
    double[] seen = new double[bySize.length];
    double left = kept * clusters;
    for (int i = seen.length - 1; i >= 0 && left > 0; i--) {
      seen[i] = left >= bySize[i] ? 1 : left / bySize[i];
      left -= bySize[i];
    }
    return seen;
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
