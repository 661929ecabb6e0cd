package org.umibranch.run.crosstalk;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What one library took in from the others, which are named by their places in the run.
 *
 * @param leaks by source
 * @param sameLibrary the others that are this very library
 * @param otherPanels the others that have UMIs, but none at its targets, and so were not compared
 * @param commonShare of its large families, those that so many libraries have that they were not
 *     searched
 * @param leastRate the least read rate from the median source that would be found nine times in
 *     ten; NaN if unknown
 * @param leastCarriedShare the same for the share of that source's families that is carried over
 */
public record CrossTalk(
    Status status,
    List<Leak> leaks,
    List<ForeignFamily> foreign,
    List<Integer> sameLibrary,
    List<Integer> otherPanels,
    double commonShare,
    double leastRate,
    double leastCarriedShare) {

  /** Whether cross-talk could be told, or else why not. */
  public enum Status {
    TESTED,
    /** Its report is from an earlier release, or has lost its file of UMIs. */
    NO_FILE,
    /** Its input held no UMI sequences. */
    NO_UMIS,
    /** No other library has UMIs at its targets. */
    NO_SHARED_TARGET,
    /** Chance matches would hide a leak, or the others have too few large families to show one. */
    TOO_FEW_UMIS,
    /** It is one with another library, and nothing tells whose the families are. */
    SAME_LIBRARY,
    TOO_MANY_LIBRARIES
  }

  static CrossTalk without(Status status) {
    return new CrossTalk(
        status, List.of(), List.of(), List.of(), List.of(), 0, Double.NaN, Double.NaN);
  }

  public boolean tested() {
    return status == Status.TESTED;
  }

  /**
   * The consensus families that are foreign, by the sum of their probabilities; NaN if untested.
   */
  public double foreignFamilies() {
    return tested()
        ? Math.rint(leaks.stream().mapToDouble(Leak::foreignFamilies).sum())
        : Double.NaN;
  }

  /** The one that gave most foreign families, if there are any. */
  public Optional<Leak> largestLeak() {
    return leaks.stream()
        .max(Comparator.comparingDouble(Leak::foreignFamilies))
        .filter(leak -> foreignFamilies() > 0);
  }
}
