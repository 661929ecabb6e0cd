package org.umibranch.constants;

/** What {@code variants} takes for a site's target, a fitting count, and its background. */
public enum VariantLimit implements Constant {
  READ_REACH(
      500, "A site may belong to a target whose reads start up to this many bases before it."),
  START_SLACK(10, "Or up to this many bases after it, since some reads start earlier than most."),
  SAME_FAMILIES(
      0.01,
      "Sites that nothing else places go to a target with their families, to within this share."),
  OTHER_FAMILIES(0.03, "But only if every other such target differs by more than this share."),
  MOST_FAMILIES(
      1.25, "Counts fit a target if they have at most this many times its consensus families."),
  FEWEST_FAMILIES(0.75, "And, at its fullest site, at least this many times."),
  FALSE_CALL_CHANCE(0.05, "The chance of any false call that the test of a library allows."),
  NOISY_SITES(
      0.02,
      "The share of sites whose rate of errors may be anything. As many are capped when the others"
          + " get their gamma law."),
  NOISY_SHAPE(0.1, "The shape of the gamma law, with scale 1, of the rates at those sites."),
  LEAST_ERRORS(0.5, "The errors that a kind of change is taken to have if the normals show none."),
  LEAST_SHAPE(
      0.2,
      "The least shape of the other sites' law; the smaller it is, the more the sites differ."),
  MOST_SHAPE(2, "Its greatest shape.");

  private final double value;
  private final String meaning;

  VariantLimit(double value, String meaning) {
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
