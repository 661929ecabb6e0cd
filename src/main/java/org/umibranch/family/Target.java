package org.umibranch.family;

import java.util.List;
import java.util.Optional;

/**
 * The families of one amplicon, or of one off-target region.
 *
 * @param umiCrowding the estimated share of families that are lost by chance: they drew the UMI of
 *     another family of their group, or one near enough for error correction to merge the two.
 *     Judged from the UMIs' measured entropy. NaN where the input holds no UMI sequences.
 * @param uncorrected the reads per UMI before correction; equal to {@code sizes} if none was done
 *     here
 * @param umis those families whose UMIs are known
 * @param starts how most of its reads start: two ways if it is read from both ends, and none if it
 *     is no amplicon or the input does not tell
 * @param listed whether a list of all the amplicons has it, so that it is there even without reads
 * @param artefact what its reads are, if they come from no place
 */
public record Target(
    String name,
    boolean onTarget,
    FamilySizes sizes,
    double umiCrowding,
    FamilySizes uncorrected,
    UmiClashes clashes,
    FamilyUmis umis,
    List<TargetStart> starts,
    boolean listed,
    Optional<Artefact> artefact) {
  /** The name of the whole library among its targets. */
  public static final String ALL = "all";

  /** The name of the only target of a library that is not split up, which has no row of its own. */
  public static final String UNSPLIT = ALL;

  public Target {
    starts = List.copyOf(starts);
  }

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

  /** A target whose start is not known. */
  public Target(
      String name,
      boolean onTarget,
      FamilySizes sizes,
      double umiCrowding,
      FamilySizes uncorrected,
      UmiClashes clashes,
      FamilyUmis umis) {
    this(
        name,
        onTarget,
        sizes,
        umiCrowding,
        uncorrected,
        clashes,
        umis,
        List.of(),
        false,
        Optional.empty());
  }

  /** What one target among others is called, since it cannot go by the library's name. */
  public static String nameOfOne(String given) {
    return given.equals(ALL) ? "target all" : given;
  }

  /** Whether it holds all of its library's families, which may be those of several amplicons. */
  public boolean unsplit() {
    return name.equals(UNSPLIT);
  }

  public Target with(List<TargetStart> newStarts, boolean isListed, Optional<Artefact> kind) {
    return new Target(
        name, onTarget, sizes, umiCrowding, uncorrected, clashes, umis, newStarts, isListed, kind);
  }
}
