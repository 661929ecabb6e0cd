package org.umibranch.constants;

/** The numbers that decide what is reported as cross-talk. */
public enum CrossTalkLimit implements Constant {
  LARGE_FAMILY(
      0.3,
      "A family is large from this share of the size of the median read's family, at its target."),
  LEAST_LARGE(2, "A large family also has at least this many reads."),
  DWARFED(20, "A family is no source if another library has this many times its reads."),
  ARTEFACT_LIBRARIES(3, "A UMI is an artefact if it could be a source in this many libraries,"),
  ARTEFACT_SHARE(0.25, "and in this share of those that have its target,"),
  MOST_ARTEFACTS(100, "unless each of them has over this many such UMIs at one target."),
  CHAIN_FAMILIES(
      300,
      "A chain of fewer families takes in the library's others at that target, or else the run's."),
  CHANCE_MARGIN(1.15, "A pair is reported if it shares more than this multiple of chance,"),
  STANDARD_DEVIATIONS(6, "plus this many standard deviations,"),
  EXTRA_UMIS(3, "plus this many UMIs."),
  CLOSE_FAMILIES(
      0.25, "A pair gets the test of a pair if one has this share of the other's large families,"),
  CLOSE_READS(
      0.1, "or this share of its reads in them, or if too many families are large in both."),
  NEARLY_ALL(0.85, "In that test, this share of the families that the depths allow is nearly all."),
  MOST_CROWDED(
      0.5, "That is scaled by the share of UMIs with no neighbour, but by no less than this."),
  CROWDED_MARGIN(2, "One library must then exceed it by this multiple of the root of its UMIs."),
  FEWEST_IN_ONE(10, "Two libraries that are one have at least this many UMIs in common,"),
  SPLIT_BINOMIALLY(0.65, "and in this share of them the reads are split about as all reads are:"),
  LANE_SCATTER(2.5, "the squared deviation is within this many times the binomial variance,"),
  LANE_RATE_VARIANCE(0.005, "plus this share of that variance's square."),
  LEAST_SLOPE(
      0.5,
      "A leak's reads scatter as little, or grow with the source's at this share of its rate,"),
  SLOPE_ERRORS(3, "and by this many standard errors."),
  CLEARLY_MORE(
      0.05, "Where either library could have given, their shares must differ by this much."),
  FAINT(
      0.3, "A control with under this share of a library's reads, and nothing else, took a leak."),
  SMALL_CONTROL(
      0.5,
      "A control with under this share of a sample's large families received their carry-over."),
  LEAK_MARGIN(2, "A leak accounts for a family of up to this many times (its mean + 2) reads."),
  LEAST_LEAKED_READS(
      0.25, "A source's small family is followed if it leaks this many reads on average."),
  UNEVEN_UMIS(3, "From this φ on, the UMIs that libraries share are taken for those of a list."),
  MOST_HOPPING(0.1, "A higher read rate is put down to a mix-up, not to the sequencer."),
  MOST_COMMON(
      0.05,
      "The run's page warns if this share of a library's large families are artefacts or of a"
          + " list."),
  LEAK_CLUMPING(0.2, "The variance of a family's leaked reads exceeds their mean by this share,"),
  RATE_VARIANCE(0.1, "and by this share of the mean's square."),
  ODD_SIZES(0.2, "The share of carried families that may have any size, evenly on a log scale."),
  CARRIED_READS(
      2, "A carry-over has this many times the reads of a leak that reaches as many families."),
  TESTABLE_SHARE(
      0.2,
      "A pair can be tested if a leak from this share of the source's large families would be"
          + " found nine times in ten."),
  MOST_LIBRARIES(2000, "A run with more libraries is not searched."),
  LEAST_PARTNERS(
      2, "The other libraries needed to measure φ, since one could be the source of a carry-over.");

  private final double value;
  private final String meaning;

  CrossTalkLimit(double value, String meaning) {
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
