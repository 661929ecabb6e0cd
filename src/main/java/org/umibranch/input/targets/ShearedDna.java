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
 * Finds the pileups of DNA that breaks anywhere, such as PhiX, beside amplicons. An amplicon's
 * reads start at its primer, give or take a stagger, while such a pileup is flat or tiny.
 */
final class ShearedDna {

  /** A pileup's UMIs at its commonest place, and whether the rest lie all around that. */
  private record Shape(Pileup pileup, long height, boolean flat) {}

  private ShearedDna() {}

  /** Empty if there is no such DNA, or little else while it may be the library. */
  static List<Pileup> among(List<Pileup> pileups, boolean aligned, boolean lacksUmis) {
    List<Shape> shapes = pileups.stream().map(pileup -> shapeOf(pileup, aligned)).toList();
    long[] flat = shapes.stream().filter(Shape::flat).mapToLong(Shape::height).sorted().toArray();
    boolean manyFlat = flat.length >= AmpliconLimit.FEWEST_FLAT.asInt();
    long level =
        Math.max(
            AmpliconLimit.FEW_UMIS.asInt(),
            manyFlat
                ? AmpliconLimit.TIMES_THE_LEVEL.asInt()
                    * flat[(int) (AmpliconLimit.LEVEL_QUANTILE.value() * (flat.length - 1))]
                : 0);
    List<Pileup> sheared = new ArrayList<>();
    List<Pileup> peaks = new ArrayList<>();
    List<Pileup> amplicons = new ArrayList<>();
    for (Shape shape : shapes) {
      boolean peak = !shape.flat && shape.height >= level;
      (peak ? peaks : sheared).add(shape.pileup);
      if (peak && shape.pileup.umis() >= AmpliconLimit.MANY_UMIS.asInt()) {
        amplicons.add(shape.pileup);
      }
    }
    boolean present = manyFlat || umis(sheared) > umis(peaks);
    return present && (lacksUmis || standOut(amplicons, pileups, aligned)) ? sheared : List.of();
  }

  private static boolean standOut(List<Pileup> amplicons, List<Pileup> all, boolean aligned) {
    if (reads(amplicons) < AmpliconLimit.LEAST_AT_AMPLICONS.value() * reads(all)) {
      return false;
    }
    Set<Integer> contigs = amplicons.stream().map(ShearedDna::contigOf).collect(Collectors.toSet());
    return !aligned
        || reads(amplicons)
            >= AmpliconLimit.LEAST_ON_THEIR_CONTIGS.value()
                * reads(all.stream().filter(pileup -> contigs.contains(contigOf(pileup))).toList());
  }

  private static Shape shapeOf(Pileup pileup, boolean aligned) {
    if (pileup.umis() < AmpliconLimit.FEW_UMIS.asInt() || pileup.isVaried()) {
      return new Shape(pileup, pileup.umis(), false);
    }
    NavigableMap<Long, Long> umisByShift = new TreeMap<>();
    for (Start start : pileup.starts()) {
      long shift =
          aligned ? start.key() - pileup.peak().key() : SequencePileups.shift(pileup.peak(), start);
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
        pileup,
        height,
        height < AmpliconLimit.AT_ONE_START.value() * pileup.umis()
            && within < AmpliconLimit.WITHIN_STAGGER.value() * pileup.umis());
  }

  private static int contigOf(Pileup pileup) {
    return AlignedStart.contig(pileup.peak().key());
  }

  private static long umis(List<Pileup> pileups) {
    return pileups.stream().mapToLong(Pileup::umis).sum();
  }

  private static long reads(List<Pileup> pileups) {
    return pileups.stream().mapToLong(Pileup::reads).sum();
  }
}
