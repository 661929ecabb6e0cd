package org.umibranch.input.targets;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.umibranch.input.Limits;
import org.umibranch.input.counts.SequenceStart;

/**
 * Gathers the first bases of unaligned reads around the commonest ones, allowing for sequencing
 * errors and for a shift. Only peaks that share ten bases with a start are compared with it.
 */
final class SequenceClusters {
  private static final int SEED_BASES = 10;
  private static final int SEED_MASK = (1 << (2 * SEED_BASES)) - 1;
  private static final int PEAKS_PER_SEED = 8;

  private final List<Cluster> clusters = new ArrayList<>();
  private final Int2ObjectOpenHashMap<List<Cluster>> bySeed = new Int2ObjectOpenHashMap<>();

  private SequenceClusters() {}

  /** In the order of their peaks' reads. */
  static List<Cluster> of(List<Start> starts) {
    SequenceClusters found = new SequenceClusters();
    starts.stream().sorted(Start.LARGEST_FIRST).forEachOrdered(found::add);
    return found.clusters;
  }

  private void add(Start start) {
    int[] seeds = seedsOf(start.key());
    Cluster closest = closest(start.key(), seeds);
    if (closest != null) {
      closest.add(start);
      return;
    }
    Cluster cluster = new Cluster(start);
    clusters.add(cluster);
    for (int seed : clusters.size() <= Limits.TARGETS ? seeds : new int[0]) {
      List<Cluster> sharing = bySeed.computeIfAbsent(seed, key -> new ArrayList<>(1));
      if (sharing.size() < PEAKS_PER_SEED) {
        sharing.add(cluster);
      }
    }
  }

  private Cluster closest(long key, int[] seeds) {
    List<Cluster> tried = new ArrayList<>();
    Cluster closest = null;
    int fewest = Overlap.NONE;
    for (int seed : seeds) {
      for (Cluster cluster : bySeed.getOrDefault(seed, List.of())) {
        if (!tried.contains(cluster)) {
          tried.add(cluster);
          int edits = Overlap.edits(cluster.peak().key(), key);
          closest = edits < fewest ? cluster : closest;
          fewest = Math.min(fewest, edits);
        }
      }
    }
    return closest;
  }

  private static int[] seedsOf(long key) {
    int[] seeds = new int[Math.max(0, SequenceStart.length(key) - SEED_BASES + 1)];
    for (int at = 0; at < seeds.length; at++) {
      seeds[at] = (int) (SequenceStart.bases(key) >>> (2 * at)) & SEED_MASK;
    }
    return seeds;
  }
}
