package org.umibranch.family;

/**
 * The families of one amplicon, or of one off-target region.
 *
 * @param umiCrowding the estimated chance that a family's UMI was also drawn by another family of
 *     its group, or lies near enough to another's for error correction to merge them; judged from
 *     the UMIs' measured entropy. NaN where the input holds no UMI sequences.
 */
public record Target(String name, boolean onTarget, FamilySizes sizes, double umiCrowding) {
  /** The name of the whole library, and of the only target of one that is not split up. */
  public static final String ALL = "all";
}
