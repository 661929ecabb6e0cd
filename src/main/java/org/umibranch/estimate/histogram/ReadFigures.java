package org.umibranch.estimate.histogram;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.solve.ChiSquare;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.Interval;

/**
 * What a fit says besides the cluster shares. Adapter PCR's figures are NaN under direct
 * observation.
 *
 * @param clusters the families that are put down to clusters
 * @param depth mean reads per strand
 * @param clusterReadShare the share of the reads that lie in clusters
 * @param clashShare the share of the clusters that are lost by merging with another cluster
 */
public record ReadFigures(
    long reads,
    Interval clusters,
    Interval depth,
    Interval firstEfficiency,
    double efficiency,
    double spread,
    double clusterReadShare,
    double clashShare) {

  /** The figures of several targets together: sums, or means weighted by the clusters. */
  public static ReadFigures pooled(List<ReadFigures> parts, Priors priors) {
    double clusters = sum(parts, part -> part.clusters.estimate());
    long reads = parts.stream().mapToLong(ReadFigures::reads).sum();
    ToDoubleFunction<ReadFigures> weight = part -> part.clusters.estimate() / clusters;
    double depth =
        meanByClusters(parts, part -> part.depth.estimate(), part -> part.clusters.estimate());
    double shared = priors.of(Prior.SHARED_ERROR);
    Interval first =
        combined(
            parts,
            ReadFigures::firstEfficiency,
            weight,
            priors.of(Prior.FIRST_CYCLE_EFFICIENCY_ERROR),
            shared);
    return new ReadFigures(
        reads,
        combined(
            parts,
            ReadFigures::clusters,
            part -> 1,
            priors.of(Prior.CLUSTERS_ERROR) * clusters,
            shared),
        combined(parts, ReadFigures::depth, weight, priors.of(Prior.DEPTH_ERROR) * depth, shared),
        new Interval(Math.min(1, first.estimate()), first.low(), Math.min(1, first.high())),
        sum(parts, part -> weight.applyAsDouble(part) * part.efficiency),
        sum(parts, part -> weight.applyAsDouble(part) * part.spread),
        sum(parts, part -> part.clusterReadShare * (double) part.reads) / (double) reads,
        sum(parts, part -> weight.applyAsDouble(part) * part.clashShare));
  }

  /** A library's depth from those of its targets, in a report and in a plan. */
  public static <T> double meanByClusters(
      List<T> targets, ToDoubleFunction<T> depth, ToDoubleFunction<T> clusters) {
    return targets.stream()
            .mapToDouble(one -> depth.applyAsDouble(one) * clusters.applyAsDouble(one))
            .sum()
        / targets.stream().mapToDouble(clusters).sum();
  }

  /**
   * The targets' own errors average out. Those that they share do not: the model's, and the pull of
   * the priors, which is strongest where the intervals are widest.
   */
  private static Interval combined(
      List<ReadFigures> parts,
      Function<ReadFigures, Interval> figure,
      ToDoubleFunction<ReadFigures> weight,
      double modelSd,
      double shared) {
    double estimate = 0;
    double[] below = new double[parts.size()];
    double[] above = new double[parts.size()];
    for (int i = 0; i < below.length; i++) {
      Interval own = figure.apply(parts.get(i));
      double w = weight.applyAsDouble(parts.get(i));
      estimate += w * own.estimate();
      below[i] = w * (own.estimate() - own.low());
      above[i] = w * (own.high() - own.estimate());
    }
    return new Interval(
        estimate,
        Math.max(0, estimate - reach(below, modelSd, shared)),
        estimate + reach(above, modelSd, shared));
  }

  private static double reach(double[] reaches, double modelSd, double shared) {
    return Math.sqrt(
        (1 - shared * shared) * Vectors.dot(reaches, reaches)
            + Math.pow(shared * Vectors.sum(reaches), 2)
            + ChiSquare.CUTOFF * modelSd * modelSd);
  }

  private static double sum(List<ReadFigures> parts, ToDoubleFunction<ReadFigures> value) {
    return parts.stream().mapToDouble(value).sum();
  }
}
