package org.umibranch.input.targets;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gathers aligned starts around their peaks. Keys on one strand differ by their distance. */
final class PositionClusters {
  /** Slippage, trimming and clipping move a start by this much. */
  private static final int NEAR = 15;

  /** A start with a trickle of its neighbour's reads is a damaged read of that amplicon. */
  private static final int FAR = 100;

  private static final int TRICKLE = 50;

  private PositionClusters() {}

  /** In the order of their peaks' keys. */
  static List<Cluster> of(List<Start> starts) {
    NavigableMap<Long, Cluster> byPeak = new TreeMap<>();
    for (Start start : starts.stream().sorted(Start.LARGEST_FIRST).toList()) {
      Cluster nearest = nearest(byPeak, start.key());
      long distance = nearest == null ? Long.MAX_VALUE : distance(nearest, start.key());
      if (distance <= NEAR
          || (distance <= FAR && start.reads() <= nearest.peak().reads() / TRICKLE)) {
        nearest.add(start);
      } else {
        byPeak.put(start.key(), new Cluster(start));
      }
    }
    return List.copyOf(byPeak.values());
  }

  /** Whether most UMIs lie in runs of like clusters, as they do when fragments start anywhere. */
  static boolean formRuns(List<Cluster> clusters) {
    long inRuns = 0;
    long all = 0;
    for (int at = 0; at < clusters.size(); at++) {
      Cluster cluster = clusters.get(at);
      all += cluster.umis();
      if (at > 0
          && at + 1 < clusters.size()
          && continues(cluster, clusters.get(at - 1))
          && continues(cluster, clusters.get(at + 1))) {
        inRuns += cluster.umis();
      }
    }
    return inRuns > all / 2;
  }

  private static boolean continues(Cluster cluster, Cluster neighbour) {
    return distance(neighbour, cluster.peak().key()) <= 3 * NEAR
        && cluster.peak().umis() < cluster.umis() / 2
        && neighbour.umis() >= cluster.umis() / 4;
  }

  private static Cluster nearest(NavigableMap<Long, Cluster> byPeak, long key) {
    Map.Entry<Long, Cluster> below = byPeak.floorEntry(key);
    Map.Entry<Long, Cluster> above = byPeak.ceilingEntry(key);
    if (above == null || (below != null && key - below.getKey() <= above.getKey() - key)) {
      return below == null ? null : below.getValue();
    }
    return above.getValue();
  }

  private static long distance(Cluster cluster, long key) {
    return Math.abs(cluster.peak().key() - key);
  }
}
