package org.umibranch.checks;

import static org.umibranch.constants.ReadingLimit.FAMILIES_FOR_A_CHOICE;
import static org.umibranch.constants.ReadingLimit.FAMILIES_IN_BOTH;
import static org.umibranch.constants.ReadingLimit.LEAST_PART;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongRBTreeMap;
import it.unimi.dsi.fastutil.objects.Object2LongArrayMap;
import it.unimi.dsi.fastutil.objects.Object2LongMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.umibranch.family.Umi;

/**
 * Tells whether the parts of an input are one library. Lanes of one library draw their reads from
 * the same families, while two libraries have next to none in common.
 */
public final class LibraryParts {
  private static final int SAMPLE = 2048;

  /** Up to here a family's parts are quicker to search than to hash. */
  private static final int FEW_PARTS = 8;

  private final HashSample<Family> families = new HashSample<>(SAMPLE, Family::new);

  private static final class Family {
    private Object2LongMap<Part> reads = new Object2LongArrayMap<>(1);
    private long start;
    private String umi;

    // Reads of one part mostly come in a row, and the map is several cache misses away.
    private Part lastPart;
    private long lastReads;

    Family settled() {
      if (lastReads > 0) {
        long before = reads.getLong(lastPart);
        reads.put(lastPart, before + lastReads);
        lastReads = 0;
        if (before == 0 && reads.size() == FEW_PARTS) {
          reads = new Object2LongOpenHashMap<>(reads);
        }
      }
      return this;
    }
  }

  /** Whether {@link #add} would keep this family, which few are. */
  public boolean takes(long start, Umi umi) {
    return families.takes(hash(start, umi));
  }

  /** Adds reads of a part. The family must be one that the sample takes. */
  public void add(long start, Umi umi, Part part, long reads) {
    Family family = families.at(hash(start, umi));
    if (family.umi == null) {
      family.start = start;
      family.umi = umi.letters();
    }
    if (!Objects.equals(part, family.lastPart)) {
      family.settled().lastPart = part;
    }
    family.lastReads += reads;
  }

  /** The library that most of the reads state; empty if none is. */
  public String mainLibrary() {
    Map<String, Long> reads = new HashMap<>();
    readsByPart(sample()).forEach((part, count) -> reads.merge(part.library(), count, Long::sum));
    long all = reads.values().stream().mapToLong(Long::longValue).sum();
    return reads.keySet().stream().filter(name -> 2 * reads.get(name) > all).findAny().orElse("");
  }

  /** The largest part of each library among the parts; empty if they are one. */
  public SortedSet<String> pooled() {
    List<Family> sample = sample();
    Map<Part, Long> reads = readsByPart(sample);
    List<Part> named = reads.size() < 2 ? List.of() : new Sorting(sample, reads).libraries();
    boolean labelsDiffer =
        named.stream().map(Part::label).filter(label -> !label.isEmpty()).distinct().count()
            == named.size();
    return named.stream()
        .map(part -> labelsDiffer || part.place().isEmpty() ? part.label() : part.place())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<Family> sample() {
    return Arrays.stream(families.hashes()).mapToObj(families::at).map(Family::settled).toList();
  }

  private static Map<Part, Long> readsByPart(List<Family> sample) {
    Map<Part, Long> all = new HashMap<>();
    sample.forEach(
        family -> family.reads.forEach((part, reads) -> all.merge(part, reads, Long::sum)));
    return all;
  }

  private static long hash(long start, Umi umi) {
    return HashCommon.mix(umi.hash() + start);
  }

  /** Sorts the parts into groups that mix, so that many small files weigh as one large one does. */
  private static final class Sorting {
    private final List<Family> sample;
    private final Map<Part, Long> reads;

    /** The largest first, whatever the order of reading. A part's number is its place here. */
    private final List<Part> parts;

    private final Map<Part, Integer> numbers = new HashMap<>();
    private final PartMixing mixing;
    private final double leastReads;

    Sorting(List<Family> sample, Map<Part, Long> reads) {
      this.sample = sample;
      this.reads = reads;
      parts =
          reads.keySet().stream()
              .sorted(
                  Comparator.comparingLong((Part part) -> -reads.get(part))
                      .thenComparing(Part::label)
                      .thenComparing(Part::place))
              .toList();
      parts.forEach(part -> numbers.put(part, numbers.size()));
      Map<Long, List<Int2LongMap>> byStart = new TreeMap<>();
      for (Family family : sample) {
        Int2LongMap numbered = new Int2LongRBTreeMap();
        family.reads.forEach((part, count) -> numbered.put(numbers.get(part).intValue(), count));
        byStart.computeIfAbsent(family.start, start -> new ArrayList<>()).add(numbered);
      }
      mixing = new PartMixing(parts.size(), byStart.values());
      leastReads = LEAST_PART.value() * readsOf(allParts());
    }

    List<Part> libraries() {
      List<Part> firsts = new ArrayList<>();
      BitSet strangers = new BitSet();
      BitSet free = allParts();
      // What is left in the end may be a misread index, or stray reads.
      while (readsOf(free) >= leastReads / 2) {
        int first = free.nextSetBit(0);
        PartMixing.Group group = mixing.groupAround(first, free);
        free.andNot(group.parts());
        BitSet others = evidentStrangers(group, free);
        strangers.or(others);
        if (!others.isEmpty() || strangers.get(first)) {
          firsts.add(parts.get(first));
        }
      }
      return firsts;
    }

    private BitSet evidentStrangers(PartMixing.Group group, BitSet free) {
      Part first = parts.get(group.parts().nextSetBit(0));
      BitSet namedApart = new BitSet();
      free.stream()
          .filter(part -> parts.get(part).isNamedApartFrom(first))
          .forEach(namedApart::set);
      BitSet strangers = group.strangers();
      if (readsOf(strangers) >= leastReads
          && mixing.familiesInBothIfOne(group.parts(), strangers) >= neededInBoth(group)
          && !areSplitByUmi(first, group)) {
        return strangers;
      }
      return readsOf(namedApart) >= leastReads ? namedApart : new BitSet();
    }

    /** Among the many ways to sort many parts in two, some keep a few families apart by chance. */
    private static double neededInBoth(PartMixing.Group group) {
      int own = group.parts().cardinality();
      double logWays =
          CombinatoricsUtils.binomialCoefficientLog(own + group.strangers().cardinality(), own);
      return FAMILIES_IN_BOTH.value() + FAMILIES_FOR_A_CHOICE.value() * (logWays / Math.log(2) - 1);
    }

    /** Files that were dealt their reads by UMI share no families, though they are one library. */
    private boolean areSplitByUmi(Part first, PartMixing.Group group) {
      return first.isFile()
          && group.strangers().stream()
              .allMatch(part -> parts.get(part).library().equals(first.library()))
          && UmiSplit.explains(umisOf(group.parts()), umisOf(group.strangers()));
    }

    private List<String> umisOf(BitSet chosen) {
      return sample.stream()
          .filter(family -> family.reads.keySet().stream().map(numbers::get).anyMatch(chosen::get))
          .map(family -> family.umi)
          .toList();
    }

    private BitSet allParts() {
      BitSet all = new BitSet();
      all.set(0, parts.size());
      return all;
    }

    private double readsOf(BitSet chosen) {
      return chosen.stream().mapToDouble(part -> reads.get(parts.get(part))).sum();
    }
  }
}
