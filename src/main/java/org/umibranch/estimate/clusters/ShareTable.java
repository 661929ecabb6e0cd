package org.umibranch.estimate.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.Interval;
import org.umibranch.model.ClusterSimulator;
import org.umibranch.model.ExpectedCounts;
import org.umibranch.model.Rates;

/** Sets every kind of share side by side, one row for each class. */
public final class ShareTable {
  private static final int SIMULATED_LIBRARIES = 400;

  private final ClusterClasses classes;
  private final FamilySizes sizes;

  public ShareTable(ClusterClasses classes, FamilySizes sizes) {
    this.classes = classes;
    this.sizes = sizes;
  }

  /** The rows for a library whose clusters could not be recovered. */
  public List<ClusterShare> withoutObserved(Optional<Rates> rates) {
    double[] unknown = new double[classes.count()];
    Arrays.fill(unknown, Double.NaN);
    double[] exact = rates.map(this::exactShares).orElse(unknown);
    double[] transferred = rates.map(classes::transferred).map(Vectors::shares).orElse(unknown);
    List<ClusterShare> rows = new ArrayList<>();
    for (int c = 0; c < classes.count(); c++) {
      Interval none = Interval.UNKNOWN;
      rows.add(row(c, none, exact[c], none, none, transferred[c]));
    }
    return rows;
  }

  /**
   * All the rows.
   *
   * @param modelHolds whether the barcoding model's covariance describes this library; if not, the
   *     intervals keep the wider Poisson one
   */
  public List<ClusterShare> of(Comparison comparison, boolean modelHolds, long seed) {
    Evidence evidence = modelHolds ? comparison.likelihood().evidence() : comparison.evidence();
    double[] exact = exactShares(comparison.rates());
    FreeShares after = FreeShares.afterTransfer(evidence);
    FreeShares before = FreeShares.beforeTransfer(evidence, classes, exact);
    double[] observed = before.steadyShares();
    Interval[] simulated = simulate(comparison, seed);
    List<ClusterShare> rows = new ArrayList<>();
    for (int c = 0; c < classes.count(); c++) {
      Interval transferred = after.interval(c, comparison.observedShares()[c]);
      Interval made = classes.transfer() == 1 ? transferred : before.interval(c, observed[c]);
      rows.add(row(c, made, exact[c], simulated[c], transferred, comparison.exactShares()[c]));
    }
    return rows;
  }

  private ClusterShare row(
      int index,
      Interval observed,
      double exact,
      Interval simulated,
      Interval transferred,
      double transferredExact) {
    int m = index + 1;
    boolean tail = classes.isTail(index);
    double families = (double) (tail ? sizes.atLeast(m).families() : sizes.countOf(m));
    return new ClusterShare(
        m,
        tail,
        families / sizes.families(),
        observed,
        exact,
        simulated,
        Math.pow(2, tail ? 1 - m : -m),
        transferred,
        transferredExact);
  }

  private double[] exactShares(Rates rates) {
    return Vectors.shares(classes.lump(ExpectedCounts.of(classes.cycles(), rates).counts()));
  }

  private Interval[] simulate(Comparison comparison, long seed) {
    Rates rates = comparison.rates();
    double needed = comparison.evidence().clusters() / Vectors.sum(classes.transferred(rates));
    long copies = Math.max(1, Math.min(Math.round(needed), 1L << (62 - classes.cycles())));
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> libraries = new ArrayList<>();
    for (int i = 0; i < SIMULATED_LIBRARIES; i++) {
      long[] counts = ClusterSimulator.draw(classes.cycles(), rates, copies, random);
      double[] byClass = classes.lump(Arrays.stream(counts).asDoubleStream().toArray());
      if (Vectors.sum(byClass) > 0) {
        libraries.add(Vectors.shares(byClass));
      }
    }
    Interval[] bands = new Interval[classes.count()];
    Arrays.setAll(bands, c -> band(libraries.stream().mapToDouble(shares -> shares[c]).toArray()));
    return bands;
  }

  private static Interval band(double[] shares) {
    if (shares.length == 0) {
      return Interval.UNKNOWN;
    }
    Arrays.sort(shares);
    int cut = (int) (0.025 * (shares.length - 1));
    return new Interval(
        Vectors.sum(shares) / shares.length, shares[cut], shares[shares.length - 1 - cut]);
  }
}
