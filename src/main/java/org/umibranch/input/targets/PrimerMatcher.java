package org.umibranch.input.targets;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.tables.Primer;
import org.umibranch.input.tables.PrimerList;

/**
 * Finds the listed amplicon that an unaligned start belongs to: the one whose primer it has with
 * the fewest edits and the least shift.
 */
final class PrimerMatcher {
  private static final int SEED_BASES = 8;
  private static final int MOST_SPELLINGS = 256;
  private static final int MOST_SHIFT = AmpliconLimit.WIDEST_STAGGER.asInt();
  private static final int NONE = Integer.MAX_VALUE;

  /** A cell of the alignment holds its edits times this, plus its shift. */
  private static final int EDIT = 64;

  private final Int2ObjectOpenHashMap<List<Pattern>> bySeed = new Int2ObjectOpenHashMap<>();
  private final List<Pattern> withoutSeeds = new ArrayList<>();

  private static final class Pattern {
    private final int amplicon;
    private final int[] allowed;

    /** By the length of the overlap; negative where it is too short. */
    private final int[] mostEdits;

    Pattern(int amplicon, Primer primer) {
      this.amplicon = amplicon;
      allowed = IntStream.range(0, primer.length()).map(primer::allowedAt).toArray();
      mostEdits =
          IntStream.rangeClosed(0, primer.length())
              .mapToDouble(
                  bases -> primer.fixedBases(bases) - AmpliconLimit.SHORTEST_PRIMER.value())
              .mapToInt(spare -> (int) Math.floor(spare / 4))
              .toArray();
    }

    /** Without a shift or a gap, which settles most starts. */
    int mismatches(int[] read) {
      int overlap = Math.min(read.length, allowed.length);
      int mismatches = 0;
      for (int at = 0; at < overlap; at++) {
        mismatches += (allowed[at] & read[at]) == 0 ? 1 : 0;
      }
      return mismatches <= mostEdits[overlap] ? mismatches : NONE;
    }

    /** The edits plus the shift of the best alignment that reaches the end of either. */
    int distance(int[] read) {
      int[] cells = new int[read.length + 1];
      Arrays.setAll(cells, Pattern::shifted);
      int least = NONE;
      for (int row = 1; row <= allowed.length; row++) {
        int diagonal = cells[0];
        cells[0] = shifted(row);
        for (int column = 1; column <= read.length; column++) {
          int across = diagonal + ((allowed[row - 1] & read[column - 1]) == 0 ? EDIT : 0);
          diagonal = cells[column];
          cells[column] = Math.min(across, EDIT + Math.min(diagonal, cells[column - 1]));
          if ((row == allowed.length || column == read.length)
              && cells[column] / EDIT <= mostEdits[Math.min(row, column)]) {
            least = Math.min(least, cells[column] / EDIT + cells[column] % EDIT);
          }
        }
      }
      return least;
    }

    private static int shifted(int bases) {
      return Math.min(bases, MOST_SHIFT) + EDIT * Math.max(0, bases - MOST_SHIFT);
    }

    /** Every word that the bases from here on can spell, unless they are too many. */
    IntArrayList seedsAt(int from) {
      IntArrayList words = IntArrayList.of(0);
      for (int at = from; at < from + SEED_BASES && words.size() <= MOST_SPELLINGS; at++) {
        IntArrayList longer = new IntArrayList();
        for (int base = 0; base < 4; base++) {
          for (int word = 0; (allowed[at] >> base & 1) == 1 && word < words.size(); word++) {
            longer.add(words.getInt(word) << 2 | base);
          }
        }
        words = longer;
      }
      return words.size() <= MOST_SPELLINGS ? words : IntArrayList.of();
    }
  }

  PrimerMatcher(PrimerList list) {
    for (int amplicon = 0; amplicon < list.amplicons().size(); amplicon++) {
      for (Primer primer : list.amplicons().get(amplicon).primers()) {
        index(new Pattern(amplicon, primer));
      }
    }
  }

  private void index(Pattern pattern) {
    int[] seeds =
        IntStream.rangeClosed(0, pattern.allowed.length - SEED_BASES)
            .flatMap(from -> pattern.seedsAt(from).intStream())
            .distinct()
            .toArray();
    for (int seed : seeds) {
      bySeed.computeIfAbsent(seed, key -> new ArrayList<>(1)).add(pattern);
    }
    if (seeds.length == 0) {
      withoutSeeds.add(pattern);
    }
  }

  /** The amplicon's place in the list. */
  OptionalInt ampliconOf(long start) {
    Set<Pattern> candidates = new LinkedHashSet<>(withoutSeeds);
    for (int seed : SequenceStart.words(start, SEED_BASES)) {
      candidates.addAll(bySeed.getOrDefault(seed, List.of()));
    }
    int[] read = SequenceStart.words(start, 1);
    Arrays.setAll(read, at -> 1 << read[at]);
    // Once no primer fits exactly, none can fit better than with one mismatch.
    for (int mismatches = 0; mismatches <= 1; mismatches++) {
      for (Pattern pattern : candidates) {
        if (pattern.mismatches(read) == mismatches) {
          return OptionalInt.of(pattern.amplicon);
        }
      }
    }
    OptionalInt nearest = OptionalInt.empty();
    int least = NONE;
    for (Pattern pattern : candidates) {
      int distance = pattern.distance(read);
      nearest = distance < least ? OptionalInt.of(pattern.amplicon) : nearest;
      least = Math.min(least, distance);
    }
    return nearest;
  }
}
