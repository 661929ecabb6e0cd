package org.umibranch.run.compare;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How one library stands among those of its protocol.
 *
 * @param comparedWith the most other libraries that any of its figures was held against; 0 if there
 *     were too few
 * @param usual the median of each figure that was compared
 * @param yieldAgainstBaseline its clusters for each stated copy, over the baselines'; NaN if
 *     unknown
 */
public record OutlierResult(
    int comparedWith,
    Map<Metric, Double> usual,
    List<Outlier> outliers,
    double yieldAgainstBaseline) {
  /**
   * A figure that stands apart.
   *
   * @param target empty for a figure of the whole library
   * @param usual for a target, the molecules that the library's other targets lead one to expect
   */
  public record Outlier(Metric metric, String target, double value, double usual) {}

  static final OutlierResult NOT_COMPARED = new OutlierResult(0, Map.of(), List.of(), Double.NaN);

  public OutlierResult {
    usual = Map.copyOf(usual);
    outliers = List.copyOf(outliers);
  }

  public boolean any() {
    return !outliers.isEmpty();
  }

  public boolean differsIn(Metric metric) {
    return outliers.stream().anyMatch(outlier -> outlier.metric() == metric);
  }

  /** The cell of the {@code unlike_others} column. */
  public String codes() {
    return outliers.stream()
        .map(outlier -> outlier.metric().code())
        .distinct()
        .collect(Collectors.joining(";"));
  }
}
