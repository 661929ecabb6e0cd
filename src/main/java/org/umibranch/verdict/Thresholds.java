package org.umibranch.verdict;

import java.util.Map;

/** The thresholds of one run. Only tests replace any of their values. */
public record Thresholds(Map<Threshold, Double> others) {
  public static final Thresholds STANDARD = new Thresholds(Map.of());

  public Thresholds {
    others = Map.copyOf(others);
  }

  double of(Threshold threshold) {
    return others.getOrDefault(threshold, threshold.value());
  }
}
