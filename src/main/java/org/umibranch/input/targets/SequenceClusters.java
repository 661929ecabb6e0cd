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
  private static final int BASES_PER_ERROR = 7;

  /** A whole SiMSen-seq spacer can be lost. */
  private static final int MOST_SHIFT = 16;

  private static final int NO_MATCH = Integer.MAX_VALUE;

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
    int fewest = NO_MATCH;
    for (int seed : seeds) {
      for (Cluster cluster : bySeed.getOrDefault(seed, List.of())) {
        if (!tried.contains(cluster)) {
          tried.add(cluster);
          int changes = changes(cluster.peak().key(), key);
          closest = changes < fewest ? cluster : closest;
          fewest = Math.min(fewest, changes);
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

  /** The edits where the two overlap best, plus one if that needs a shift. */
  private static int changes(long peak, long key) {
    int peakLength = SequenceStart.length(peak);
    int length = SequenceStart.length(key);
    long differences = SequenceStart.bases(peak) ^ SequenceStart.bases(key);
    int mismatches = Long.bitCount((differences | (differences >>> 1)) & 0x5555555555555555L);
    if (length == peakLength && mismatches <= length / BASES_PER_ERROR) {
      return mismatches;
    }
    int fewest = NO_MATCH;
    int[] edits = new int[length + 1];
    for (int column = 0; column <= length; column++) {
      edits[column] = Math.max(0, column - MOST_SHIFT);
    }
    for (int row = 1; row <= peakLength; row++) {
      int diagonal = edits[0];
      edits[0] = Math.max(0, row - MOST_SHIFT);
      for (int column = 1; column <= length; column++) {
        int substitution = baseAt(peak, peakLength - row) == baseAt(key, length - column) ? 0 : 1;
        int best =
            Math.min(diagonal + substitution, 1 + Math.min(edits[column], edits[column - 1]));
        diagonal = edits[column];
        edits[column] = best;
        if ((row == peakLength || column == length) && isGoodOverlap(Math.min(row, column), best)) {
          fewest = Math.min(fewest, best + 1);
        }
      }
    }
    return fewest;
  }

  /** The seed was matched already, so only the bases beyond it earn errors. */
  private static boolean isGoodOverlap(int bases, int edits) {
    return bases >= SequenceStart.BASES - MOST_SHIFT && edits <= (bases - SEED_BASES) / 5;
  }

  private static int baseAt(long key, int placesBeforeLast) {
    return (int) (key >>> (2 * placesBeforeLast + 2)) & 3;
  }
}
