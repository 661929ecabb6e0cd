package org.umibranch.report.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.RateEstimate;

/** Chooses and names the cluster sizes and the rates that are shown. */
public final class Shares {
  private static final double VISIBLE = 0.0005;
  private static final int FEWEST_SHOWN = 2;

  private Shares() {}

  /** As in "2", or "6+" for a tail class. */
  public static String label(ClusterShare share) {
    return share.m() + (share.andLarger() ? "+" : "");
  }

  /** Whether the fit recovered the library's own cluster sizes. */
  public static boolean recovered(List<ClusterShare> shares) {
    return shares.stream().anyMatch(share -> Double.isFinite(share.transferred().estimate()));
  }

  /** Leaves off the largest sizes where neither library nor model has 0.05% of its clusters. */
  public static List<ClusterShare> occurring(List<ClusterShare> shares) {
    int end = shares.size();
    while (end > FEWEST_SHOWN && !occurs(shares.get(end - 1))) {
      end--;
    }
    return shares.subList(0, end);
  }

  /** The rates that have an interval, the common one first. */
  public static List<RateEstimate> bounded(List<RateEstimate> rates) {
    return rates.stream()
        .filter(rate -> Double.isFinite(rate.interval().low() + rate.interval().high()))
        .sorted(Comparator.comparing(rate -> rate.rate() != RateEstimate.Rate.COMMON))
        .toList();
  }

  private static boolean occurs(ClusterShare share) {
    return DoubleStream.of(
            share.transferred().estimate(),
            share.transferredExact(),
            share.observed().estimate(),
            share.exact())
        .anyMatch(value -> value >= VISIBLE);
  }
}
