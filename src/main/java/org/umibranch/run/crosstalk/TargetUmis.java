package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.LARGE_FAMILY;
import static org.umibranch.constants.CrossTalkLimit.LEAST_LARGE;
import static org.umibranch.constants.CrossTalkLimit.ODD_SIZES;

import java.util.Arrays;
import java.util.List;
import org.umibranch.family.FamilyUmis;

/** One library's families at one target, and the laws of their UMIs and sizes. */
final class TargetUmis {
  /** Sizes are counted in bins, of which this many make a doubling. */
  private static final int BINS_PER_OCTAVE = 4;

  private static final int BINS = BINS_PER_OCTAVE * Integer.SIZE;

  /** The library's place in the run. */
  final int library;

  final String target;
  final FamilyUmis umis;

  private final int[] familiesByBin = new int[BINS];
  private final long reads;
  private final int largest;
  private final int leastLarge;
  private int large;
  private long largeReads;

  // Where UMIs are crowded, error correction leaves large and small families with different ones.
  private UmiChain largeChain;
  private UmiChain smallChain;

  /** Takes at least one family. */
  TargetUmis(int library, String target, FamilyUmis families) {
    this.library = library;
    this.target = target;
    umis = families.distinct();
    int[] sizes = new int[umis.size()];
    Arrays.setAll(sizes, umis::readsAt);
    Arrays.sort(sizes);
    reads = Arrays.stream(sizes).asLongStream().sum();
    largest = sizes[sizes.length - 1];
    int median = sizes.length;
    for (long rest = reads / 2; rest >= 0; ) {
      rest -= sizes[--median];
    }
    leastLarge =
        (int) Math.max(LEAST_LARGE.value(), Math.ceil(LARGE_FAMILY.value() * sizes[median]));
    for (int size : sizes) {
      familiesByBin[bin(size)]++;
      if (isLarge(size)) {
        large++;
        largeReads += size;
      }
    }
  }

  /** Gives the libraries at one target their chains. */
  static void fitChains(List<TargetUmis> libraries) {
    List<UmiChain.Counts> ofLarge = libraries.stream().map(one -> one.steps(true)).toList();
    List<UmiChain.Counts> ofSmall = libraries.stream().map(one -> one.steps(false)).toList();
    List<UmiChain> large = UmiChain.of(ofLarge, ofSmall);
    List<UmiChain> small = UmiChain.of(ofSmall, ofLarge);
    for (int at = 0; at < libraries.size(); at++) {
      libraries.get(at).largeChain = large.get(at);
      libraries.get(at).smallChain = small.get(at);
    }
  }

  private UmiChain.Counts steps(boolean ofLarge) {
    return UmiChain.Counts.of(umis, size -> isLarge(size) == ofLarge);
  }

  UmiChain largeChain() {
    return largeChain;
  }

  UmiChain smallChain() {
    return smallChain;
  }

  boolean isLarge(int size) {
    return size >= leastLarge;
  }

  int large() {
    return large;
  }

  long largeReads() {
    return largeReads;
  }

  /** The chance that the library has a family of its own with this one's UMI and size. */
  double chanceOf(int family) {
    int size = umis.readsAt(family);
    return (isLarge(size) ? largeChain : smallChain).probability(umis, family) * familiesOf(size);
  }

  /**
   * The chance that a carried family has this size. It was amplified with the library's own, so it
   * is mostly like the family of a read picked at random.
   */
  double carriedSizeChance(int size) {
    double odd = ODD_SIZES.value();
    return (1 - odd) * familiesOf(size) * size / (double) reads
        + odd / (size * (1 + Math.log(largest)));
  }

  /** The families of this size, evened out over its bin. */
  private double familiesOf(int size) {
    return familiesByBin[bin(size)] / (double) (1 << droppedBits(size));
  }

  private static int bin(int size) {
    return BINS_PER_OCTAVE * droppedBits(size) + (size >> droppedBits(size));
  }

  /** A bin keeps a size's three leading bits. */
  private static int droppedBits(int size) {
    return Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(size) - 3);
  }
}
