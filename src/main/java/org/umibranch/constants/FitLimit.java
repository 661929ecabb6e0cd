package org.umibranch.constants;

/** Where cluster sizes can no longer be read off a histogram, and which histograms are pooled. */
public enum FitLimit implements Constant {
  LEAST_FAMILIES(100, "A target with fewer families is not fitted (`too_few_families`)."),
  MOST_READS_ALONE(
      0.8, "The most reads that may be alone in their family (`single_read_families`)."),
  LEAST_DEPTH(8, "The fewest reads per strand that tell one strand from two (`too_shallow`)."),
  LEAST_PEAK(
      0.7,
      "The least height of the main peak, relative to the lowest point at an eighth to a third of"
          + " its size (`no_peak`)."),
  MOST_MISFIT(
      0.02,
      "The most by which χ² may exceed what chance gives, per family"
          + " (`unexplained_family_sizes`)."),
  MISFIT_P(1e-6, "The p-value under which that excess counts."),
  MOST_CROWDING(0.5, "The most families that may be lost to clashing UMIs (`umi_space_filling`)."),
  FILTER_GAP(12, "Empty sizes that should hold this many families mark a filter on family size."),
  DIRECT_GAIN(8, "The deviance by which direct observation must beat the read model."),
  DIRECT_GAIN_PER_TARGET(2, "What each fitted target adds to that, since chance gains add up."),
  MOST_ERROR_READS(
      0.003,
      "With one strand per UMI, an error UMI may have this part of the typical family's reads on"
          + " average."),
  JACKPOT_TAIL(
      0.001,
      "Families are outsize from the size that this share of the clusters, or one cluster, should"
          + " reach."),
  WEAK_TARGET(0.1, "A target with less than this part of the typical target's families is weak."),
  MOST_UNCOUNTED(
      0.1,
      "A library has molecules if at most this share of its families is at targets without a"
          + " count."),
  TARGET_SCATTER(
      0.012,
      "The standard deviation by which the multi-strand shares of healthy targets may differ."),
  OUTLYING_P(
      0.01,
      "A target that differs from the others by more, with a p-value under this, is not pooled."),
  EDGE_FAMILIES(
      60,
      "The slope at a filter's edge is read off this many families. Under twice as many, no filter"
          + " is sought."),
  LARGEST_FITTED(
      12, "Families are fitted up to this many typical sizes, past the clusters of any protocol."),
  LEAST_REACH(30, "They are always fitted up to this many reads."),
  SIZE_RANGE(
      5000, "They are fitted down to the typical size divided by this, which bounds the work."),
  SMALLEST_IN_CHI2(4, "χ² starts at this size, since smaller families are mostly error UMIs."),
  // ErrorFamilies tabulates sizes up to three times this.
  MOST_ERROR_MEAN(10, "With one strand per UMI, error UMIs never average more reads than this."),
  SECOND_PEAK_SHARE(
      0.2, "Each of two amplicons in one histogram has at least this share of the families."),
  SUPPORTED_WIDTH(0.5, "A rate has the support `data` if its interval is at most this wide."),
  EMPTY_WIDTH(0.9, "If every interval is wider than this, the estimates of the rates are empty."),
  REFUTED_P(
      1e-4, "If no rates explain the clusters with this p-value, the intervals are empty too.");

  private final double value;
  private final String meaning;

  FitLimit(double value, String meaning) {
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
