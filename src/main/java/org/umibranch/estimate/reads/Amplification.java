package org.umibranch.estimate.reads;

import java.util.stream.IntStream;

/**
 * What adapter PCR and sequencing do to a strand.
 *
 * @param depth mean reads per strand, before the spread
 * @param firstEfficiency e1, the chance that a strand is copied in the first cycle
 * @param efficiency e, that chance in each later cycle
 * @param spread s: each family's amount is multiplied by exp(s·T), for T from Student's t
 * @param lag from 0 to 1: how far the early cycles lag behind e. That is what a family sees if late
 *     UMIs are relabelled copies that leave it.
 */
public record Amplification(
    double depth, double firstEfficiency, double efficiency, double spread, double lag) {
  public static final double LEAST_EFFICIENCY = 0.6;
  public static final double MOST_EFFICIENCY = 0.98;

  /** The grid of amounts cannot show a narrower spread. */
  public static final double LEAST_SPREAD = 0.03;

  /** At a lag of 1, cycle j ≥ 1 loses the share 0.3 × 0.55^j of its efficiency. */
  private static final double LAG_LOSS = 0.3;

  private static final double LAG_FADING = 0.55;
  private static final int LAGGING_CYCLES = 14;
  private static final double[] FADED =
      IntStream.rangeClosed(0, LAGGING_CYCLES).mapToDouble(j -> Math.pow(LAG_FADING, j)).toArray();

  /** Moves the efficiency and the spread into the ranges that are tabulated. */
  public Amplification {
    efficiency = Math.max(LEAST_EFFICIENCY, Math.min(MOST_EFFICIENCY, efficiency));
    spread = Math.max(LEAST_SPREAD, spread);
  }

  /** An amplification without a lag. */
  public Amplification(double depth, double firstEfficiency, double efficiency, double spread) {
    this(depth, firstEfficiency, efficiency, spread, 0);
  }

  /** The mean reads, were there no lag, of one product that is there after the first cycle. */
  public double unit() {
    return depth / ((1 + firstEfficiency) * (1 - lag * lostToLag(efficiency)));
  }

  /** The share of its reads that a family loses at a lag of 1. */
  public static double lostToLag(double efficiency) {
    double kept = 1;
    for (int cycle = 1; cycle <= LAGGING_CYCLES; cycle++) {
      kept *= (1 + lagged(efficiency, cycle)) / (1 + efficiency);
    }
    return 1 - kept;
  }

  static double lagged(double efficiency, int cycle) {
    return efficiency * (1 - LAG_LOSS * FADED[cycle]);
  }
}
