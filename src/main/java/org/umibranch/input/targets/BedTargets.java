package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.TargetStart.Position;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.counts.StartKind;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.tables.BedFile;
import org.umibranch.input.tables.BedFile.Amplicon;
import org.umibranch.text.Figures;

/**
 * Gives each read start to the one amplicon whose end it is nearest: the left end for forward
 * reads, the right for reverse ones. The BED's strand is ignored, since it is often the gene's.
 */
final class BedTargets {

  private final StartKind kind;
  private final List<Locus> loci = new ArrayList<>();
  private final NavigableMap<Long, Entrance> entrances = new TreeMap<>();
  private int longest;
  private int offsetOfReads;

  /** An amplicon, and how far a start lies from where its reads are expected. */
  private record Match(Locus locus, long distance) {}

  /** Where reads of one direction enter an amplicon. */
  private record Entrance(Locus locus, int length) {
    boolean takes(long basesInside) {
      return basesInside < length
          && -basesInside
              <= Math.max(
                  AmpliconLimit.ROW_REACH.asInt(), AmpliconLimit.SHORT_AMPLICON.asInt() - length);
    }
  }

  BedTargets(BedFile bed, Contigs contigs, StartKind kind) throws FileException {
    this.kind = kind;
    Map<String, Integer> byLooseName = new HashMap<>();
    contigs
        .names()
        .forEach(name -> byLooseName.putIfAbsent(Position.looseName(name), contigs.find(name)));
    Map<String, Long> uses =
        bed.amplicons().stream()
            .collect(Collectors.groupingBy(Amplicon::name, Collectors.counting()));
    for (Amplicon amplicon : bed.amplicons()) {
      int contig = contigs.find(amplicon.contig());
      contig =
          contig >= 0
              ? contig
              : byLooseName.getOrDefault(Position.looseName(amplicon.contig()), -1);
      if (contig < 0) {
        throw mismatch(bed, amplicon, contigs);
      }
      boolean nameServes = uses.get(amplicon.name()) == 1 && !amplicon.name().isEmpty();
      String name =
          nameServes ? amplicon.name() : (amplicon.name() + " " + amplicon.place()).strip();
      Entrance entrance =
          new Entrance(
              new Locus(name, true, true, new ArrayList<>()),
              amplicon.last() - amplicon.first() + 1);
      loci.add(entrance.locus);
      longest = Math.max(longest, entrance.length);
      entrances.merge(
          AlignedStart.of(contig, false, amplicon.first()), entrance, BedTargets::longer);
      entrances.merge(AlignedStart.of(contig, true, amplicon.last()), entrance, BedTargets::longer);
    }
  }

  /** Adds each start to its amplicon, and returns those that have none. */
  List<Start> assign(List<Start> starts) {
    offsetOfReads = usualOffset(starts);
    List<Start> outside = new ArrayList<>();
    for (Start start : starts) {
      ampliconOf(start).map(Locus::starts).orElse(outside).add(start);
    }
    return outside;
  }

  /** Goes by the reads that were assigned. */
  Optional<Locus> ampliconOf(Start start) {
    return match(start, offsetOfReads).map(Match::locus);
  }

  /**
   * How far inside its row a read starts: 0, unless a primer's length either way gives more
   * amplicons a peak of their own. That matters where amplicons start less than two primers apart.
   */
  private int usualOffset(List<Start> starts) {
    List<Start> peaks =
        NearbyStarts.of(
                starts.stream()
                    .filter(start -> start.umis() >= AmpliconLimit.FEW_UMIS.asInt())
                    .toList())
            .stream()
            .map(StartGroup::peak)
            .toList();
    int best = 0;
    int most = ampliconsWithPeak(peaks, 0);
    for (int offset :
        new int[] {
          -AmpliconLimit.USUAL_PRIMER.asInt(),
          AmpliconLimit.USUAL_PRIMER.asInt(),
          -2 * AmpliconLimit.USUAL_PRIMER.asInt()
        }) {
      int amplicons = ampliconsWithPeak(peaks, offset);
      best = amplicons > most ? offset : best;
      most = Math.max(most, amplicons);
    }
    return best;
  }

  private int ampliconsWithPeak(List<Start> peaks, int offset) {
    Set<Locus> found = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Start peak : peaks) {
      match(peak, offset)
          .filter(match -> match.distance <= AmpliconLimit.USUAL_PRIMER.asInt() / 2)
          .ifPresent(match -> found.add(match.locus));
    }
    return found.size();
  }

  private Optional<Match> match(Start start, int offset) {
    long key = AlignedStart.place(start.key());
    Optional<Match> stated = nearest(key, offset);
    if (kind == StartKind.STRANDED || (kind == StartKind.LEFT_END && stated.isPresent())) {
      return stated;
    }
    // A table gives a reverse read the position after its right end.
    long reverse = AlignedStart.of(AlignedStart.contig(key), true, AlignedStart.position(key) - 1);
    return Stream.concat(stated.stream(), nearest(reverse, offset).stream())
        .filter(
            match ->
                kind == StartKind.EITHER_END
                    || match.distance <= AmpliconLimit.USUAL_PRIMER.asInt())
        .min(Comparator.comparingLong(Match::distance));
  }

  private Optional<Match> nearest(long key, int offset) {
    long reach = Math.max(longest, AmpliconLimit.SHORT_AMPLICON.asInt());
    Match nearest = null;
    for (Map.Entry<Long, Entrance> at : entrances.subMap(key - reach, key + reach + 1).entrySet()) {
      long basesInside = AlignedStart.isReverse(key) ? at.getKey() - key : key - at.getKey();
      long distance = Math.abs(basesInside - offset);
      if (at.getValue().takes(basesInside) && (nearest == null || distance < nearest.distance)) {
        nearest = new Match(at.getValue().locus, distance);
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Every amplicon, also those without reads. */
  List<Locus> loci() {
    return loci;
  }

  private static Entrance longer(Entrance first, Entrance second) {
    return second.length > first.length ? second : first;
  }

  private static FileException mismatch(BedFile bed, Amplicon amplicon, Contigs contigs) {
    return new FileException(
        bed.name(),
        "its contig "
            + Damage.quote(amplicon.contig())
            + " is not among those of the reads ("
            + Figures.names(contigs.names().stream().map(Damage::quote).toList(), 3)
            + "). Use a BED file for the same reference.");
  }
}
