package org.umibranch.run;

import java.util.List;
import org.umibranch.run.compare.OutlierResult;
import org.umibranch.run.crosstalk.CrossTalk;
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

  /**
   * Whether a variant of its sources could show above a sample's detection limit, if it has one.
   */
  public boolean atRisk() {
    return !library.control()
        && foreignShare() > 0
        && !(foreignShare() <= library.detectionLimit());
  }
}
