package org.umibranch.molecules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.FittedCurve.Point;

/**
 * A target's families, shared out by its fit among clusters, late UMIs and the rest. With the share
 * h of the reads, Σ n(y)·P(Binomial(y, h) ≥ cutoff) families are left, which needs no model. With
 * more reads, the read model says what is added.
 */
final class FamilyOrigins {
  private static final Point UNKNOWN = new Point(Double.NaN, Double.NaN, Double.NaN);

  private final FamilySizes sizes;
  private final Optional<ReadModel> model;
  private final boolean direct;
  private final int smallestPresent;
  private final Map<Double, ReadModel> deeper = new HashMap<>();

  /** For each row of the histogram, the shares of its families that have each origin. */
  private final Point[] shares;

  /**
   * Without a model every family is taken for a cluster.
   *
   * @param direct whether each strand already has its one read, so that more would add nothing
   * @param smallestPresent a filter upstream has removed all smaller families
   */
  FamilyOrigins(FamilySizes sizes, Optional<ReadModel> model, boolean direct, int smallestPresent) {
    this.sizes = sizes;
    this.model = model;
    this.direct = direct;
    this.smallestPresent = smallestPresent;
    shares = new Point[sizes.rows()];
    Arrays.setAll(shares, row -> sharesAt(sizes.sizeAt(row)));
  }

  /** A family too large for the model to expect any is an outsize cluster, not a late UMI. */
  private Point sharesAt(long size) {
    return model
        .flatMap(fit -> fit.at(size))
        .filter(expected -> expected.total() > 0)
        .map(
            expected -> {
              double clusters = Math.max(0, expected.clusters());
              double late = Math.max(0, expected.lateUmis());
              double all = clusters + late + expected.other();
              return new Point(clusters / all, late / all, expected.other() / all);
            })
        .orElse(new Point(1, 0, 0));
  }

  FamilySizes sizes() {
    return sizes;
  }

  /** The families of at least so many reads, with this many times the reads. */
  Point atLeast(int cutoff, double factor) {
    Point sum = factor > 1 ? added(cutoff, factor) : new Point(0, 0, 0);
    double clusters = sum.clusters();
    double late = sum.lateUmis();
    double other = sum.other();
    for (int row = 0; row < shares.length; row++) {
      double kept =
          (double) sizes.countAt(row)
              * Thinning.chanceOfAtLeast(sizes.sizeAt(row), cutoff, Math.min(1, factor));
      clusters += kept * shares[row].clusters();
      late += kept * shares[row].lateUmis();
      other += kept * shares[row].other();
    }
    return new Point(clusters, late, other);
  }

  private Point added(int cutoff, double factor) {
    if (direct || sizes.reads() == 0) {
      return new Point(0, 0, 0);
    }
    // A filter above the cutoff has taken the very families that more reads would lift.
    if (model.isEmpty()
        || smallestPresent > Math.max(cutoff, FitSettings.DEFAULT_CONSENSUS_CUTOFF)) {
      return UNKNOWN;
    }
    int least = Math.max(cutoff, smallestPresent);
    Point now = model.get().atLeast(least);
    Point then = deeper.computeIfAbsent(factor, model.get()::withReadsTimes).atLeast(least);
    return new Point(
        Math.max(0, then.clusters() - now.clusters()),
        Math.max(0, then.lateUmis() - now.lateUmis()),
        Math.max(0, then.other() - now.other()));
  }

  /**
   * The clusters among the families, and those that the model says got too few reads to be there.
   */
  double transferredClusters() {
    return atLeast(1, 1).clusters()
        + model
            .map(
                fit ->
                    Math.max(
                        0, Vectors.sum(fit.clusters()) - fit.atLeast(smallestPresent).clusters()))
            .orElse(0.0);
  }
}
