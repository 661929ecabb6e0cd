package org.umibranch.family;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The UMI and reads of each of a target's families, by length and then alphabetically. A UMI
 * repeats only where reads with different starts never share a family.
 */
public final class FamilyUmis {
  /** For an input that holds no UMI sequences. */
  public static final FamilyUmis NONE = new Builder().build();

  /** Empty unless a UMI has over 31 bases. */
  private final long[] highs;

  private final long[] lows;
  private final int[] reads;

  private FamilyUmis(long[] highs, long[] lows, int[] reads) {
    this.highs = highs;
    this.lows = lows;
    this.reads = reads;
  }

  public int size() {
    return lows.length;
  }

  public int readsAt(int family) {
    return reads[family];
  }

  /** Sets the given UMI to that of a family, and returns it. */
  public Umi umiAt(int family, Umi into) {
    into.set(highAt(family), lows[family]);
    return into;
  }

  /** The upper half of the packed {@link Umi}. Families are in the order of the two, unsigned. */
  public long highAt(int family) {
    return highs.length == 0 ? 0 : highs[family];
  }

  public long lowAt(int family) {
    return lows[family];
  }

  public boolean isAfter(int family, long high, long low) {
    return highAt(family) == high
        ? Long.compareUnsigned(lows[family], low) > 0
        : highAt(family) > high;
  }

  /** The UMI itself up to 31 bases, and a 64-bit hash of a longer one. */
  public long keyAt(int family) {
    return lows[family] ^ HashCommon.murmurHash3(highAt(family));
  }

  /** The same with only the largest family of each UMI. */
  public FamilyUmis distinct() {
    int repeat = 1;
    while (repeat < size() && !repeats(repeat)) {
      repeat++;
    }
    if (repeat >= size()) {
      return this;
    }
    Builder kept = new Builder();
    for (int family = 0, most = 0; family < size(); family++) {
      most = Math.max(most, reads[family]);
      if (family + 1 == size() || !repeats(family + 1)) {
        kept.add(highAt(family), lows[family], most);
        most = 0;
      }
    }
    return kept.build();
  }

  private boolean repeats(int family) {
    return lows[family] == lows[family - 1] && highAt(family) == highAt(family - 1);
  }

  public int lengthAt(int family) {
    return Umi.lengthOf(highAt(family), lows[family]);
  }

  /** The code of the base this many places before the last. */
  public int baseAt(int family, int place) {
    return (int) (place < 32 ? lows[family] >>> (2 * place) : highs[family] >>> (2 * place - 64))
        & 3;
  }

  private FamilyUmis sorted() {
    int[] order = new int[size()];
    Arrays.setAll(order, family -> family);
    order = RadixSort.sort(order, family -> lows[family]);
    if (highs.length > 0) {
      order = RadixSort.sort(order, family -> highs[family]);
    }
    FamilyUmis sorted = new FamilyUmis(new long[highs.length], new long[size()], new int[size()]);
    for (int at = 0; at < order.length; at++) {
      sorted.lows[at] = lows[order[at]];
      sorted.reads[at] = reads[order[at]];
    }
    for (int at = 0; at < highs.length; at++) {
      sorted.highs[at] = highs[order[at]];
    }
    return sorted;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FamilyUmis that
        && Arrays.equals(highs, that.highs)
        && Arrays.equals(lows, that.lows)
        && Arrays.equals(reads, that.reads);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(lows) + Arrays.hashCode(reads);
  }

  @Override
  public String toString() {
    return size() + " UMIs";
  }

  /** Takes families in any order, and is quickest if they come sorted. */
  public static final class Builder {
    private final LongArrayList highs = new LongArrayList();
    private final LongArrayList lows = new LongArrayList();
    private final IntArrayList reads = new IntArrayList();
    private boolean sorted = true;
    private long lastHigh;
    private long lastLow;

    public Builder add(Umi umi, long familyReads) {
      add(umi.high(), umi.low(), familyReads);
      return this;
    }

    void add(long high, long low, long familyReads) {
      sorted &= high == lastHigh ? Long.compareUnsigned(low, lastLow) >= 0 : high > lastHigh;
      lastHigh = high;
      lastLow = low;
      if (high != 0 || !highs.isEmpty()) {
        highs.size(lows.size());
        highs.add(high);
      }
      lows.add(low);
      reads.add((int) Math.min(familyReads, Integer.MAX_VALUE));
    }

    public FamilyUmis build() {
      FamilyUmis added =
          new FamilyUmis(highs.toLongArray(), lows.toLongArray(), reads.toIntArray());
      return sorted ? added : added.sorted();
    }
  }
}
