package org.umibranch.report.run;

import java.nio.file.Path;
import java.util.Map;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Verdict;

/**
 * What a library's files say of it as a whole. Reason codes stay text, so that those of any release
 * are carried over.
 *
 * @param flaggedTargets targets whose own verdict is WARN or FAIL
 */
public record SavedReport(
    Path prefix,
    String sample,
    Verdict verdict,
    String reasons,
    String message,
    long cycles,
    double transfer,
    String observation,
    long records,
    long reads,
    long families,
    long targets,
    long flaggedTargets,
    FitFigures figures,
    String version,
    double offTargetShare,
    SavedMolecules molecules,
    Map<String, Interval> targetMolecules) {

  public SavedReport {
    targetMolecules = Map.copyOf(targetMolecules);
  }

  /** The prefix without its folder. */
  public String name() {
    return prefix.getFileName().toString();
  }
}
