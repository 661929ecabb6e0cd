package org.umibranch.family;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** How many families have each size. Only sizes that occur are held, in rising order. */
public final class FamilySizes {
  private final long[] sizes;
  private final long[] counts;
  private final long families;
  private final long reads;

  private FamilySizes(SortedMap<Long, Long> countBySize) {
    sizes = new long[countBySize.size()];
    counts = new long[sizes.length];
    long familySum = 0;
    long readSum = 0;
    int row = 0;
    for (Map.Entry<Long, Long> entry : countBySize.entrySet()) {
      sizes[row] = entry.getKey();
      counts[row] = entry.getValue();
      familySum = Math.addExact(familySum, counts[row]);
      readSum = Math.addExact(readSum, Math.multiplyExact(sizes[row], counts[row]));
      row++;
    }
    families = familySum;
    reads = readSum;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The number of distinct sizes. */
  public int rows() {
    return sizes.length;
  }

  public long sizeAt(int row) {
    return sizes[row];
  }

  public long countAt(int row) {
    return counts[row];
  }

  /** The number of families with exactly this many reads. */
  public long countOf(long size) {
    int row = Arrays.binarySearch(sizes, size);
    return row < 0 ? 0 : counts[row];
  }

  public long families() {
    return families;
  }

  public long reads() {
    return reads;
  }

  /** The size of the largest family, or 0 if there is none. */
  public long largest() {
    return sizes.length == 0 ? 0 : sizes[sizes.length - 1];
  }

  /** How many families have at least this many reads. */
  public long countOfAtLeast(long smallest) {
    long count = 0;
    for (int row = sizes.length - 1; row >= 0 && sizes[row] >= smallest; row--) {
      count += counts[row];
    }
    return count;
  }

  /** The families with at least this many reads. */
  public FamilySizes atLeast(long smallest) {
    Builder kept = builder();
    for (int row = 0; row < sizes.length; row++) {
      if (sizes[row] >= smallest) {
        kept.add(sizes[row], counts[row]);
      }
    }
    return kept.build();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FamilySizes that
        && Arrays.equals(sizes, that.sizes)
        && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(sizes) + Arrays.hashCode(counts);
  }

  @Override
  public String toString() {
    return "sizes " + Arrays.toString(sizes) + ", counts " + Arrays.toString(counts);
  }

  /** Collects families in any order. */
  public static final class Builder {
    private final SortedMap<Long, Long> countBySize = new TreeMap<>();

    private Builder() {}

    public Builder add(long size, long count) {
      if (size < 1 || count < 0) {
        throw new IllegalArgumentException(count + " families of size " + size);
      }
      if (count > 0) {
        countBySize.merge(size, count, Math::addExact);
      }
      return this;
    }

    public Builder addAll(FamilySizes other) {
      for (int row = 0; row < other.rows(); row++) {
        add(other.sizeAt(row), other.countAt(row));
      }
      return this;
    }

    public FamilySizes build() {
      return new FamilySizes(countBySize);
    }
  }
}
