package org.umibranch.constants;

/** When a library is unlike the others of its run. */
public enum ComparisonLimit implements Constant {
  LEAST_OTHERS(5, "A figure is compared only if this many other libraries have it."),
  OUTLIER_P(
      0.002,
      "The p-value that marks a figure. With five figures, under 1% of like libraries get a mark."),
  LEAST_TARGETS(3, "Yields need this many targets in common, to tell a low one from a high one."),
  SHARE_SCATTER(0.005, "The least standard deviation between libraries, for `multi_strand_share`."),
  EFFICIENCY_SCATTER(0.04, "The same for `first_cycle_efficiency`."),
  CLUSTER_READ_SCATTER(0.04, "The same for `cluster_read_share`."),
  OFF_TARGET_SCATTER(0.05, "The same for the square root of `off_target_share`."),
  YIELD_SCATTER(0.2, "The same for the natural log of `target_yields`."),
  INPUT_YIELD_FACTOR(
      2.5,
      "The factor between a library's clusters for each stated copy and the usual that is"
          + " `input_yield`."),
  LEAST_EARLIER(3, "So many libraries of the baselines set the usual yield on their own."),
  DRIFT_FACTOR(2, "A run whose median yield is this far from the baselines' has drifted.");

  private final double value;
  private final String meaning;

  ComparisonLimit(double value, String meaning) {
    this.value = value;
    this.meaning = meaning;
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public String meaning() {
    return meaning;
  }
}
