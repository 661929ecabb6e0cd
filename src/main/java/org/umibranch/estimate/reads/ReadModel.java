package org.umibranch.estimate.reads;

import java.util.Optional;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.FittedCurve.Point;

/**
 * One target's expected families of size y, as clusters, late UMIs and error UMIs:
 *
 * <pre>μ(y) = Σ_k N_k·P_k(y) + Σ_j L_j·Q_j(y) + E·(2q)^(y − 1) / y!</pre>
 *
 * <p>P_k and Q_j are Poisson laws mixed over the {@link FamilyAmounts} of a cluster of k strands
 * and of a late UMI of cycle j. It is immutable, and predicts the histogram at any depth without
 * data. See step 2 of docs/evidence/method.md.
 */
public final class ReadModel implements FittedCurve {
  /** Clusters of more strands are too rare to show. */
  public static final int MOST_STRANDS = GaltonWatson.MOST_STRANDS;

  private final Amplification amplification;
  private final double[] clusters;
  private final LateFamilies late;
  private final ErrorFamilies errors;
  private final GridDistribution clusterAmounts;
  private final GridDistribution lateAmounts;

  /** Takes the clusters of m strands after transfer at index m − 1, with those that get no read. */
  public ReadModel(
      Amplification amplification, double[] clusters, LateFamilies late, ErrorFamilies errors) {
    this.amplification = amplification;
    this.clusters = clusters.clone();
    this.late = late;
    this.errors = errors;
    FamilyAmounts amounts = new FamilyAmounts(amplification);
    clusterAmounts = inReads(amounts, clusters);
    GridDistribution first = amounts.of(new double[] {1});
    GridDistribution later = amounts.withoutLag().of(new double[] {1});
    lateAmounts = new GridDistribution(Sequencing.LOWEST_POINT, clusterAmounts.end());
    for (int cycle = 0; cycle < LateFamilies.CYCLES; cycle++) {
      lateAmounts.addShifted(
          cycle == 0 ? first : later, amounts.logReadsAfter(cycle), late.bornIn(cycle), 0);
    }
  }

  private GridDistribution inReads(FamilyAmounts amounts, double[] byStrands) {
    GridDistribution inUnits = amounts.of(amounts.founders(byStrands));
    int shift = GridDistribution.pointBelow(amplification.unit());
    GridDistribution law =
        new GridDistribution(inUnits.first() + shift - 2, inUnits.end() + shift + 3);
    law.addShifted(inUnits, amounts.logReadsAfter(0), 1, 0);
    return law;
  }

  public Amplification amplification() {
    return amplification;
  }

  /** The clusters of m strands at index m − 1. */
  public double[] clusters() {
    return clusters.clone();
  }

  public LateFamilies late() {
    return late;
  }

  /** The same library with this many times the reads. */
  public ReadModel withReadsTimes(double factor) {
    Amplification deeper =
        new Amplification(
            factor * amplification.depth(),
            amplification.firstEfficiency(),
            amplification.efficiency(),
            amplification.spread(),
            amplification.lag());
    return new ReadModel(deeper, clusters, late, errors.withReadsTimes(factor));
  }

  /** The families of exactly this size, which is 1 or more. */
  @Override
  public Optional<Point> at(long size) {
    GridDistribution chances = Sequencing.exactly(size);
    return Optional.of(
        new Point(chances.dot(clusterAmounts), chances.dot(lateAmounts), errors.ofSize(size)));
  }

  /** The families of this size or more. */
  public Point atLeast(long size) {
    return new Point(
        Sequencing.atLeast(clusterAmounts, size),
        Sequencing.atLeast(lateAmounts, size),
        errors.atLeast(size));
  }

  /** The reads of all families together. */
  public double reads() {
    double misread = errors.singles() * Math.exp(2 * errors.pairShare());
    return clusterAmounts.totalAmount() + lateAmounts.totalAmount() + misread;
  }
}
