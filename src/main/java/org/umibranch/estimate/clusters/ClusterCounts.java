package org.umibranch.estimate.clusters;

import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.model.Rates;

/**
 * What is known of a library's count of each cluster size, with the healthy rates nearest to it.
 *
 * @param after on the clusters that were transferred
 * @param before the same for the barcoding, for which the transfer is inexact too
 * @param rates the healthy ones that fit best; the middle of their range where the shares allow
 */
public record ClusterCounts(
    QuadraticDeviance after,
    QuadraticDeviance before,
    ClusterClasses classes,
    HealthyRates healthy,
    boolean direct,
    Rates rates) {

  /** Takes the deviance as a histogram fit or pooling leaves it. */
  public static ClusterCounts of(
      QuadraticDeviance fitted,
      ClusterClasses classes,
      HealthyRates healthy,
      boolean direct,
      Priors priors) {
    QuadraticDeviance after =
        direct
            ? fitted
            : fitted.withReadError(priors.of(Prior.SHARE_ERROR), priors.of(Prior.CLUSTERS_ERROR));
    QuadraticDeviance before =
        classes.transfer() < 1 ? after.withTransferError(priors.of(Prior.TRANSFER_ERROR)) : after;
    Rates rates =
        RateLikelihood.ofShares(after, classes)
            .nearest(healthy.middle(), RateLikelihood.FAINT_PULL, healthy.region());
    return new ClusterCounts(after, before, classes, healthy, direct, rates);
  }

  /**
   * Under direct observation the noise is the branching process's own, and less than Poisson's. It
   * shrinks to nothing as the rates near 1, so it is taken at the lowest rates that still fit.
   */
  QuadraticDeviance withOwnNoise(QuadraticDeviance quadratic, HealthyRates range) {
    if (!direct) {
      return quadratic;
    }
    Rates noisy =
        RateLikelihood.ofShares(quadratic, classes).nearest(Rates.common(0.4), 0.5, range.region());
    return quadratic.withBranchingNoise(classes, noisy);
  }
}
