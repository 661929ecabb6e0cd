package org.umibranch.run.compare;

import java.util.Locale;
import org.umibranch.constants.ComparisonLimit;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitIntervals;
import org.umibranch.fit.Interval;
import org.umibranch.run.saved.SavedLibrary;

/** What libraries of one protocol should have in common. */
public enum Metric {
  MULTI_STRAND_SHARE("multi-strand share", ComparisonLimit.SHARE_SCATTER.value()),
  FIRST_CYCLE_EFFICIENCY("first-cycle efficiency", ComparisonLimit.EFFICIENCY_SCATTER.value()),
  CLUSTER_READ_SHARE("share of reads in clusters", ComparisonLimit.CLUSTER_READ_SCATTER.value()),
  OFF_TARGET_SHARE("off-target share", ComparisonLimit.OFF_TARGET_SCATTER.value()),
  /** One target's molecules, relative to those of the library's other targets. */
  TARGET_YIELDS("relative yield", ComparisonLimit.YIELD_SCATTER.value()),
  /** It is held to a fixed factor, and so has no scatter. */
  INPUT_YIELD("yield for its input", Double.NaN);

  private final String words;
  private final double leastScatter;

  Metric(String words, double leastScatter) {
    this.words = words;
    this.leastScatter = leastScatter;
  }

  /** The name in the {@code unlike_others} column. */
  public String code() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return words;
  }

  /** Unknown for the yields, which have a value for each target. An interval may lack its ends. */
  public Interval of(SavedLibrary library) {
    FitIntervals fit = library.figures().intervals();
    return switch (this) {
      case MULTI_STRAND_SHARE -> fit.multiStrandShare();
      case FIRST_CYCLE_EFFICIENCY -> fit.firstCycleEfficiency();
      case CLUSTER_READ_SHARE -> clusterReadShare(library.figures());
      case OFF_TARGET_SHARE -> new Interval(library.offTargetShare(), Double.NaN, Double.NaN);
      case TARGET_YIELDS -> Interval.UNKNOWN;
      case INPUT_YIELD -> new Interval(library.clustersPerCopy(), Double.NaN, Double.NaN);
    };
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

  /** The standard deviation between good replicates, on the scale of {@link #scaled}. */
  double leastScatter() {
    return leastScatter;
  }

  /** A scale on which libraries scatter about alike, whatever their level. */
  double scaled(double value) {
    return switch (this) {
      case OFF_TARGET_SHARE -> Math.sqrt(value);
      case TARGET_YIELDS -> Math.log(Math.max(1, value));
      default -> value;
    };
  }

  double unscaled(double value) {
    return switch (this) {
      case OFF_TARGET_SHARE -> value * value;
      case TARGET_YIELDS -> Math.exp(value);
      default -> value;
    };
  }
}
