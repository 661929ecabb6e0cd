package org.umibranch.fit;

import java.util.List;
import java.util.Set;
import org.umibranch.family.Library;

/**
 * The outcome of the QC step for one library.
 *
 * @param observation the one that was used; {@code AUTO} if nothing could be fitted
 * @param whole target {@code all}: the evidence of every target, pooled
 * @param targets the named on-target regions in the library's order; empty if its only target is
 *     {@code all}
 * @param weakTargets the names of the targets with next to no families, which take no part in the
 *     estimates of the whole
 */
public record LibraryAssessment(
    Library library,
    FitSettings settings,
    Observation observation,
    Assessment whole,
    List<Assessment> targets,
    Set<String> weakTargets,
    ShareBands shareBands) {
  public LibraryAssessment {
    targets = List.copyOf(targets);
    weakTargets = Set.copyOf(weakTargets);
  }

  /** A library with no weak target, and no bands for its shares. */
  public LibraryAssessment(
      Library library,
      FitSettings settings,
      Observation observation,
      Assessment whole,
      List<Assessment> targets) {
    this(library, settings, observation, whole, targets, Set.of(), ShareBands.UNKNOWN);
  }

  /** The same library, with other conclusions. */
  public LibraryAssessment with(Assessment newWhole, List<Assessment> newTargets) {
    return new LibraryAssessment(
        library, settings, observation, newWhole, newTargets, weakTargets, shareBands);
  }
}
