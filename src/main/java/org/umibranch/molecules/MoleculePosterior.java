package org.umibranch.molecules;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.umibranch.fit.Interval;

/**
 * The interval of a target's molecules, M = K / ρ. K counts the clusters that reach the cutoff, and
 * ρ, the clusters per molecule, depends on the rates and the transfer. Each point of the grid is
 * weighed by its prior, by the multi-strand share, and by the yield if the input is stated.
 */
final class MoleculePosterior {
  /** Standard deviation of ln(true / stated) for the input. */
  static final double INPUT_ERROR = 0.1;

  static final double Z = 1.96;

  /**
   * The density, over ln(true / stated), of an input that is simply wrong. It lets a yield that no
   * healthy rates explain fall back on the interval without an input.
   */
  private static final double WRONG_INPUT = 0.001;

  /** The detection limit rests on the low end, so the 5% left out lie mostly above the high end. */
  private static final double LOW_TAIL = 0.005;

  private static final double LEVEL = 0.95;

  /** The molecules, and a point at which K / ρ is near their estimate. */
  record Result(Interval molecules, RateGrid.Point point) {}

  /**
   * One point of the grid, held against the target.
   *
   * @param logWeight before the yield is heard
   * @param yieldGap ln(counted / expected clusters); 0 unless the input is stated
   */
  private record Candidate(
      RateGrid.Point point, double logMolecules, double logWeight, double yieldGap) {}

  private final CountedClusters counted;
  private final double seenClusters;
  private final boolean inputStated;
  private final List<Candidate> candidates;

  /** Of ln K. */
  private final double countVariance;

  /** Of ln M at known rates and K: molecules differ in how many clusters they have. */
  private final double chanceVariance;

  /**
   * Holds every point of the grid against the target.
   *
   * @param seenClusters K, above 0
   * @param yieldAt what a copy leaves among those clusters, given the transfer
   */
  MoleculePosterior(
      CountedClusters counted,
      double seenClusters,
      DoubleFunction<CopyYield> yieldAt,
      RateGrid grid,
      OptionalDouble inputCopies) {
    this.counted = counted;
    this.seenClusters = seenClusters;
    inputStated = inputCopies.isPresent();
    Interval clusters = counted.clusters();
    countVariance = Math.pow(Math.log(clusters.high() / clusters.low()) / (2 * Z), 2);
    // The clusters' interval may lean to one side, as when it spans two readings of the peaks.
    double lean = Math.sqrt(clusters.high() * clusters.low()) / clusters.estimate();
    double perCopy = lean * counted.coverage().clusters() / inputCopies.orElse(Double.NaN);
    Interval share = withinReach(counted.multiStrandShare(), grid);
    Map<Double, CopyYield> yields = new HashMap<>();
    candidates =
        grid.points().stream()
            .map(
                point -> {
                  CopyYield copy = yields.computeIfAbsent(point.transfer(), yieldAt::apply);
                  return new Candidate(
                      point,
                      Math.log(lean * seenClusters / copy.clustersPerMolecule(point.rates())),
                      point.logPrior() - deviance(share, point.multiStrandShare()) / 2,
                      inputStated ? Math.log(perCopy / point.clustersPerCopy()) : 0);
                })
            .toList();
    Candidate typical = candidates.get(candidates.size() / 2);
    chanceVariance =
        yields.get(typical.point().transfer()).relativeVariance(typical.point().rates())
            / Math.max(1, Math.exp(typical.logMolecules()));
  }

  Result result() {
    LogHistogram posterior = posterior();
    // Clusters that were surely seen come from at least one molecule.
    double fewest = Math.min(1, seenClusters);
    double low = Math.max(fewest, posterior.quantile(LOW_TAIL));
    // Without an input the truth may be anywhere in a wide range, whose middle errs least at worst.
    double middle =
        inputStated ? posterior.quantile(0.5) : Math.sqrt(low * posterior.quantile(1 - LOW_TAIL));
    double estimate = Math.max(low, middle);
    double high =
        counted.weakBarcoding()
            ? seenClusters * counted.clusters().high() / counted.clusters().estimate()
            : posterior.quantile(LOW_TAIL + LEVEL);
    double logEstimate = Math.log(estimate);
    Candidate nearest =
        candidates.stream()
            .min(Comparator.comparingDouble(each -> Math.abs(each.logMolecules() - logEstimate)))
            .orElseThrow();
    return new Result(new Interval(estimate, low, Math.max(estimate, high)), nearest.point());
  }

  private LogHistogram posterior() {
    double gapVariance = countVariance + INPUT_ERROR * INPUT_ERROR + chanceVariance;
    // This much of a gap in the yield is put down to an error in the count.
    double blamed = countVariance / gapVariance;
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Candidate each : candidates) {
      range.accept(each.logMolecules());
      range.accept(each.logMolecules() - blamed * each.yieldGap());
    }
    double sd = Math.sqrt(countVariance + chanceVariance);
    LogHistogram withoutInput = new LogHistogram(range.getMin(), range.getMax(), sd);
    LogHistogram withInput = withoutInput.blank();
    double best = candidates.stream().mapToDouble(Candidate::logWeight).max().orElseThrow();
    for (Candidate each : candidates) {
      double weight = Math.exp(each.logWeight() - best);
      withoutInput.add(each.logMolecules(), weight * WRONG_INPUT);
      if (inputStated) {
        double gap = each.yieldGap();
        double density =
            Math.exp(-gap * gap / gapVariance / 2) / Math.sqrt(2 * Math.PI * gapVariance);
        withInput.add(each.logMolecules() - blamed * gap, weight * density);
      }
    }
    LogHistogram both = withoutInput.blank();
    both.addBlurred(withoutInput, sd);
    both.addBlurred(withInput, Math.sqrt(countVariance * (1 - blamed) + chanceVariance));
    return both;
  }

  /**
   * Good real libraries can show a share that no healthy rates give. Moved to the nearest that they
   * do give, it cannot pin the rates to the very edge of their range.
   */
  private static Interval withinReach(Interval share, RateGrid grid) {
    double nearest = Math.max(grid.leastShare(), Math.min(grid.mostShare(), share.estimate()));
    double half = Math.max(share.high() - share.estimate(), share.estimate() - share.low());
    return new Interval(nearest, nearest - half, nearest + half);
  }

  private static double deviance(Interval share, double expected) {
    double z = Z * (expected - share.estimate()) / (share.high() - share.estimate());
    return Double.isFinite(z) ? z * z : 0;
  }
}
