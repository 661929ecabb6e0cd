package org.umibranch.estimate.clusters;

import org.umibranch.estimate.solve.Polytope;
import org.umibranch.fit.FitSettings;
import org.umibranch.model.Rates;

/** The rates that the restricted fit may take: a range, or one set if the user fixed it. */
public record HealthyRates(Rates lowest, Rates highest) {
  public static HealthyRates of(FitSettings settings) {
    return settings
        .rates()
        .map(fixed -> new HealthyRates(fixed, fixed))
        .orElseGet(() -> new HealthyRates(settings.minRates(), Rates.PERFECT));
  }

  public Polytope region() {
    return LogRates.between(lowest, highest);
  }

  /** The rates this fraction of the way from the lowest to the highest. */
  public Rates along(double fraction) {
    double[] logs = LogRates.of(lowest);
    double[] top = LogRates.of(highest);
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log((1 - fraction) * Math.exp(logs[i]) + fraction * Math.exp(top[i]));
    }
    return LogRates.toRates(logs);
  }

  public Rates middle() {
    return along(0.5);
  }
}
