package org.umibranch.checks;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.Umi;

/**
 * Tells whether the parts of an input are one library. Lanes of one library draw their reads from
 * the same families, while two libraries have next to none in common.
 */
public final class LibraryParts {
  private static final int SAMPLE = 2048;

  private static final String UNNAMED = "reads that name no library";

  private final HashSample<Family> families = new HashSample<>(SAMPLE, Family::new);

  /** The parts that are whole files, by label. */
  private final Map<String, File> files = new HashMap<>();

  private record File(String sample, String library) {
    String label() {
      return library.isEmpty() ? sample : sample + " (" + library + ")";
    }

    boolean isNamedApartFrom(File other) {
      return !sample.equals(other.sample)
          && !library.isEmpty()
          && !other.library.isEmpty()
          && !library.equals(other.library);
    }
  }

  private static final class Family {
    private final Map<String, Long> reads = new HashMap<>();
    private long start;
    private String umi = "";
  }

  /** Whether {@link #add} would keep this family, which few are. */
  public boolean takes(long start, Umi umi) {
    return families.takes(hash(start, umi));
  }

  /** Adds reads of a part, such as an index. The family must be one that the sample takes. */
  public void add(long start, Umi umi, String part, long reads) {
    Family family = families.at(hash(start, umi));
    family.start = start;
    if (family.umi.isEmpty()) {
      family.umi = umi.letters();
    }
    family.reads.put(part, family.reads.getOrDefault(part, 0L) + reads);
  }

  /** Notes that a whole file is one part, and returns that part's name. */
  public String partOfFile(String sample, String library) {
    File names = new File(sample, library);
    files.put(names.label(), names);
    return names.label();
  }

  /** The part that has most of the reads; empty if none has. */
  public String mainPart() {
    Map<String, Long> reads = readsByPart();
    String largest = largestOf(reads);
    long all = 0;
    for (long inPart : reads.values()) {
      all += inPart;
    }
    return 2 * reads.getOrDefault(largest, 0L) > all ? largest : "";
  }

  /** The largest part and those that are of another library; empty if none is. */
  public SortedSet<String> pooled() {
    Map<String, Long> reads = readsByPart();
    String main = largestOf(reads);
    SortedSet<String> labels = new TreeSet<>();
    for (String part : reads.keySet()) {
      if (!part.equals(main)
          && reads.get(part) >= ReadingLimit.LEAST_PART.value() * reads.get(main)
          && areApart(main, part)
          && !areSplitByUmi(main, part)) {
        labels.add(main.isEmpty() ? UNNAMED : main);
        labels.add(part.isEmpty() ? UNNAMED : part);
      }
    }
    return labels;
  }

  private static String largestOf(Map<String, Long> reads) {
    String largest = "";
    for (String part : reads.keySet()) {
      largest = reads.get(part) > reads.getOrDefault(largest, 0L) ? part : largest;
    }
    return largest;
  }

  private boolean areApart(String first, String second) {
    Map<Long, List<long[]>> byStart = new TreeMap<>();
    for (long hash : families.hashes()) {
      Family family = families.at(hash);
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
    boolean evident =
        inBothIfOne >= ReadingLimit.FAMILIES_IN_BOTH.asInt()
            || (files.containsKey(first) && files.get(first).isNamedApartFrom(files.get(second)));
    return evident && mixed <= ReadingLimit.MOST_MIXING.value() * mixedIfOne;
  }

  /** Files that were dealt their reads by UMI share no families, though they are one library. */
  private boolean areSplitByUmi(String first, String second) {
    return files.containsKey(first)
        && files.get(first).library.equals(files.get(second).library)
        && UmiSplit.explains(umisOf(first), umisOf(second));
  }

  private List<String> umisOf(String part) {
    return Arrays.stream(families.hashes())
        .mapToObj(families::at)
        .filter(family -> family.reads.containsKey(part))
        .map(family -> family.umi)
        .toList();
  }

  private SortedMap<String, Long> readsByPart() {
    SortedMap<String, Long> all = new TreeMap<>();
    for (long hash : families.hashes()) {
      for (Map.Entry<String, Long> part : families.at(hash).reads.entrySet()) {
        all.put(part.getKey(), all.getOrDefault(part.getKey(), 0L) + part.getValue());
      }
    }
    return all;
  }

  private static long hash(long start, Umi umi) {
    return HashCommon.mix(umi.hash() + start);
  }
}
