package org.umibranch.run.targets;

import static org.umibranch.constants.MatchingLimit.LEAST_AGREEMENT;
import static org.umibranch.constants.MatchingLimit.PRIMER_BASES;
import static org.umibranch.constants.MatchingLimit.READ_SPAN;
import static org.umibranch.constants.MatchingLimit.SAME_START;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.Overlap;
import org.umibranch.family.TargetStart;
import org.umibranch.family.TargetStart.Position;
import org.umibranch.family.TargetStart.Sequence;
import org.umibranch.family.TargetStart.Strand;

/** Finds the starts that are like a given one, without comparing it with all. */
final class StartIndex<T> {
  private static final int SEED_BASES = 8;
  private static final int UNLIKE = Overlap.NONE;

  /** Added to a distance that rests on less, so that a closer likeness always comes first. */
  private static final int WEAKER = 1000;

  private final Map<String, NavigableMap<Long, List<Entry<T>>>> byContig = new HashMap<>();
  private final Map<String, List<Entry<T>>> bySeed = new HashMap<>();
  private final List<Entry<T>> sequences = new ArrayList<>();
  private final List<Entry<T>> varied = new ArrayList<>();

  private record Entry<T>(TargetStart start, T owner) {}

  /** The distance is 0 for the very same start, and only ranks the others. */
  record Hit<T>(T owner, int distance) {}

  void add(TargetStart start, T owner) {
    Entry<T> entry = new Entry<>(start, owner);
    if (start instanceof Position place) {
      onContig(place).computeIfAbsent((long) place.position(), at -> new ArrayList<>()).add(entry);
    } else if (start instanceof Sequence sequence) {
      sequences.add(entry);
      if (sequence.varies()) {
        varied.add(entry);
      } else {
        seeds(sequence)
            .forEach(seed -> bySeed.computeIfAbsent(seed, key -> new ArrayList<>()).add(entry));
      }
    }
  }

  List<Hit<T>> like(TargetStart start) {
    return candidates(start)
        .map(entry -> new Hit<>(entry.owner, distance(start, entry.start)))
        .filter(hit -> hit.distance != UNLIKE)
        .toList();
  }

  private Stream<Entry<T>> candidates(TargetStart start) {
    if (start instanceof Position place) {
      long at = place.position();
      return onContig(place)
          .subMap(at - READ_SPAN.asInt(), true, at + READ_SPAN.asInt(), true)
          .values()
          .stream()
          .flatMap(List::stream);
    }
    Sequence sequence = (Sequence) start;
    if (sequence.varies()) {
      return sequences.stream();
    }
    Set<Entry<T>> sharing = new LinkedHashSet<>(varied);
    seeds(sequence).forEach(seed -> sharing.addAll(bySeed.getOrDefault(seed, List.of())));
    return sharing.stream();
  }

  private NavigableMap<Long, List<Entry<T>>> onContig(Position place) {
    return byContig.computeIfAbsent(Position.looseName(place.contig()), name -> new TreeMap<>());
  }

  private static Stream<String> seeds(Sequence sequence) {
    return IntStream.rangeClosed(SEED_BASES, sequence.bases().length())
        .mapToObj(end -> sequence.bases().substring(end - SEED_BASES, end));
  }

  private static int distance(TargetStart start, TargetStart other) {
    if (start.equals(other)) {
      return 0;
    }
    int apart =
        start instanceof Position place
            ? between(place, (Position) other)
            : between((Sequence) start, (Sequence) other);
    return apart == UNLIKE ? UNLIKE : apart + 1;
  }

  private static int between(Position place, Position other) {
    int apart = Math.abs(place.position() - other.position());
    boolean stranded = place.strand() != Strand.UNKNOWN && other.strand() != Strand.UNKNOWN;
    if (apart <= SAME_START.asInt() && (!stranded || place.strand() == other.strand())) {
      return apart;
    }
    return isLeftEndOf(place, other) || isLeftEndOf(other, place) ? WEAKER + apart : UNLIKE;
  }

  private static boolean isLeftEndOf(Position end, Position reverse) {
    return end.strand() == Strand.UNKNOWN
        && reverse.strand() == Strand.REVERSE
        && end.position() < reverse.position();
  }

  private static int between(Sequence sequence, Sequence other) {
    if (sequence.varies() || other.varies()) {
      return agreeWhereConstant(sequence.bases(), other.bases()) ? 2 * WEAKER : UNLIKE;
    }
    int edits = Overlap.edits(sequence.bases(), other.bases());
    if (edits != UNLIKE) {
      return edits;
    }
    // After the primer, one sample's template may differ from another's.
    return sequence.bases().regionMatches(0, other.bases(), 0, PRIMER_BASES.asInt())
        ? WEAKER
        : UNLIKE;
  }

  private static boolean agreeWhereConstant(String bases, String other) {
    int compared = 0;
    int equal = 0;
    for (int at = 0; at < Math.min(bases.length(), other.length()); at++) {
      if (bases.charAt(at) != 'N' && other.charAt(at) != 'N') {
        compared++;
        equal += bases.charAt(at) == other.charAt(at) ? 1 : 0;
      }
    }
    int constant = Math.min(bases.replace("N", "").length(), other.replace("N", "").length());
    return compared >= Math.min(constant, AmpliconLimit.FEWEST_CONSTANT.asInt())
        && equal >= LEAST_AGREEMENT.value() * compared;
  }
}
