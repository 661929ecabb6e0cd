package org.umibranch.validation;

import java.util.Arrays;
import org.umibranch.fit.FitIntervals;
import org.umibranch.fit.Interval;

/** The fit's figures that have an interval of their own, and their truth in a simulation. */
public enum Figure {
  CLUSTERS("`clusters`"),
  DEPTH("`depth`"),
  MULTI_STRAND_SHARE("`multi_strand_share`"),
  FIRST_CYCLE_EFFICIENCY("`first_cycle_efficiency`");

  final String label;

  Figure(String label) {
    this.label = label;
  }

  Interval of(Trial trial) {
    FitIntervals intervals = trial.whole().figures().intervals();
    return switch (this) {
      case CLUSTERS -> intervals.clusters();
      case DEPTH -> intervals.depth();
      case MULTI_STRAND_SHARE -> intervals.multiStrandShare();
      case FIRST_CYCLE_EFFICIENCY -> intervals.firstCycleEfficiency();
    };
  }

  public double truth(Trial trial) {
    double clusters =
        trial.truth().stream().flatMapToLong(t -> Arrays.stream(t.transferred())).sum();
    return switch (this) {
      case CLUSTERS -> clusters;
      case DEPTH -> trial.experiment().trueDepth();
      case MULTI_STRAND_SHARE ->
          1 - trial.truth().stream().mapToLong(t -> t.transferred()[0]).sum() / clusters;
      case FIRST_CYCLE_EFFICIENCY -> trial.experiment().trueFirstEfficiency();
    };
  }

  boolean covered(Trial trial) {
    return Trial.covers(of(trial), truth(trial));
  }

  /** Whether widths are given relative to the truth. */
  boolean isRelative() {
    return this == CLUSTERS || this == DEPTH;
  }

  double width(Trial trial) {
    double width = of(trial).high() - of(trial).low();
    return isRelative() ? width / truth(trial) : width;
  }
}
