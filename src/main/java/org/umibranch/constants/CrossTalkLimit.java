package org.umibranch.constants;

/** The numbers that decide what is reported as cross-talk. */
public enum CrossTalkLimit implements Constant {
  LARGE_FAMILY(
      0.3,
      "A family is large from this share of the size of the median read's family, at its target."),
  LEAST_LARGE(2, "A large family also has at least this many reads."),
  DWARFED(20, "A family is no source if another library has this many times its reads."),
  ARTEFACT_LIBRARIES(3, "A UMI is an artefact if it could be a source in this many libraries,"),
  ARTEFACT_SHARE(0.25, "and in this share of those that have its target."),
  CHAIN_FAMILIES(
      300,
      "A chain of fewer families takes in the library's others at that target, or else the run's."),
  CHANCE_MARGIN(1.15, "A pair is reported if it shares more than this multiple of chance,"),
  STANDARD_DEVIATIONS(6, "plus this many standard deviations,"),
  EXTRA_UMIS(3, "plus this many UMIs."),
  TWIN_SHARE(0.5, "Libraries are twins if each shares over this share of its large families."),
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
