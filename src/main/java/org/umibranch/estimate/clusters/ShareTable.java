package org.umibranch.estimate.clusters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.Interval;
import org.umibranch.model.Rates;

/** Sets every kind of share side by side, one row for each class. */
public final class ShareTable {
  private static final int SIMULATED_LIBRARIES = 400;

  /** A draw costs t², so past this many cycles a quarter as many are made. */
  private static final int MANY_CYCLES = 20;

  private final ClusterClasses classes;
  private final FamilySizes sizes;
  private final int smallest;

  /** Takes the least size that is fitted. A smaller one without families was left out upstream. */
  public ShareTable(ClusterClasses classes, FamilySizes sizes, int smallest) {
    this.smallest = smallest;
    this.classes = classes;
    this.sizes = sizes;
  }

  /** The rows for a library whose clusters could not be recovered. */
  public List<ClusterShare> withoutObserved(Rates rates) {
    double[] exact = exactShares(rates);
    double[] transferred = Vectors.shares(classes.transferred(rates));
    List<ClusterShare> rows = new ArrayList<>();
    for (int c = 0; c < classes.count(); c++) {
      Interval none = Interval.UNKNOWN;
      rows.add(row(c, none, exact[c], none, none, transferred[c]));
    }
    return rows;
  }

  /**
   * All the rows. Through the read model, those after transfer agree with the multi-strand share.
   *
   * @param rates those of the exact and the simulated shares
   */
  public List<ClusterShare> of(
      ClusterCounts counts, Rates rates, Interval multiStrandShare, long seed) {
    double[] exact = exactShares(rates);
    double[] exactAfter = Vectors.shares(classes.transferred(rates));
    FreeShares after = FreeShares.afterTransfer(noiseFor(counts, counts.after()));
    FreeShares before =
        FreeShares.beforeTransfer(noiseFor(counts, counts.before()), classes, exact);
    double[] transferredShares =
        counts.direct() ? after.bestShares() : after.steadyShares(1 - multiStrandShare.estimate());
    double[] observed = before.steadyShares();
    Interval[] simulated = simulate(counts.after().clusters(), rates, seed);
    List<ClusterShare> rows = new ArrayList<>();
    for (int c = 0; c < classes.count(); c++) {
      Interval transferred = after.interval(c, transferredShares[c]);
      if (!counts.direct()) {
        transferred = agreeing(transferred, c, multiStrandShare);
      }
      Interval made = classes.transfer() == 1 ? transferred : before.interval(c, observed[c]);
      rows.add(row(c, made, exact[c], simulated[c], transferred, exactAfter[c]));
    }
    return rows;
  }

  /**
   * The verdict's interval is that of one strand, and bounds every larger size. The counts know one
   * mode only, so the size that another mode moves most is widened to it.
   */
  private static Interval agreeing(Interval share, int index, Interval several) {
    if (index == 0) {
      return new Interval(1 - several.estimate(), 1 - several.high(), 1 - several.low());
    }
    double ofSeveral = several.estimate() > 0 ? share.estimate() / several.estimate() : 1;
    double low = index == 1 ? Math.min(share.low(), ofSeveral * several.low()) : share.low();
    double high = index == 1 ? Math.max(share.high(), ofSeveral * several.high()) : share.high();
    return new Interval(
        share.estimate(), low, Math.max(share.estimate(), Math.min(high, several.high())));
  }

  /** The branching process's own noise describes only a library that follows it. */
  private QuadraticDeviance noiseFor(ClusterCounts counts, QuadraticDeviance quadratic) {
    double misfit =
        RateLikelihood.ofShares(quadratic, classes).deviance(counts.rates())
            - FreeShares.afterTransfer(quadratic).leastDeviance();
    return misfit < classes.count() ? counts.withOwnNoise(quadratic, counts.healthy()) : quadratic;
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
        families == 0 && m < smallest ? Double.NaN : families / sizes.families(),
        observed,
        exact,
        simulated,
        Math.pow(2, tail ? 1 - m : -m),
        transferred,
        transferredExact);
  }

  private double[] exactShares(Rates rates) {
    return Vectors.shares(classes.lump(classes.barcoding().expectedCounts(rates)));
  }

  private Interval[] simulate(double clusters, Rates rates, long seed) {
    double needed = clusters / Vectors.sum(classes.transferred(rates));
    long copies =
        Math.max(1, Math.min(Math.round(needed), 1L << (61 - classes.barcoding().cycles())));
    SplittableRandom random = new SplittableRandom(seed);
    int count =
        classes.barcoding().cycles() > MANY_CYCLES ? SIMULATED_LIBRARIES / 4 : SIMULATED_LIBRARIES;
    List<double[]> libraries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      long[] counts = classes.barcoding().draw(rates, copies, random);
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
