package org.umibranch.estimate.clusters;

import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Rates;

/** The observed cluster shares after transfer, held against the nearest healthy ones. */
public final class Comparison {
  /** In log units: wide enough only to settle the rates that the shares leave open. */
  private static final double TIE_BREAK_SD = 2;

  private final Evidence evidence;
  private final ClusterClasses classes;
  private final HealthyRates healthy;
  private final boolean direct;
  private final RateLikelihood likelihood;
  private final Rates rates;
  private final double[] observed;
  private final double[] exact;
  private final double statistic;
  private final NullLaw nullLaw;

  /** Takes evidence with Poisson noise, as a histogram fit or pooling leaves it. */
  public Comparison(Evidence fitted, ClusterClasses classes, HealthyRates healthy, boolean direct) {
    this.classes = classes;
    this.healthy = healthy;
    this.direct = direct;
    evidence = direct ? fitted : fitted.withReadModelDoubt();
    likelihood = RateLikelihood.ofShares(evidence, classes).withBranchingNoise(healthy);
    rates = likelihood.nearest(healthy.middle(), TIE_BREAK_SD, healthy.region());
    exact = Vectors.shares(classes.transferred(rates));
    FreeShares free = FreeShares.afterTransfer(evidence);
    observed = direct ? free.bestShares() : free.steadyShares();
    double leastHealthy = likelihood.best(healthy.region(), LogRates.of(rates)).value();
    statistic =
        Math.max(0, leastHealthy - FreeShares.afterTransfer(likelihood.evidence()).leastDeviance());
    nullLaw = NullLaw.at(likelihood, rates, healthy);
  }

  /** The chance that a healthy library's evidence lies this far from every healthy rate set. */
  public double pValue() {
    return nullLaw.pValue(statistic);
  }

  /** The p-value of a likelihood ratio that was computed from the histogram itself. */
  public double pValueOf(double likelihoodRatio) {
    return nullLaw.pValue(likelihoodRatio);
  }

  /** Total variation between the observed and the exact shares after transfer. */
  public double distance() {
    return Vectors.totalVariation(observed, exact);
  }

  /** The share of the clusters with several strands after transfer. */
  public double observedLargeShare() {
    return 1 - observed[0];
  }

  public double exactLargeShare() {
    return 1 - exact[0];
  }

  /** Whether the observed clusters are larger on average than the model's. */
  public boolean tooLarge() {
    double excess = 0;
    for (int c = 0; c < observed.length; c++) {
      excess += c * (observed[c] - exact[c]);
    }
    return excess > 0;
  }

  /** The healthy rates that fit best; the middle of the healthy range where the shares allow. */
  public Rates rates() {
    return rates;
  }

  Evidence evidence() {
    return evidence;
  }

  RateLikelihood likelihood() {
    return likelihood;
  }

  ClusterClasses classes() {
    return classes;
  }

  HealthyRates healthy() {
    return healthy;
  }

  boolean direct() {
    return direct;
  }

  double[] observedShares() {
    return observed;
  }

  double[] exactShares() {
    return exact;
  }

  NullLaw nullLaw() {
    return nullLaw;
  }
}
