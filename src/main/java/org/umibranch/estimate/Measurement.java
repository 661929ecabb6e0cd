package org.umibranch.estimate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.Comparison;
import org.umibranch.estimate.clusters.Evidence;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.histogram.HistogramFit;
import org.umibranch.estimate.histogram.Jackpots;
import org.umibranch.estimate.histogram.Misfit;
import org.umibranch.estimate.histogram.Mixture;
import org.umibranch.estimate.histogram.SizeCurve;
import org.umibranch.fit.FittedCurve;

/**
 * All that the fits of one target, or of several pooled, give to judge by.
 *
 * @param clusters the families that are put down to clusters
 * @param misfit of the restricted fit, whose curve is {@code curve}
 * @param freeMisfit what is left with free shares
 * @param rejected whether the figures and the evidence are the free fit's
 */
public record Measurement(
    boolean direct,
    long reads,
    double depth,
    double adapterEfficiency,
    double clusters,
    double clusterReadShare,
    Misfit misfit,
    Misfit freeMisfit,
    Jackpots jackpots,
    FittedCurve curve,
    Evidence evidence,
    Comparison comparison,
    boolean rejected,
    double pValue) {

  /** Below this p-value the free fit describes the target; above it, the restricted one. */
  public static final double RESTRICTED_HOLDS = 0.01;

  /**
   * The figures come from the restricted fit unless the histogram rejects it. A free fit wanders
   * among near-ties, and its errors would add up over the targets of a panel.
   */
  public static Measurement of(
      HistogramFit fit, ClusterClasses classes, HealthyRates healthy, int tests) {
    Mixture mixture = fit.restricted();
    SizeCurve restrictedCurve = fit.curveOf(mixture);
    SizeCurve curve = restrictedCurve;
    Evidence evidence = mixture.evidence();
    Comparison comparison = new Comparison(evidence, classes, healthy, fit.direct());
    Misfit freeMisfit = fit.freeMisfit();
    // Real histograms scatter a little more than Poisson counts do; the ratio must not feed on it.
    double scatter = !fit.direct() && freeMisfit.perDegree() > 1 ? freeMisfit.perDegree() : 1;
    double pValue = comparison.pValueOf(fit.likelihoodRatio() / scatter);
    boolean rejected = pValue * tests < RESTRICTED_HOLDS;
    if (rejected) {
      mixture = fit.free();
      curve = fit.curveOf(mixture);
      evidence = mixture.evidence();
      comparison = new Comparison(evidence, classes, healthy, fit.direct());
    }
    // Only the histogram's own ratio sees aliases, and only the comparison knows the cluster
    // counts' covariance and the read model's doubt; through the read model both must object.
    pValue = fit.direct() ? comparison.pValue() : Math.max(pValue, comparison.pValue());
    return new Measurement(
        fit.direct(),
        fit.sizes().reads(),
        mixture.figures().depth(),
        mixture.figures().adapterEfficiency(),
        curve.clusterFamilies(),
        curve.clusterReadShare(fit.sizes()),
        fit.misfitOf(restrictedCurve),
        freeMisfit,
        Jackpots.of(fit.sizes(), curve),
        restrictedCurve,
        evidence,
        comparison,
        rejected,
        pValue);
  }

  /**
   * Pools the evidence of several targets; their histograms differ in depth and are never added.
   */
  public static Measurement pooled(
      List<Measurement> parts, ClusterClasses classes, HealthyRates healthy) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    boolean direct = parts.get(0).direct();
    // A few deviant targets are flagged by themselves, and must not drag the rest along.
    boolean rejected = 2 * parts.stream().filter(Measurement::rejected).count() > parts.size();
    Evidence evidence =
        Evidence.pooled(
            parts.stream()
                .filter(part -> part.rejected == rejected)
                .map(Measurement::evidence)
                .toList());
    Comparison comparison = new Comparison(evidence, classes, healthy, direct);
    return new Measurement(
        direct,
        parts.stream().mapToLong(Measurement::reads).sum(),
        mean(parts, Measurement::depth, Measurement::clusters),
        mean(parts, Measurement::adapterEfficiency, Measurement::clusters),
        parts.stream().mapToDouble(Measurement::clusters).sum(),
        mean(parts, Measurement::clusterReadShare, part -> (double) part.reads()),
        parts.stream().map(Measurement::misfit).reduce(Misfit::plus).orElseThrow(),
        parts.stream().map(Measurement::freeMisfit).reduce(Misfit::plus).orElseThrow(),
        parts.stream().map(Measurement::jackpots).reduce(Jackpots::plus).orElseThrow(),
        FittedCurve.sum(parts.stream().map(Measurement::curve).toList()),
        evidence,
        comparison,
        rejected,
        comparison.pValue());
  }

  private static double mean(
      List<Measurement> parts,
      ToDoubleFunction<Measurement> value,
      ToDoubleFunction<Measurement> weight) {
    return parts.stream().mapToDouble(p -> value.applyAsDouble(p) * weight.applyAsDouble(p)).sum()
        / parts.stream().mapToDouble(weight).sum();
  }
}
