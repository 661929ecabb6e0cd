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
final class SequencePileups {
  private static final int SEED_BASES = 10;

  private static final int PEAKS_PER_SEED = 8;

  private final List<Pileup> pileups = new ArrayList<>();
  private final Int2ObjectOpenHashMap<List<Pileup>> bySeed = new Int2ObjectOpenHashMap<>();

  private SequencePileups() {}

  /** In the order of their peaks' reads. */
  static List<Pileup> of(List<Start> starts) {
    SequencePileups found = new SequencePileups();
    starts.stream().sorted(Start.LARGEST_FIRST).forEachOrdered(found::add);
    return found.pileups;
  }

  private void add(Start start) {
    int[] seeds = SequenceStart.words(start.key(), SEED_BASES);
    Pileup closest = closest(start.key(), seeds);
    if (closest != null) {
      closest.add(start);
      return;
    }
    Pileup pileup = new Pileup(start);
    pileups.add(pileup);
    for (int seed : pileups.size() <= SizeLimits.TARGETS ? seeds : new int[0]) {
      List<Pileup> sharing = bySeed.computeIfAbsent(seed, key -> new ArrayList<>(1));
      if (sharing.size() < PEAKS_PER_SEED) {
        sharing.add(pileup);
      }
    }
  }

  private Pileup closest(long key, int[] seeds) {
    List<Pileup> tried = new ArrayList<>();
    Pileup closest = null;
    int fewest = Overlap.NONE;
    for (int at = seeds.length - 1; at >= 0; at--) {
      for (Pileup pileup : bySeed.getOrDefault(seeds[at], List.of())) {
        if (!tried.contains(pileup)) {
          tried.add(pileup);
          long peak = pileup.peak().key();
          int edits =
              Overlap.edits(
                  SequenceStart.bases(peak),
                  SequenceStart.length(peak),
                  SequenceStart.bases(key),
                  SequenceStart.length(key));
          closest = edits < fewest ? pileup : closest;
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
