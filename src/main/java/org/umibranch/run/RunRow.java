package org.umibranch.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umibranch.run.compare.OutlierResult;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.run.crosstalk.ForeignFamily;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.run.saved.SavedLibrary;

/**
 * One library of a run, how it stands among the others, and what it took in from them.
 *
 * @param name the sample's, and the report's too if the run has that sample twice
 * @param number from 1, in the order of the names
 * @param missingTargets the amplicons of its panel that it lacks, by their names in the run
 */
public record RunRow(
    String name,
    int number,
    SavedLibrary library,
    OutlierResult comparison,
    CrossTalk crossTalk,
    List<String> missingTargets) {
  /** Of the consensus families. NaN where it cannot be told, or there are none. */
  public double foreignShare() {
    return crossTalk.foreignFamilies() / library.consensusFamilies();
  }

  public boolean atRisk() {
    return !riskyLeaks().isEmpty();
  }

  /** Those in which one source gave some target of a sample enough families for a false call. */
  public List<Leak> riskyLeaks() {
    return crossTalk.leaks().stream()
        .filter(leak -> !library.control() && mostAtOneTarget(leak) >= library.minMutantFamilies())
        .toList();
  }

  /** The list misses foreign families where UMIs are crowded, but their number does not. */
  private double mostAtOneTarget(Leak leak) {
    Map<String, Long> listed =
        crossTalk.foreign().stream()
            .filter(family -> family.source() == leak.source())
            .collect(Collectors.groupingBy(ForeignFamily::target, Collectors.counting()));
    return Math.max(
        listed.values().stream().mapToDouble(Long::doubleValue).max().orElse(0),
        leak.foreignFamilies() / Math.max(1, library.targets()));
  }
}
