package org.umibranch.family;

/**
 * The chances that two given molecules of a target draw UMIs that end in one family.
 *
 * @param equal that the two UMIs are the same
 * @param neighbouring that they are one mismatch apart and corrected, which joins them if one has
 *     about twice the other's reads or more
 */
public record UmiClashes(double equal, double neighbouring) {
  /** Also stands for UMIs that are not known. */
  public static final UmiClashes NONE = new UmiClashes(0, 0);

  /** The clashes among the same UMIs before correction. */
  public UmiClashes uncorrected() {
    return new UmiClashes(equal, 0);
  }
}
