package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.umibranch.input.counts.AlignedStart;

/**
 * Finds the pileups of DNA that breaks anywhere, such as PhiX, beside amplicons. An amplicon's
 * reads start at its primer, give or take a stagger, while such a pileup is flat or tiny.
 */
final class ShearedDna {
  /** Amplicons with a smaller share of the reads are taken for the hot spots of sheared DNA. */
  static final double LEAST_AT_AMPLICONS = 0.2;

  /** The same on the amplicons' own contigs. */
  private static final double LEAST_ON_THEIR_CONTIGS = 0.5;

  private static final int WIDEST_STAGGER = 10;
  private static final double WITHIN_STAGGER = 0.8;

  /** A pileup with this share of its UMIs at one place has a peak, however wide it is. */
  private static final double AT_A_PEAK = 0.2;

  private static final int FEWEST_FLAT = 5;
  private static final int TIMES_THE_LEVEL = 3;
  private static final double LEVEL_QUANTILE = 0.9;

  /** A pileup's UMIs at its commonest place, and whether the rest lie all around that. */
  private record Shape(Pileup pileup, long height, boolean flat) {}

  private ShearedDna() {}

  /** Empty if there is no such DNA, or little else while it may be the library. */
  static List<Pileup> among(List<Pileup> pileups, boolean aligned, boolean lacksUmis) {
    List<Shape> shapes = pileups.stream().map(pileup -> shapeOf(pileup, aligned)).toList();
    long[] flat = shapes.stream().filter(Shape::flat).mapToLong(Shape::height).sorted().toArray();
    boolean manyFlat = flat.length >= FEWEST_FLAT;
    long level =
        Math.max(
            Pileup.FEW_UMIS,
            manyFlat ? TIMES_THE_LEVEL * flat[(int) (LEVEL_QUANTILE * (flat.length - 1))] : 0);
    List<Pileup> sheared = new ArrayList<>();
    List<Pileup> peaks = new ArrayList<>();
    List<Pileup> amplicons = new ArrayList<>();
    for (Shape shape : shapes) {
      boolean peak = !shape.flat && shape.height >= level;
      (peak ? peaks : sheared).add(shape.pileup);
      if (peak && shape.pileup.umis() >= Pileup.MANY_UMIS) {
        amplicons.add(shape.pileup);
      }
    }
    boolean present = manyFlat || umis(sheared) > umis(peaks);
    return present && (lacksUmis || standOut(amplicons, pileups, aligned)) ? sheared : List.of();
  }

  private static boolean standOut(List<Pileup> amplicons, List<Pileup> all, boolean aligned) {
    if (reads(amplicons) < LEAST_AT_AMPLICONS * reads(all)) {
      return false;
    }
    Set<Integer> contigs = amplicons.stream().map(ShearedDna::contigOf).collect(Collectors.toSet());
    return !aligned
        || reads(amplicons)
            >= LEAST_ON_THEIR_CONTIGS
                * reads(all.stream().filter(pileup -> contigs.contains(contigOf(pileup))).toList());
  }

  private static Shape shapeOf(Pileup pileup, boolean aligned) {
    if (pileup.umis() < Pileup.FEW_UMIS || pileup.isVaried()) {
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
              umisByShift.subMap(from, from + WIDEST_STAGGER).values().stream()
                  .mapToLong(Long::longValue)
                  .sum());
    }
    return new Shape(
        pileup,
        height,
        height < AT_A_PEAK * pileup.umis() && within < WITHIN_STAGGER * pileup.umis());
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
