package org.umibranch.constants;

/** What a report advises or singles out. None of these changes a verdict. */
public enum Advice implements Constant {
  WORTHWHILE_GAIN(
      0.2,
      "Twice the reads are advised if they lower the calling limit by this share. A plan gives up"
          + " this share of the molecules for fewer cycles."),
  NOTABLY_WORSE(2, "A target is named if its calling limit is over this many times the library's."),
  WIDE_INTERVAL(2, "Molecules are given as a range if their interval spans more than this factor."),
  NEAR_LIMIT(0.05, "Shares are called near 2^-m if that of one strand is within this of a half."),
  PLANNED_RECOVERY(
      0.95, "A plan asks for the reads that find this share of the molecules that have a cluster."),
  MOST_PLANNED_READS(
      4, "To reach a limit with a given input, it asks for up to this many times those reads."),
  TOP_UP_DEPTH(11, "The reads per strand that a library which is too shallow is topped up to."),
  ONE_STRAND_TOP_UP(2.3, "The same with one strand per UMI."),
  LEAK_SPOILS_FIT(0.03, "The least foreign share that may be why a library did not pass."),
  LEAST_TOP_UP(1.2, "A top-up makes at least this many times the reads."),
  MOST_TOP_UP(
      10,
      "A limit that this many times the reads of a judged library would not reach is out of"
          + " reach."),
  TOP_UP_MARGIN(
      0.05, "A top-up aims this far beyond the limit or the molecules that are asked for."),
  LEAST_REPEATS(
      10, "With fewer reads that repeat a UMI, nothing tells whether more reads would help.");

  private final double value;
  private final String meaning;

  Advice(double value, String meaning) {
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
