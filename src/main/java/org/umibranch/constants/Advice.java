package org.umibranch.constants;

/** What a report advises or singles out. None of these changes a verdict. */
public enum Advice implements Constant {
  WORTHWHILE_GAIN(
      0.05, "Twice the reads are advised if they lower the detection limit by this share."),
  NOTABLY_WORSE(
      2, "A target is named if its detection limit is over this many times the library's."),
  WIDE_INTERVAL(2, "Molecules are given as a range if their interval spans more than this factor."),
  PLANNED_RECOVERY(
      0.95,
      "A plan asks for the reads that give this share of the `molecules_low` of endless reads.");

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
