package org.umibranch.fit;

import java.util.List;
import org.umibranch.family.Library;

/**
 * The outcome of the QC step for one library.
 *
 * @param observation the one that was used; {@code AUTO} if nothing could be fitted
 * @param whole target {@code all}: the evidence of every target, pooled
 * @param targets the named on-target regions in the library's order; empty if its only target is
 *     {@code all}
 */
public record LibraryAssessment(
    Library library,
    FitSettings settings,
    Observation observation,
    Assessment whole,
    List<Assessment> targets) {
  public LibraryAssessment {
    targets = List.copyOf(targets);
  }

  /** The same library, with other conclusions. */
  public LibraryAssessment with(Assessment newWhole, List<Assessment> newTargets) {
    return new LibraryAssessment(library, settings, observation, newWhole, newTargets);
  }
}
