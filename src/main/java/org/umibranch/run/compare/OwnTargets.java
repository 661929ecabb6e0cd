package org.umibranch.run.compare;

import static org.umibranch.constants.PanelLimit.LEAST_FAMILIES;
import static org.umibranch.constants.PanelLimit.LEAST_SHARE;
import static org.umibranch.constants.PanelLimit.MOST_FOREIGN;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umibranch.run.saved.SavedTarget;

/**
 * The targets that a library has made itself, as opposed to strays and leaked ones.
 *
 * @param typical the one with the median family
 * @param shares of each, by its name in the library: its size against the typical one's
 */
record OwnTargets(SavedTarget typical, Map<String, Double> shares) {

  /** Takes targets of which one has reads, and their foreign consensus families by name. */
  static OwnTargets of(List<SavedTarget> targets, Map<String, Long> foreign) {
    List<SavedTarget> made =
        targets.stream()
            .filter(
                target ->
                    !(foreign.getOrDefault(target.name(), 0L)
                        > MOST_FOREIGN.value() * target.consensusFamilies()))
            .filter(target -> target.reads() > 0)
            .toList();
    SavedTarget typical = typicalOf(made.isEmpty() ? targets : made);
    return new OwnTargets(
        typical,
        made.stream()
            .filter(target -> target.families() >= LEAST_FAMILIES.value())
            .filter(target -> share(target, typical) >= LEAST_SHARE.value())
            .filter(target -> !target.isSideStartAmong(made))
            .collect(
                Collectors.toMap(SavedTarget::name, target -> share(target, typical), Math::max)));
  }

  private static SavedTarget typicalOf(List<SavedTarget> targets) {
    List<SavedTarget> largestFirst =
        targets.stream().sorted(Comparator.comparingDouble(SavedTarget::reads).reversed()).toList();
    double left = targets.stream().mapToDouble(SavedTarget::families).sum() / 2;
    int at = 0;
    while (left > largestFirst.get(at).families()) {
      left -= largestFirst.get(at++).families();
    }
    return largestFirst.get(at);
  }

  /** Leaked reads make many families, and a jackpot many reads, so a target needs both. */
  private static double share(SavedTarget target, SavedTarget typical) {
    return Math.min(target.reads() / typical.reads(), target.families() / typical.families());
  }
}
