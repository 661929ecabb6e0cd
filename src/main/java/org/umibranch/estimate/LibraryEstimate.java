package org.umibranch.estimate;

import java.util.List;
import java.util.Set;
import org.umibranch.constants.Priors;
import org.umibranch.family.Library;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Observation;

/**
 * All that a library's families show, before any judgement.
 *
 * @param observation the one that was used; as in the settings if nothing could be fitted
 * @param statedSmallest the size at which the fit would start, had no filter been noticed
 * @param smallest the size at which a filter cut the histogram, or else {@code statedSmallest}
 * @param whole the targets whose clusters were recovered, together
 * @param targets in the library's order
 * @param weak the targets that have next to no families, and so take no part in the whole
 * @param outlying the targets whose shares differ from the others', and are not in the whole's
 */
public record LibraryEstimate(
    Library library,
    FitSettings settings,
    Priors priors,
    Observation observation,
    int statedSmallest,
    int smallest,
    TargetEstimate whole,
    List<TargetEstimate> targets,
    Set<String> weak,
    List<String> outlying) {

  public LibraryEstimate {
    targets = List.copyOf(targets);
    weak = Set.copyOf(weak);
    outlying = List.copyOf(outlying);
  }

  public boolean isWeak(TargetEstimate target) {
    return weak.contains(target.target().name());
  }
}
