package org.umibranch.constants;

import java.util.Map;

/** The thresholds of one run. Only tests replace any of their values. */
public record Thresholds(Map<Threshold, Double> others) {
  public static final Thresholds STANDARD = new Thresholds(Map.of());

  public Thresholds {
    others = Map.copyOf(others);
  }

  public double of(Threshold threshold) {
    return others.getOrDefault(threshold, threshold.value());
  }

  /** A lone target rarely uses up its false-alarm rate, but the worst of many small ones does. */
  public int tests(long targets) {
    return 1 + (int) (of(Threshold.TESTS_PER_TARGET) * (double) Math.max(0, targets - 1));
  }
}
