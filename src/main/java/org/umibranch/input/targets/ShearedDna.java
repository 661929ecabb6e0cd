package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.input.counts.AlignedStart;

/**
 * Finds the groups of DNA that breaks anywhere, such as PhiX, beside amplicons. An amplicon's reads
 * start at its primer, give or take a stagger, while such a group is flat or tiny.
 */
final class ShearedDna {

  /** A group's UMIs at its commonest place, and whether the rest lie all around that. */
  private record Shape(StartGroup group, long height, boolean flat) {}

  private ShearedDna() {}

  /** Empty if there is no such DNA, or little else while it may be the library. */
  static List<StartGroup> among(List<StartGroup> groups, boolean aligned, boolean lacksUmis) {
    List<Shape> shapes = groups.stream().map(group -> shapeOf(group, aligned)).toList();
    long[] flat = shapes.stream().filter(Shape::flat).mapToLong(Shape::height).sorted().toArray();
    boolean manyFlat = flat.length >= AmpliconLimit.FEWEST_FLAT.asInt();
    long level =
        Math.max(
            AmpliconLimit.FEW_UMIS.asInt(),
            manyFlat
                ? AmpliconLimit.TIMES_THE_LEVEL.asInt()
                    * flat[(int) (AmpliconLimit.LEVEL_QUANTILE.value() * (flat.length - 1))]
                : 0);
    List<StartGroup> sheared = new ArrayList<>();
    List<StartGroup> peaks = new ArrayList<>();
    List<StartGroup> amplicons = new ArrayList<>();
    for (Shape shape : shapes) {
      boolean peak = !shape.flat && shape.height >= level;
      (peak ? peaks : sheared).add(shape.group);
      if (peak && shape.group.umis() >= AmpliconLimit.MANY_UMIS.asInt()) {
        amplicons.add(shape.group);
      }
    }
    boolean present = manyFlat || umis(sheared) > umis(peaks);
    return present && (lacksUmis || standOut(amplicons, groups, aligned)) ? sheared : List.of();
  }

  private static boolean standOut(
      List<StartGroup> amplicons, List<StartGroup> all, boolean aligned) {
    if (reads(amplicons) < AmpliconLimit.LEAST_AT_AMPLICONS.value() * reads(all)) {
      return false;
    }
    Set<Integer> contigs = amplicons.stream().map(ShearedDna::contigOf).collect(Collectors.toSet());
    return !aligned
        || reads(amplicons)
            >= AmpliconLimit.LEAST_ON_THEIR_CONTIGS.value()
                * reads(all.stream().filter(group -> contigs.contains(contigOf(group))).toList());
  }

  private static Shape shapeOf(StartGroup group, boolean aligned) {
    if (group.umis() < AmpliconLimit.FEW_UMIS.asInt() || group.isVaried()) {
      return new Shape(group, group.umis(), false);
    }
    NavigableMap<Long, Long> umisByShift = new TreeMap<>();
    for (Start start : group.starts()) {
      long shift =
          aligned ? start.key() - group.peak().key() : SimilarStarts.shift(group.peak(), start);
      umisByShift.merge(shift, start.umis(), Long::sum);
    }
    long height = Collections.max(umisByShift.values());
    long within = 0;
    for (long from : umisByShift.keySet()) {
      within =
          Math.max(
              within,
              umisByShift
                  .subMap(from, from + AmpliconLimit.WIDEST_STAGGER.asInt())
                  .values()
                  .stream()
                  .mapToLong(Long::longValue)
                  .sum());
    }
    return new Shape(
        group,
        height,
        height < AmpliconLimit.AT_ONE_START.value() * group.umis()
            && within < AmpliconLimit.WITHIN_STAGGER.value() * group.umis());
  }

  private static int contigOf(StartGroup group) {
    return AlignedStart.contig(group.peak().key());
  }

  private static long umis(List<StartGroup> groups) {
    return groups.stream().mapToLong(StartGroup::umis).sum();
  }

  private static long reads(List<StartGroup> groups) {
    return groups.stream().mapToLong(StartGroup::reads).sum();
  }
}
