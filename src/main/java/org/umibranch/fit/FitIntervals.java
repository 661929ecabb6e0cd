package org.umibranch.fit;

/**
 * The fit's figures that have a 95% interval of their own.
 *
 * @param multiStrandShare the share of the clusters that have several strands after transfer
 * @param firstCycleEfficiency the chance that a strand is copied in the first adapter cycle
 */
public record FitIntervals(
    Interval clusters, Interval depth, Interval multiStrandShare, Interval firstCycleEfficiency) {
  public static final FitIntervals UNKNOWN =
      new FitIntervals(Interval.UNKNOWN, Interval.UNKNOWN, Interval.UNKNOWN, Interval.UNKNOWN);
}
