package org.umibranch.estimate;

import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.clusters.Transfer;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.model.Rates;

/**
 * The one rule for whether a stated input fits. N clusters need N / c copies, where c is what one
 * copy leaves after transfer. The input fits if healthy rates can give that, with N anywhere in its
 * interval, and the transfer and the input each off by up to two standard errors.
 */
public enum StatedInput {
  FITS,
  /** The copies would give more clusters, even at the lowest healthy rates. */
  YIELD_TOO_LOW,
  /** They would give fewer, even at the highest. */
  YIELD_TOO_HIGH;

  /** Takes the copies that the clusters need. */
  public static StatedInput of(double stated, Interval needed, Priors priors) {
    if (stated / slack(priors) > needed.high()) {
      return YIELD_TOO_LOW;
    }
    return stated * slack(priors) < needed.low() ? YIELD_TOO_HIGH : FITS;
  }

  /** The factor by which a stated input may be off, either way. */
  public static double slack(Priors priors) {
    return Math.exp(priors.of(Prior.MOST_ERRORS) * priors.of(Prior.INPUT_ERROR));
  }

  /** The copies that so many clusters need, from the highest healthy rates to the lowest. */
  public static Interval copiesNeeded(
      double fewestClusters, double mostClusters, FitSettings settings, Priors priors) {
    HealthyRates healthy = HealthyRates.of(settings);
    double slip =
        settings.transfer() < 1
            ? Math.exp(priors.of(Prior.MOST_ERRORS) * priors.of(Prior.TRANSFER_ERROR))
            : 1;
    return new Interval(
        Double.NaN,
        fewestClusters / perCopy(settings, healthy.highest(), slip),
        mostClusters / perCopy(settings, healthy.lowest(), 1 / slip));
  }

  private static double perCopy(FitSettings settings, Rates rates, double slip) {
    double transfer = Math.min(1, settings.transfer() * slip);
    return Vectors.sum(Transfer.of(settings.barcoding().expectedCounts(rates), transfer));
  }
}
