package org.umibranch.molecules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Molecules.AtCutoff;
import org.umibranch.fit.Molecules.AtReads;

/** Counts one target's molecules, and what other depths and cutoffs would make of them. */
final class TargetMolecules {
  private static final List<Double> READS_FACTORS =
      List.of(0.05, 0.1, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0);
  private static final List<Integer> CUTOFFS = List.of(1, 2, 3, 5, 10, 20, 30);
  private static final double UNKNOWN = Double.NaN;
  private static final FittedCurve.Point NOTHING = new FittedCurve.Point(0, 0, 0);

  private final FitSettings settings;
  private final FamilySizes sizes;
  private final int cutoff;

  /** The input holds no smaller family, whatever the cutoff. */
  private final int smallestPresent;

  TargetMolecules(FitSettings settings, FamilySizes sizes, int smallestPresent) {
    this.settings = settings;
    this.sizes = sizes;
    this.smallestPresent = smallestPresent;
    cutoff = settings.consensusCutoff();
  }

  /** The families alone, which say nothing of molecules. */
  Molecules unbounded() {
    return uncounted(Optional.empty(), UNKNOWN, Interval.UNKNOWN);
  }

  /**
   * What holds without a count of clusters: each molecule needs a consensus family.
   *
   * @param fitted a model that follows the family sizes, even if its parts cannot be told apart
   */
  Molecules bounded(Optional<Coverage> fitted) {
    double most = (double) observed(cutoff);
    double known = most == 0 ? 0 : UNKNOWN;
    return uncounted(fitted, 0, new Interval(known, known, most));
  }

  /** Takes the clusters and molecules to report where there are no families. */
  private Molecules uncounted(Optional<Coverage> fitted, double ofNone, Interval count) {
    return new Molecules(
        observed(cutoff),
        count,
        UNKNOWN,
        READS_FACTORS.stream()
            .map(
                factor -> {
                  AtReads row = families(factor, fitted.map(now -> change(now, factor)));
                  double known = row.consensusFamilies() == 0 ? ofNone : UNKNOWN;
                  return row.with(known, known);
                })
            .toList(),
        cutoffs()
            .map(
                k ->
                    new AtCutoff(
                        k, observed(k), UNKNOWN, UNKNOWN, observed(k) == 0 ? ofNone : UNKNOWN))
            .toList());
  }

  Molecules counted(CountedClusters counted, RateGrid grid) {
    return new Count(counted, grid).molecules();
  }

  /** A model now, and with other reads. */
  private record Change(Coverage now, Coverage then) {}

  private static Change change(Coverage now, double factor) {
    return new Change(now, now.withReadsTimes(factor));
  }

  /** Fewer reads are a sample of these. For more, the model says what is added. */
  private AtReads families(double factor, Optional<Change> change) {
    double[] families = new double[2];
    int[] least = {1, cutoff};
    for (int i = 0; i < least.length; i++) {
      int reads = least[i];
      families[i] =
          factor <= 1 || sizes.reads() == 0
              ? Thinning.familiesOfAtLeast(sizes, row -> 1, reads, factor)
              : observed(reads) + change.map(c -> added(c, reads).total()).orElse(UNKNOWN);
    }
    return new AtReads(factor, factor * sizes.reads(), families[0], families[1], UNKNOWN, UNKNOWN);
  }

  private FittedCurve.Point added(Change change, int least) {
    FittedCurve.Point now = change.now().atLeast(present(least));
    FittedCurve.Point then = change.then().atLeast(present(least));
    return new FittedCurve.Point(
        then.clusters() - now.clusters(),
        then.lateUmis() - now.lateUmis(),
        then.other() - now.other());
  }

  /** The count of a target whose families the fit can share out between clusters and the rest. */
  private final class Count {
    private final Coverage coverage;

    /** For each row of the histogram, the share of its families that are clusters. */
    private final double[] clusterShares = new double[sizes.rows()];

    private final RateGrid.Point point;
    private final Interval count;

    /** Makes the tables pass through the estimate, which may lie between two points. */
    private final double correction;

    Count(CountedClusters counted, RateGrid grid) {
      coverage = counted.coverage();
      Arrays.setAll(clusterShares, row -> coverage.clusterShareAt(sizes.sizeAt(row)));
      double seen = clusters(cutoff, 1);
      double[] chances = chances(coverage, cutoff);
      // With no cluster at the stated cutoff the tables still need rates, which one cluster gives.
      double some = seen > 0 ? seen : 1;
      MoleculePosterior.Result posterior =
          new MoleculePosterior(
                  counted,
                  some,
                  transfer -> new CopyYield(settings.barcoding(), transfer, chances),
                  grid,
                  settings.inputCopies())
              .result();
      point = posterior.point();
      Interval found = posterior.molecules();
      double most = (double) observed(cutoff);
      // Each molecule has a cluster of its own, however the interval leans.
      double estimate = Math.min(seen, found.estimate());
      count = new Interval(estimate, Math.min(estimate, found.low()), Math.min(most, found.high()));
      correction = seen > 0 ? estimate * perMolecule(coverage, cutoff) / seen : 1;
    }

    Molecules molecules() {
      return new Molecules(
          observed(cutoff),
          count,
          DetectionLimit.of(count.low()),
          READS_FACTORS.stream().map(this::atReads).toList(),
          cutoffs().map(this::atCutoff).toList());
    }

    private AtReads atReads(double factor) {
      Change change = change(coverage, factor);
      double clusters =
          clusters(cutoff, Math.min(1, factor))
              + (factor > 1 ? added(change, cutoff) : NOTHING).clusters();
      return families(factor, Optional.of(change))
          .with(clusters, molecules(clusters, change.then(), cutoff));
    }

    private AtCutoff atCutoff(int least) {
      double clusters = clusters(least, 1);
      return new AtCutoff(
          least,
          observed(least),
          clusters / observed(least),
          Math.min(1, clusters / coverage.clusters()),
          molecules(clusters, coverage, least));
    }

    private double clusters(int least, double readsKept) {
      return Thinning.familiesOfAtLeast(sizes, row -> clusterShares[row], least, readsKept);
    }

    private double molecules(double clusters, Coverage at, int least) {
      return clusters * Math.min(1, correction / perMolecule(at, least));
    }

    private double perMolecule(Coverage at, int least) {
      return new CopyYield(settings.barcoding(), point.transfer(), chances(at, least))
          .clustersPerMolecule(point.rates());
    }

    private double[] chances(Coverage at, int least) {
      return at.chancesOfAtLeast(present(least), settings.barcoding().largestCluster());
    }
  }

  private Stream<Integer> cutoffs() {
    return Stream.concat(CUTOFFS.stream(), Stream.of(cutoff)).distinct().sorted();
  }

  private long observed(int least) {
    long families = 0;
    for (int row = sizes.rows() - 1; row >= 0 && sizes.sizeAt(row) >= least; row--) {
      families += sizes.countAt(row);
    }
    return families;
  }

  private int present(int least) {
    return Math.max(least, smallestPresent);
  }
}
