package org.umibranch.report.run;

import java.util.Map;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.Interval;
import org.umibranch.report.compare.Sibling;
import org.umibranch.report.compare.Trait;

/** Makes the comparison's view of a library, alike from a report and from a baseline's row. */
final class Siblings {
  private Siblings() {}

  static Sibling of(SavedReport report) {
    return of(
        protocol(report.cycles(), report.transfer(), report.molecules()),
        report.figures(),
        report.offTargetShare(),
        report.targetMolecules());
  }

  static Sibling of(
      String protocol, FitFigures fit, double offTarget, Map<String, Interval> targets) {
    return new Sibling(
        protocol,
        Map.of(
            Trait.MULTI_STRAND_SHARE, fit.intervals().multiStrandShare(),
            Trait.FIRST_CYCLE_EFFICIENCY, fit.intervals().firstCycleEfficiency(),
            Trait.CLUSTER_READ_SHARE, clusterReadShare(fit),
            Trait.OFF_TARGET_SHARE, new Interval(offTarget, Double.NaN, Double.NaN)),
        targets);
  }

  /** A transfer of 0.33 is one of 1/3. */
  static String protocol(long cycles, double transfer, SavedMolecules chemistry) {
    return String.join(
        " ",
        Long.toString(cycles),
        Long.toString(Math.round(100 * transfer)),
        chemistry.umis().toString(),
        chemistry.template().toString());
  }

  /**
   * The share is as uncertain as the clusters are, but those in doubt are small: about half the
   * mean cluster. Reports of the first release have no interval, and came from another fit.
   */
  private static Interval clusterReadShare(FitFigures fit) {
    Interval clusters = fit.intervals().clusters();
    double share = Double.isNaN(clusters.low()) ? Double.NaN : fit.clusterReadShare();
    return new Interval(
        share,
        share * (1 + clusters.low() / clusters.estimate()) / 2,
        Math.min(1, share * (1 + clusters.high() / clusters.estimate()) / 2));
  }
}
