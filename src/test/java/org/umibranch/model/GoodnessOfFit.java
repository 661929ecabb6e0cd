package org.umibranch.model;

import java.util.Map;
import org.apache.commons.math3.special.Gamma;

/** Pearson's test of drawn outcomes against their law. */
public final class GoodnessOfFit {
  /** Each use would fail for one seed in 10,000 if the sampler were right. */
  public static final double FALSE_ALARM_RATE = 1e-4;

  private static final double LEAST_EXPECTED = 20;

  private GoodnessOfFit() {}

  /** Outcomes that are rare, or that the law leaves out, are pooled. */
  public static <K> double pValue(Map<K, Long> drawn, Map<K, Double> law) {
    long draws = drawn.values().stream().mapToLong(Long::longValue).sum();
    double restSeen = (double) draws;
    double restExpected = restSeen;
    double statistic = 0;
    int bins = 0;
    for (Map.Entry<K, Double> outcome : law.entrySet()) {
      double expected = draws * outcome.getValue();
      if (expected >= LEAST_EXPECTED && restExpected - expected >= LEAST_EXPECTED) {
        double seen = drawn.getOrDefault(outcome.getKey(), 0L).doubleValue();
        statistic += (seen - expected) * (seen - expected) / expected;
        restSeen -= seen;
        restExpected -= expected;
        bins++;
      }
    }
    statistic += (restSeen - restExpected) * (restSeen - restExpected) / restExpected;
    return Gamma.regularizedGammaQ(bins / 2.0, statistic / 2);
  }
}
