package org.umibranch.constants;

/** When targets of two libraries are the same amplicon. */
public enum MatchingLimit implements Constant {
  SAME_START(15, "Aligned targets are one if their starts are this many bases apart, or fewer."),
  READ_SPAN(
      300,
      "A start with no strand may be the left end of a reverse read of up to this many bases."),
  PRIMER_BASES(
      20,
      "Unaligned targets are one if their starts overlap, or else begin with this many equal"
          + " bases."),
  LEAST_AGREEMENT(0.9, "Where a template varies, this share of its constant bases must agree.");

  private final double value;
  private final String meaning;

  MatchingLimit(double value, String meaning) {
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
