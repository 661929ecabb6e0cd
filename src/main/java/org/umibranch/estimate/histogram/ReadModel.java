package org.umibranch.estimate.histogram;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.Vectors;

/**
 * Families as a mixture of amplified and sampled clusters, late UMIs born in adapter PCR, one-read
 * error UMIs and a few outliers.
 */
final class ReadModel implements SizeModel {
  /** Log of the mean reads of a molecule that is there after the first adapter cycle. */
  static final int LOG_UNIT = 0;

  static final int FIRST_EFFICIENCY = 1;
  static final int EFFICIENCY = 2;

  /** The early loss of efficiency seen when copies take a late UMI and leave their family. */
  static final int LAG = 3;

  static final int LOG_GROWTH = 4;

  /** Log of the factor by which the first cycle's late UMIs depart from the later ones' trend. */
  static final int LOG_FIRST_LATE = 5;

  static final int LATE = 6;
  static final int ERRORS = 7;
  static final int OUTLIERS = 8;
  static final int NUISANCES = 9;

  /** The late weight is that of this cycle, where the data fix it best whatever the growth. */
  private static final int PIVOT_CYCLE = 2;

  /** From none to somewhat more than the relabelling that real late UMIs would imply. */
  private static final double MOST_LAG = 0.35;

  private static final double USUAL_LAG = 0.125;
  private static final double LAG_SD = 0.2;
  private static final double FIRST_LATE_SD = 0.3;
  private static final double GROWTH_SD = 0.4;

  // The tie-break leans to the middle of what real SiMSen-seq amplicons show.
  private static final double USUAL_FIRST_EFFICIENCY = 0.55;
  private static final double FIRST_EFFICIENCY_SD = 0.17;
  private static final double USUAL_EFFICIENCY = 0.88;
  private static final double EFFICIENCY_SD = 0.15;
  private static final double LATE_SHARE_SD = 0.25;

  /** The ratio of neighbouring starting depths; aliases lie about 1.4 times apart. */
  private static final double START_STEP = 1.28;

  private final BinnedSizes data;
  private final ClusterClasses classes;
  private final SizeTransform transform;

  ReadModel(BinnedSizes data, ClusterClasses classes) {
    this.data = data;
    this.classes = classes;
    transform = new SizeTransform(data.bins().limit());
  }

  @Override
  public Polytope region() {
    double free = Double.POSITIVE_INFINITY;
    double mostReads = Math.log(2 * data.typicalSize());
    return Polytope.box(
        new double[] {Math.log(0.01), 0.25, 0.6, 0, Math.log(0.6), -2, 0, 0, Outliers.floor(data)},
        new double[] {mostReads, 1, 1, MOST_LAG, Math.log(2), 2, free, free, free});
  }

  @Override
  public List<Start> starts() {
    List<Start> starts = new ArrayList<>();
    double singles = data.bins().start(0) == 1 ? data.counts()[0] / data.families() : 0;
    for (double ratio = 0.2; ratio < 2; ratio *= START_STEP) {
      double unit = ratio * data.typicalSize() / (1 + USUAL_FIRST_EFFICIENCY);
      // Small families are taken for late UMIs, about equally many from each cycle that shows.
      double small = shareBelow(unit / 2);
      double cyclesShowing = Math.max(1, Math.log(unit) / Math.log1p(USUAL_EFFICIENCY) - 1);
      double late = Math.max(0.002, (small - singles) / cyclesShowing);
      double[] nuisances = {
        Math.log(unit),
        USUAL_FIRST_EFFICIENCY,
        USUAL_EFFICIENCY,
        USUAL_LAG,
        0,
        0,
        late,
        singles / 2,
        1e-3
      };
      starts.add(new Start(nuisances, Math.max(0.05, 0.9 * (1 - small) - late)));
    }
    return starts;
  }

  private double shareBelow(double size) {
    double below = 0;
    for (int bin = 0; bin < data.bins().count() && data.bins().start(bin) < size; bin++) {
      below += data.counts()[bin];
    }
    return below / data.families();
  }

  @Override
  public void addPriors(double[] nuisances, Local local) {
    local
        .penalise(LOG_FIRST_LATE, nuisances[LOG_FIRST_LATE], FIRST_LATE_SD)
        .penalise(LAG, nuisances[LAG] - USUAL_LAG, LAG_SD)
        .penalise(LOG_GROWTH, nuisances[LOG_GROWTH], GROWTH_SD);
  }

  /** Aliases tend to need extreme efficiencies, or late UMIs to stand in for the clusters. */
  @Override
  public void addTieBreak(
      double[] nuisances, double clusters, double[] clustersSlopes, Local local) {
    double both = lateWeight(nuisances) + clusters;
    double lateShare = lateWeight(nuisances) / both;
    double[] slopes = Vectors.scaled(-lateShare / both, clustersSlopes);
    slopes[LATE] = (1 - lateShare) / both;
    local
        .penalise(slopes, lateShare, LATE_SHARE_SD)
        .penalise(
            FIRST_EFFICIENCY,
            nuisances[FIRST_EFFICIENCY] - USUAL_FIRST_EFFICIENCY,
            FIRST_EFFICIENCY_SD)
        .penalise(EFFICIENCY, nuisances[EFFICIENCY] - USUAL_EFFICIENCY, EFFICIENCY_SD);
  }

  @Override
  public Expectation expect(double[] nuisances, double[] classWeights) {
    return expect(nuisances, classWeights, data.bins(), transform, data.typicalSize());
  }

