package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.tables.BedFile;
import org.umibranch.input.tables.BedFile.Amplicon;

/**
 * Gives each read start to the one amplicon whose end it is nearest: the left end for forward
 * reads, the right for reverse ones. The BED's strand is ignored, since it is often the gene's.
 */
final class BedTargets {
  /** A row may leave out the primer, and a read may still hold its UMI and spacer, clipped. */
  private static final int LEAST_REACH = 60;

  /** A row shorter than this may mark only a site within its amplicon. */
  private static final int SHORT_AMPLICON = 150;

  private final List<Locus> loci = new ArrayList<>();
  private final NavigableMap<Long, Entrance> entrances = new TreeMap<>();
  private int longest;

  /** Where reads of one direction enter an amplicon. */
  private record Entrance(Locus locus, int length) {
    boolean takes(long basesInside) {
      return basesInside < length && -basesInside <= Math.max(LEAST_REACH, SHORT_AMPLICON - length);
    }
  }

  BedTargets(BedFile bed, Contigs contigs) throws FileException {
    Map<String, Integer> byLooseName = new HashMap<>();
    contigs.names().forEach(name -> byLooseName.putIfAbsent(loose(name), contigs.find(name)));
    Map<String, Long> uses =
        bed.amplicons().stream()
            .collect(Collectors.groupingBy(Amplicon::name, Collectors.counting()));
    for (Amplicon amplicon : bed.amplicons()) {
      int contig = contigs.find(amplicon.contig());
      contig = contig >= 0 ? contig : byLooseName.getOrDefault(loose(amplicon.contig()), -1);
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

  /** Adds the start to its amplicon; false if it has none. */
  boolean assign(Start start) {
    long key = AlignedStart.place(start.key());
    long reach = Math.max(longest, SHORT_AMPLICON);
    Locus nearest = null;
    long least = Long.MAX_VALUE;
    for (Map.Entry<Long, Entrance> at : entrances.subMap(key - reach, key + reach + 1).entrySet()) {
      long basesInside = AlignedStart.isReverse(key) ? at.getKey() - key : key - at.getKey();
      if (at.getValue().takes(basesInside) && Math.abs(basesInside) < least) {
        least = Math.abs(basesInside);
        nearest = at.getValue().locus;
      }
    }
    return nearest != null && nearest.starts().add(start);
  }

  /** Every amplicon, also those without reads. */
  List<Locus> loci() {
    return loci;
  }

  private static Entrance longer(Entrance first, Entrance second) {
    return second.length > first.length ? second : first;
  }

  private static String loose(String contig) {
    return contig.toLowerCase(Locale.ROOT).replaceFirst("^chr", "").replaceFirst("^mt$", "m");
  }

  private static FileException mismatch(BedFile bed, Amplicon amplicon, Contigs contigs) {
    return new FileException(
        bed.name(),
        "its contig "
            + Damage.quote(amplicon.contig())
            + " is not among those of the reads ("
            + contigs.names().stream().limit(3).map(Damage::quote).collect(Collectors.joining(", "))
            + (contigs.names().size() > 3 ? ", ..." : "")
            + "). Use a BED file for the same reference.");
  }
}
