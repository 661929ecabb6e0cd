package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.LARGE_FAMILY;
import static org.umibranch.constants.CrossTalkLimit.LEAST_LARGE;
import static org.umibranch.constants.CrossTalkLimit.ODD_SIZES;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Umi;

/** One library's families at one target, and the laws of their UMIs and sizes. */
final class TargetUmis {
  /** Sizes are counted in bins, of which this many make a doubling. */
  private static final int BINS_PER_OCTAVE = 4;

  private static final int BINS = BINS_PER_OCTAVE * Integer.SIZE;

  /** The library's place in the run. */
  final int library;

  final FamilyUmis umis;

  private final IntFunction<String> targetOfFamily;
  private final IntPredicate comparedWith;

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
    this(library, families.distinct(), family -> target, other -> other != library);
  }

  private TargetUmis(
      int library,
      FamilyUmis distinct,
      IntFunction<String> targetOfFamily,
      IntPredicate comparedWith) {
    this.library = library;
    this.targetOfFamily = targetOfFamily;
    this.comparedWith = comparedWith;
    umis = distinct;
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

  /** All of a library's targets as one, to be compared only with the libraries at these places. */
  static TargetUmis ofAll(int library, Map<String, FamilyUmis> targets, BitSet comparedWith) {
    FamilyUmis.Builder all = new FamilyUmis.Builder();
    Long2ObjectMap<String> targetOfUmi = new Long2ObjectOpenHashMap<>();
    Long2IntMap mostReads = new Long2IntOpenHashMap();
    Umi umi = new Umi();
    new TreeMap<>(targets)
        .forEach(
            (name, families) -> {
              for (int family = 0; family < families.size(); family++) {
                all.add(families.umiAt(family, umi), families.readsAt(family));
                if (families.readsAt(family) > mostReads.get(families.keyAt(family))) {
                  mostReads.put(families.keyAt(family), families.readsAt(family));
                  targetOfUmi.put(families.keyAt(family), name);
                }
              }
            });
    FamilyUmis distinct = all.build().distinct();
    return new TargetUmis(
        library, distinct, family -> targetOfUmi.get(distinct.keyAt(family)), comparedWith::get);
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

  /** As its library names it. */
  String targetOf(int family) {
    return targetOfFamily.apply(family);
  }

  boolean isComparedWith(TargetUmis other) {
    return comparedWith.test(other.library);
  }

  long reads() {
    return reads;
  }

  /** For each of the other's families, the reads that this library has of its UMI. */
  int[] readsOfUmisIn(TargetUmis other) {
    int[] found = new int[other.umis.size()];
    int own = 0;
    for (int family = 0; family < found.length; family++) {
      long high = other.umis.highAt(family);
      long low = other.umis.lowAt(family);
      for (; own < umis.size() && !umis.isAfter(own, high, low); own++) {
        if (umis.highAt(own) == high && umis.lowAt(own) == low) {
          found[family] = umis.readsAt(own);
        }
      }
    }
    return found;
  }

  /** The UMIs that chance gives both, in families of any size. */
  double sharedByChance(TargetUmis other) {
    return large * other.hasByChance(largeChain)
        + (umis.size() - large) * other.hasByChance(smallChain);
  }

  /** How many of its families lie one mismatch from a UMI like its own. */
  double neighbours() {
    return 3.0 * umis.lengthAt(0) * sharedByChance(this) / umis.size();
  }

  /** The same of its large families, which alone can take in a large one. */
  double largeNeighbours() {
    return 3.0 * umis.lengthAt(0) * large * largeChain.matchChance(largeChain);
  }

  private double hasByChance(UmiChain source) {
    return large * source.matchChance(largeChain)
        + (umis.size() - large) * source.matchChance(smallChain);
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