  private Expectation expect(
      double[] x, double[] classWeights, SizeBins bins, SizeTransform sizes, double typicalSize) {
    double[] late = lateWeights(x);
    double[] lateByGrowth = new double[late.length];
    for (int j = 0; j < late.length; j++) {
      lateByGrowth[j] = (j - PIVOT_CYCLE) * late[j];
    }
    AdapterPcr pcr =
        new AdapterPcr(Math.exp(x[LOG_UNIT]), keptInFirstCycle(x), x[EFFICIENCY], x[LAG]);
    double[][] bySize =
        sizes.coefficients(pcr.functions(sizes, classes, classWeights, late, lateByGrowth));

    Expectation out = new Expectation(bins.count(), classWeights.length, NUISANCES);
    double[] amplified = bySize[AdapterPcr.LATER].clone();
    Vectors.addTo(amplified, late[0], bySize[AdapterPcr.FIRST_LATE]);
    Vectors.addTo(out.lateUmis, 1, nonNegative(bins.collect(amplified, 0)));
    for (int c = 0; c < classWeights.length; c++) {
      double[] chances = bySize[AdapterPcr.FIRST_CLASS + c];
      out.byClass[c] = nonNegative(bins.collect(chances, 1));
      Vectors.addTo(out.clusters, classWeights[c], out.byClass[c]);
      Vectors.addTo(amplified, classWeights[c], chances);
    }
    double[][] slopes = out.byNuisance;
    slopes[LOG_UNIT] = byLogReads(amplified, bins);
    double[] byKept = bins.collect(bySize[AdapterPcr.BY_FIRST_EFFICIENCY], 0);
    slopes[FIRST_EFFICIENCY] = Vectors.scaled(1 - x[LAG], byKept);
    slopes[EFFICIENCY] = bins.collect(bySize[AdapterPcr.BY_EFFICIENCY], 0);
    slopes[LAG] = bins.collect(bySize[AdapterPcr.BY_LAG], 0);
    Vectors.addTo(slopes[LAG], -x[FIRST_EFFICIENCY], byKept);
    slopes[LOG_GROWTH] = bins.collect(bySize[AdapterPcr.BY_GROWTH], 0);
    slopes[LOG_FIRST_LATE] =
        Vectors.scaled(late[0], bins.collect(bySize[AdapterPcr.FIRST_LATE], 0));
    double e1 = x[FIRST_EFFICIENCY];
    double e = x[EFFICIENCY];
    Vectors.addTo(slopes[FIRST_EFFICIENCY], 1 / (e1 * (1 + e1)), slopes[LOG_FIRST_LATE]);
    Vectors.addTo(slopes[EFFICIENCY], -1 / (e * (1 + e)), slopes[LOG_FIRST_LATE]);
    slopes[LATE] = Vectors.scaled(1 / lateWeight(x), out.lateUmis);
    slopes[ERRORS] = new double[bins.count()];
    slopes[ERRORS][0] = bins.start(0) == 1 ? 1 : 0;
    slopes[OUTLIERS] = Outliers.law(bins, typicalSize);
    Vectors.addTo(out.errorUmis, x[ERRORS], slopes[ERRORS]);
    Vectors.addTo(out.outliers, x[OUTLIERS], slopes[OUTLIERS]);
    return out.summed();
  }

  @Override
  public Expectation expectBySize(double[] nuisances, double[] classWeights, SizeBins singleSizes) {
    double kept = data.keptReads();
    double[] unthinned = nuisances.clone();
    unthinned[LOG_UNIT] -= Math.log(kept);
    unthinned[ERRORS] /= kept;
    SizeTransform sizes = new SizeTransform(singleSizes.limit());
    return expect(unthinned, classWeights, singleSizes, sizes, data.typicalSize() / kept);
  }

  @Override
  public ReadFigures figures(double[] x, double[] classWeights) {
    return new ReadFigures(
        Math.exp(x[LOG_UNIT]) * (1 + keptInFirstCycle(x)) / data.keptReads(),
        x[EFFICIENCY],
        lateWeights(x)[0] / Vectors.sum(classWeights));
  }

  /** The chance that the first cycle makes a copy that keeps its UMI. */
  private static double keptInFirstCycle(double[] x) {
    return x[FIRST_EFFICIENCY] * (1 - x[LAG]);
  }

  /** Never quite 0, so that the late UMIs' shape can be had by dividing by it. */
  private static double lateWeight(double[] x) {
    return x[LATE] + 1e-7;
  }

  private static double[] lateWeights(double[] x) {
    double growth = Math.exp(x[LOG_GROWTH]);
    double[] weights = new double[AdapterPcr.LAST_CYCLE + 1];
    weights[0] = lateWeight(x) * Math.pow(growth, -PIVOT_CYCLE);
    for (int j = 1; j < weights.length; j++) {
      weights[j] = weights[j - 1] * growth;
    }
    double e1 = x[FIRST_EFFICIENCY];
    double e = x[EFFICIENCY];
    // Late UMIs come with new copies, of which a weak first cycle makes fewer.
    weights[0] *= Math.exp(x[LOG_FIRST_LATE]) * e1 * (1 + e) / (e * (1 + e1));
    return weights;
  }

  /** For any Poisson mixture, dP(size ≥ k) / d log(mean) = k·P(k). */
  private static double[] byLogReads(double[] bySize, SizeBins bins) {
    double[] slopes = new double[bins.count()];
    for (int bin = 0; bin < slopes.length; bin++) {
      double inflow = bins.start(bin) * bySize[bins.start(bin)];
      slopes[bin] += inflow;
      if (bin > 0) {
        slopes[bin - 1] -= inflow;
      }
    }
    return slopes;
  }

  private static double[] nonNegative(double[] chances) {
    for (int bin = 0; bin < chances.length; bin++) {
      chances[bin] = Math.max(0, chances[bin]);
    }
    return chances;
  }
}
