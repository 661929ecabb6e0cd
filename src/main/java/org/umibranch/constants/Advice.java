package org.umibranch.constants;

/** What a report advises or singles out. None of these changes a verdict. */
public enum Advice implements Constant {
  WORTHWHILE_GAIN(
      0.2, "Twice the reads are advised if they lower the calling limit by this share."),
  NOTABLY_WORSE(2, "A target is named if its calling limit is over this many times the library's."),
  WIDE_INTERVAL(2, "Molecules are given as a range if their interval spans more than this factor."),
  PLANNED_RECOVERY(
      0.95, "A plan asks for the reads that find this share of the molecules that have a cluster."),
  MOST_PLANNED_READS(
      4, "To reach a limit with a given input, it asks for up to this many times those reads.");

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
