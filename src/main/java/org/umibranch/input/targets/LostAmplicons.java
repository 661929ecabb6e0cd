package org.umibranch.input.targets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.ReadingSigns.LowMapq;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Contigs;

/** Finds the amplicons that lost most of their reads to a filter, as one with a pseudogene does. */
final class LostAmplicons {

  private LostAmplicons() {}

  static List<LowMapq> listed(List<Start> dropped, BedTargets bed) {
    Map<String, Long> reads = new HashMap<>();
    for (Start start : dropped) {
      bed.ampliconOf(start)
          .ifPresent(amplicon -> reads.merge(amplicon.name(), start.reads(), Long::sum));
    }
    return mostlyLost(
        bed.loci().stream()
            .map(
                locus ->
                    new LowMapq(locus.name(), reads.getOrDefault(locus.name(), 0L), locus.reads())),
        ReadingLimit.LOST_IF_LISTED.asInt());
  }

  static List<LowMapq> found(List<Start> dropped, List<Locus> loci, Contigs contigs) {
    List<Locus> targets =
        loci.stream().filter(locus -> locus.onTarget() && locus.pooled()).toList();
    if (targets.isEmpty()) {
      return List.of();
    }
    NavigableMap<Long, Locus> byStart = new TreeMap<>();
    targets.forEach(target -> target.starts().forEach(start -> byStart.put(start.key(), target)));
    double mean = targets.stream().mapToLong(Locus::reads).average().orElseThrow();
    return mostlyLost(
        NearbyStarts.of(dropped).stream().map(group -> lossOf(group, byStart, contigs)),
        Math.max(ReadingLimit.LOST_IF_FOUND.asInt(), ReadingLimit.LOST_OF_A_TARGET.value() * mean));
  }

  private static LowMapq lossOf(
      StartGroup dropped, NavigableMap<Long, Locus> targets, Contigs contigs) {
    long peak = dropped.peak().key();
    return targets
        .subMap(peak - AmpliconLimit.NEAR.asInt(), peak + AmpliconLimit.NEAR.asInt() + 1)
        .values()
        .stream()
        .findFirst()
        .map(target -> new LowMapq(target.name(), dropped.reads(), target.reads()))
        .orElseGet(() -> new LowMapq(AlignedStart.text(peak, contigs), dropped.reads(), 0));
  }

  private static List<LowMapq> mostlyLost(Stream<LowMapq> losses, double fewest) {
    return losses
        .filter(loss -> loss.dropped() >= fewest && loss.dropped() > loss.kept())
        .sorted(Comparator.comparingLong(LowMapq::dropped).reversed())
        .toList();
  }
}
