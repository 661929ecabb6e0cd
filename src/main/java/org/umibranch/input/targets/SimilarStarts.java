package org.umibranch.input.targets;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.umibranch.family.Overlap;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.stream.SizeLimits;

/**
 * Gathers the first bases of unaligned reads around the commonest ones, allowing for sequencing
 * errors and for a shift. Only peaks that share ten bases with a start are compared with it.
 */
final class SimilarStarts {
  private static final int SEED_BASES = 10;

  private static final int PEAKS_PER_SEED = 8;

  private final List<StartGroup> groups = new ArrayList<>();
  private final Int2ObjectOpenHashMap<List<StartGroup>> bySeed = new Int2ObjectOpenHashMap<>();

  private SimilarStarts() {}

  /** In the order of their peaks' reads. */
  static List<StartGroup> of(List<Start> starts) {
    SimilarStarts found = new SimilarStarts();
    starts.stream().sorted(Start.LARGEST_FIRST).forEachOrdered(found::add);
    return found.groups;
  }

  private void add(Start start) {
    int[] seeds = SequenceStart.words(start.key(), SEED_BASES);
    StartGroup closest = closest(start.key(), seeds);
    if (closest != null) {
      closest.add(start);
      return;
    }
    StartGroup group = new StartGroup(start);
    groups.add(group);
    for (int seed : groups.size() <= SizeLimits.TARGETS ? seeds : new int[0]) {
      List<StartGroup> sharing = bySeed.computeIfAbsent(seed, key -> new ArrayList<>(1));
      if (sharing.size() < PEAKS_PER_SEED) {
        sharing.add(group);
      }
    }
  }

  private StartGroup closest(long key, int[] seeds) {
    List<StartGroup> tried = new ArrayList<>();
    StartGroup closest = null;
    int fewest = Overlap.NONE;
    for (int at = seeds.length - 1; at >= 0; at--) {
      for (StartGroup group : bySeed.getOrDefault(seeds[at], List.of())) {
        if (!tried.contains(group)) {
          tried.add(group);
          long peak = group.peak().key();
          int edits =
              Overlap.edits(
                  SequenceStart.bases(peak),
                  SequenceStart.length(peak),
                  SequenceStart.bases(key),
                  SequenceStart.length(key));
          closest = edits < fewest ? group : closest;
          fewest = Math.min(fewest, edits);
        }
      }
    }
    return closest;
  }

  /**
   * How many bases further along its template than the peak a start lies; 0 if that cannot be told.
   */
  static int shift(Start peak, Start start) {
    int[] ofPeak = SequenceStart.words(peak.key(), SEED_BASES);
    int[] own = SequenceStart.words(start.key(), SEED_BASES);
    // The least shift first, since repeats fit at several.
    for (int shift = 0; shift < Math.max(ofPeak.length, own.length); shift++) {
      for (int at = 0; at < own.length; at++) {
        if (at + shift < ofPeak.length && own[at] == ofPeak[at + shift]) {
          return shift;
        }
        if (at >= shift && at - shift < ofPeak.length && own[at] == ofPeak[at - shift]) {
          return -shift;
        }
      }
    }
    return 0;
  }
}
