package org.umibranch.constants;

/** When a library lacks an amplicon of its panel. */
public enum PanelLimit implements Constant {
  LEAST_FAMILIES(
      50,
      "An amplicon needs this many families where it is, and as many must be due where it is"
          + " missed."),
  LEAST_SHARE(
      0.03, "A target is a stray below this share of the typical target's reads or families."),
  SOLID_SHARE(
      0.2, "Below this share, an amplicon is of a panel only if most of its libraries have it."),
  MOST_FOREIGN(0.5, "A target is leaked if over this share of its consensus families are foreign."),
  SIDE_START(
      0.5,
      "An unlisted target is a side start below this share of the reads of one within `far` on its"
          + " strand."),
  SAME_PANEL(
      0.75,
      "An amplicon is of a library's panel if those that have it also have over this share of that"
          + " library's amplicons, by size."),
  LOST_SHARE(0.05, "It is missing below this share of the reads that are due.");

  private final double value;
  private final String meaning;

  PanelLimit(double value, String meaning) {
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
