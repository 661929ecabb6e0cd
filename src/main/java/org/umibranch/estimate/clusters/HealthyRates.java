package org.umibranch.estimate.clusters;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/** The rates that count as healthy: a range, or one set if the user fixed it. */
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

  /** The ordered rates in which each is at its lowest or its highest. */
  public List<Rates> corners() {
    Polytope ordered = region();
    double[] low = LogRates.of(lowest);
    double[] high = LogRates.of(highest);
    List<Rates> corners = new ArrayList<>();
    for (int raised = 0; raised < 1 << LogRates.COUNT; raised++) {
      double[] logs = new double[LogRates.COUNT];
      for (int i = 0; i < logs.length; i++) {
        logs[i] = (raised >> i & 1) == 0 ? low[i] : high[i];
      }
      if (ordered.contains(logs)) {
        corners.add(LogRates.toRates(logs));
      }
    }
    return corners;
  }

  /** The least and the greatest share of one-strand clusters when barcoding ends. */
  public Interval oneStrandShares(Barcoding barcoding) {
    DoubleSummaryStatistics shares =
        corners().stream()
            .mapToDouble(rates -> Vectors.shares(barcoding.expectedCounts(rates))[0])
            .summaryStatistics();
    return new Interval(Double.NaN, shares.getMin(), shares.getMax());
  }

  /** The rates this fraction of the way from some to others. */
  public static Rates between(Rates from, Rates to, double fraction) {
    double[] logs = LogRates.of(from);
    double[] top = LogRates.of(to);
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log((1 - fraction) * Math.exp(logs[i]) + fraction * Math.exp(top[i]));
    }
    return LogRates.toRates(logs);
  }

  public Rates middle() {
    return between(lowest, highest, 0.5);
  }
}
