package org.umibranch.constants;

/**
 * Every hand-set number that turns an estimate into a verdict. The manual's table is made of it.
 */
public enum Threshold implements Constant {
  TOLERANCE_ABOVE(
      0.06,
      "The least distance that is a WARN if clusters are too large. One more cycle makes about this"
          + " in SiMSen-seq."),
  TOLERANCE_BELOW(0.02, "The same if they are too small. One cycle fewer makes 0.04."),
  TOLERANCE_SHARE(0.2, "Either tolerance is at least this part of the healthy multi-strand share."),
  FAIL_FACTOR(1.5, "A FAIL needs this many tolerances."),
  WARN_P(0.05, "A WARN for the shares needs a p-value under this."),
  SMALL_LIBRARY(
      1200, "Under this many clusters, chance alone can carry the shares past their tolerance."),
  SMALL_SHALLOW_LIBRARY(3000, "The same under the advised depth."),
  SMALL_WARN_P(0.005, "A WARN then needs a p-value under this."),
  FAIL_P(1e-4, "A FAIL needs one under this, and so does `jackpot_families`."),
  TESTS_PER_TARGET(5, "In a panel, each further target counts as this many tests."),
  LEAST_CLUSTERS(400, "Any verdict on the shares needs this many clusters (`too_few_families`)."),
  MOST_JACKPOTS(
      0.002,
      "The most outsize families for each cluster, beyond those expected (`jackpot_families`)."),
  MOST_CLASHES(
      0.1, "The most clusters that may be lost by merging with another (`umi_space_filling`)."),
  LEAST_CLUSTER_READS(0.25, "The least `cluster_read_share` (`few_reads_in_clusters`)."),
  LEAST_CONSENSUS_READS(
      0.5,
      "With one strand per UMI, the least share of the reads in families of 3 or more"
          + " (`too_shallow`)."),
  SECOND_PEAK_GAIN(
      0.003,
      "With one strand per UMI, the deviance per family by which two depths must fit better than"
          + " one (`unexplained_family_sizes`)."),
  ONE_STRAND(
      0.03,
      "The multi-strand share that real libraries with one strand per UMI can show"
          + " (`both_primers_not_stated`). At the advised depth, chance does not bring a small"
          + " library under it."),
  ADVISED_DEPTH(15, "The reads per strand that plans aim at, well past the least depth."),
  LEAST_COPIES(
      0.05, "Without stated copies, the fewest that the clusters may imply (`yield_too_low`).");

  private final double value;
  private final String meaning;

  Threshold(double value, String meaning) {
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
