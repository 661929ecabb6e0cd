package org.umibranch.input.tables;

import java.util.Arrays;
import java.util.SortedMap;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.umibranch.constants.ReadingLimit;

/** Tells two bare columns of a family's number and its size from those of a histogram. */
final class FamilyList {
  private static final int FEWEST_ROWS = 50;

  /** A list sorted by size ends in a run of equal values, and a histogram in gaps. */
  private static final int LONGEST_RUN = 30;

  /** The scattered sizes of a small library are unrelated too, but each has a family or two. */
  private static final int SPARSE = 3;

  private FamilyList() {}

  /** Takes the second column by the first. */
  static boolean resembles(SortedMap<Long, Long> rows) {
    int size = rows.size();
    if (size < FEWEST_ROWS) {
      return false;
    }
    double[] logs =
        rows.values().stream().mapToDouble(value -> Math.log1p((double) value)).toArray();
    boolean unbroken = rows.lastKey() - rows.firstKey() == size - 1;
    boolean dense = 2 * rows.values().stream().filter(value -> value >= SPARSE).count() > size;
    double correlation =
        new PearsonsCorrelation()
            .correlation(Arrays.copyOf(logs, size - 1), Arrays.copyOfRange(logs, 1, size));
    boolean endsLevel =
        Arrays.stream(logs, size - LONGEST_RUN, size)
            .allMatch(log -> log > 0 && log == logs[size - 1]);
    boolean hasZeros = rows.containsValue(0L);
    return !hasZeros
        && (((unbroken || dense) && correlation < ReadingLimit.LEAST_CORRELATION.value())
            || (unbroken && endsLevel));
  }
}
