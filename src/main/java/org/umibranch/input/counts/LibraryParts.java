package org.umibranch.input.counts;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.umibranch.family.Umi;

/**
 * Tells whether the parts of an input are one library. Lanes of one library draw their reads from
 * the same families, while two libraries have next to none in common.
 */
public final class LibraryParts {
  private static final int SAMPLE = 2048;

  /** A smaller part may be an index with an error in it. */
  private static final double LEAST_PART = 0.1;

  /** Families that one library would have in both parts; fewer cannot tell. */
  private static final int ENOUGH_FAMILIES = 20;

  private static final double MOST_MIXING = 0.25;

  private final HashSample<Family> families = new HashSample<>(SAMPLE, Family::new);

  /**
   * A file, or the records of one index or read-group library in it.
   *
   * @param library empty if nothing states one, as {@code sample} is within a file
   */
  public record Part(String sample, String library) {
    String label() {
      return sample.isEmpty() || library.isEmpty()
          ? sample + library
          : sample + " (" + library + ")";
    }

    private boolean isNamedApartFrom(Part other) {
      return !sample.equals(other.sample)
          && !library.isEmpty()
          && !other.library.isEmpty()
          && !library.equals(other.library);
    }
  }

  private static final class Family {
    private final Map<Part, Long> reads = new HashMap<>();
    private long start;
  }

  /** Whether {@link #add} would keep this family, which few are. */
  public boolean takes(long start, Umi umi) {
    return families.takes(hash(start, umi));
  }

  /** The family must be one that the sample takes. */
  public void add(long start, Umi umi, Part part, long reads) {
    Family family = families.at(hash(start, umi));
    family.start = start;
    family.reads.merge(part, reads, Long::sum);
  }

  /** Adds a whole file as one part. */
  public void add(UmiCounts file) {
    Part part = new Part(file.provenance().sample().text(), file.notes().library());
    for (long key : file.tables().starts()) {
      long start = file.provenance().aligned() ? AlignedStart.inAnyFile(key, file.contigs()) : key;
      file.tables()
          .at(key)
          .forEach(
              (umi, reads) -> {
                if (takes(start, umi)) {
                  add(start, umi, part, reads);
                }
              });
    }
  }

  /** The library that most reads state; empty if there is none. */
  public String mainLibrary() {
    Map<Part, Long> reads = readsByPart();
    long all = reads.values().stream().mapToLong(Long::longValue).sum();
    return reads.keySet().stream()
        .filter(part -> 2 * reads.get(part) > all)
        .map(Part::library)
        .findAny()
        .orElse("");
  }

  /** The largest part and those that are of another library; empty if none is. */
  public SortedSet<String> pooled() {
    Map<Part, Long> reads = readsByPart();
    SortedSet<String> labels = new TreeSet<>();
    Optional<Part> largest =
        reads.keySet().stream()
            .max(Comparator.<Part>comparingLong(reads::get).thenComparing(Part::label));
    for (Part part : reads.keySet()) {
      Part main = largest.orElseThrow();
      if (!part.equals(main)
          && reads.get(part) >= LEAST_PART * reads.get(main)
          && areApart(main, part)) {
        labels.add(main.label());
        labels.add(part.label());
      }
    }
    return labels;
  }

  private boolean areApart(Part first, Part second) {
    Map<Long, List<long[]>> byStart = new TreeMap<>();
    for (Family family : families.entries().values()) {
      long[] reads = {family.reads.getOrDefault(first, 0L), family.reads.getOrDefault(second, 0L)};
      byStart.computeIfAbsent(family.start, start -> new ArrayList<>()).add(reads);
    }
    // In one library, two reads of a family lie in different parts as often as any two reads do.
    double mixed = 0;
    double mixedIfOne = 0;
    double inBothIfOne = 0;
    for (List<long[]> atStart : byStart.values()) {
      double share =
          atStart.stream().mapToDouble(reads -> (double) reads[0]).sum()
              / atStart.stream().mapToDouble(reads -> (double) (reads[0] + reads[1])).sum();
      for (long[] reads : atStart) {
        double size = (double) (reads[0] + reads[1]);
        if (size > 1) {
          mixed += reads[0] / size * reads[1] / (size - 1);
          mixedIfOne += share * (1 - share);
          inBothIfOne += 1 - Math.pow(share, size) - Math.pow(1 - share, size);
        }
      }
    }
    boolean evident = inBothIfOne >= ENOUGH_FAMILIES || first.isNamedApartFrom(second);
    return evident && mixed <= MOST_MIXING * mixedIfOne;
  }

  private Map<Part, Long> readsByPart() {
    Map<Part, Long> all = new HashMap<>();
    families
        .entries()
        .values()
        .forEach(
            family -> family.reads.forEach((part, reads) -> all.merge(part, reads, Long::sum)));
    return all;
  }

  private static long hash(long start, Umi umi) {
    return HashCommon.mix(umi.hash() + start);
  }
}
