package org.umibranch.report.compare;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How one library stands among those of its protocol.
 *
 * @param comparedWith the most other libraries that any of its figures was held against; 0 if there
 *     were too few
 * @param usual the median of each figure that was compared
 */
public record Standing(int comparedWith, Map<Trait, Double> usual, List<Difference> differences) {
  /**
   * A figure that stands apart.
   *
   * @param target empty for a figure of the whole library
   * @param usual for a target, the molecules that the library's other targets lead one to expect
   */
  public record Difference(Trait trait, String target, double value, double usual) {}

  public Standing {
    usual = Map.copyOf(usual);
    differences = List.copyOf(differences);
  }

  public boolean differsIn(Trait trait) {
    return differences.stream().anyMatch(difference -> difference.trait() == trait);
  }

  /** The cell of the {@code unlike_others} column. */
  public String codes() {
    return differences.stream()
        .map(difference -> difference.trait().code())
        .distinct()
        .collect(Collectors.joining(";"));
  }
}
