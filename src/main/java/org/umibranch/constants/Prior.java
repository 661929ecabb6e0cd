package org.umibranch.constants;

/** What the fit takes as known before it sees a library, and the errors that it allows for. */
public enum Prior implements Constant {
  FIRST_CYCLE_EFFICIENCY(
      0.6, "Mean of the normal prior on *e*₁, the efficiency of adapter PCR's first cycle."),
  FIRST_CYCLE_EFFICIENCY_SD(0.18, "Its standard deviation."),
  EFFICIENCY(0.92, "Mean of the normal prior on *e*, that of its later cycles."),
  EFFICIENCY_SD(0.08, "Its standard deviation."),
  SPREAD_SCALE(0.1, "Scale of the Cauchy prior on the spread *s*, whose centre is 0."),
  ONE_STRAND_SPREAD_SCALE(
      0.5, "The same with one strand per UMI, where a broad peak cannot be clusters of two."),
  GROWTH_SD(0.4, "Standard deviation of the normal prior on log *g*, whose mean is 0."),
  FIRST_LATE_SD(0.2, "The same for log *b*, which ties the first cycle's late UMIs to the trend."),
  USUAL_LATE(
      0.35, "Up to this many late UMIs for each cluster may arise in the first cycle at no cost."),
  SURPLUS_LATE_SD(
      0.2, "Standard deviation of the normal prior on the log of any surplus over that."),
  MOST_OUTLIERS(
      0.25,
      "The most outliers for each cluster; with no bound they could stand in for the main peak."),
  PROTOCOL_SCALE(0.05, "The distance from healthy shares at which a fit's weight is halved."),
  BIN_ERROR(0.02, "Relative error allowed to the read model in each bin of family sizes."),
  SHARE_ERROR(0.006, "Error of the multi-strand share that more data would not remove."),
  CLUSTERS_ERROR(0.025, "The same for the clusters, relative to their number."),
  DEPTH_ERROR(0.02, "The same for the depth, relative to it."),
  FIRST_CYCLE_EFFICIENCY_ERROR(0.02, "The same for *e*₁."),
  TRANSFER_ERROR(0.08, "Relative error of a transfer under 1, which is a pipetted volume."),
  SHARED_ERROR(
      0.5,
      "The part of a target's error in clusters, depth and *e*₁ that a panel's other targets have"
          + " too."),
  SHARED_SHARE_ERROR(0.35, "The same for the multi-strand share."),
  PANEL_HANDICAP(0.2, "The part of the protocol prior that each further target of a panel adds."),
  INPUT_ERROR(0.1, "Relative error of a stated input."),
  RATE_REACH(
      0.65,
      "Molecules and copies are weighed down to this part of the lowest healthy r1 to r4, since"
          + " good libraries lie at that floor."),
  MOST_TAGGING_GROWTH(
      1.4,
      "Late UMIs that grow by up to this much a cycle are all first taggings; none are at 1 +"
          + " *e*."),
  LOW_END_TAGGINGS(
      0.5, "The part of the first taggings that `molecules_low` takes; the rest count as copies."),
  LOW_TAIL(0.005, "The weight under `molecules_low`. It is small because the limit rests on it."),
  HIGH_TAIL(0.025, "The weight over `molecules_high`."),
  MOST_ERRORS(2, "A stated input, and a transfer, are off by at most this many of their errors.");

  private final double value;
  private final String meaning;

  Prior(double value, String meaning) {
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
