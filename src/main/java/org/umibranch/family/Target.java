package org.umibranch.family;

/**
 * The families of one amplicon, or of one off-target region.
 *
 * @param umiCrowding the estimated share of families that are lost by chance: they drew the UMI of
 *     another family of their group, or one near enough for error correction to merge the two.
 *     Judged from the UMIs' measured entropy. NaN where the input holds no UMI sequences.
 * @param uncorrected the reads per UMI before correction; equal to {@code sizes} if none was done
 *     here
 * @param umis those families whose UMIs are known
 */
public record Target(
    String name,
    boolean onTarget,
    FamilySizes sizes,
    double umiCrowding,
    FamilySizes uncorrected,
    UmiClashes clashes,
    FamilyUmis umis) {
  /** The name of the whole library, and of the only target of one that is not split up. */
  public static final String ALL = "all";

  /** A target whose families were not corrected here. */
  public Target(String name, boolean onTarget, FamilySizes sizes, double umiCrowding) {
    this(name, onTarget, sizes, umiCrowding, sizes);
  }

  /** A target whose chances of a clash are not known. */
  public Target(
      String name,
      boolean onTarget,
      FamilySizes sizes,
      double umiCrowding,
      FamilySizes uncorrected) {
    this(name, onTarget, sizes, umiCrowding, uncorrected, UmiClashes.NONE);
  }

  /** A target whose UMIs are not known. */
  public Target(
      String name,
      boolean onTarget,
      FamilySizes sizes,
      double umiCrowding,
      FamilySizes uncorrected,
      UmiClashes clashes) {
    this(name, onTarget, sizes, umiCrowding, uncorrected, clashes, FamilyUmis.NONE);
  }
}
