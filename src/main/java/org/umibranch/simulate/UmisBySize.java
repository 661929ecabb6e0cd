package org.umibranch.simulate;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongMaps;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.random.RandomGenerator;
import org.umibranch.model.Binomials;

/**
 * How many UMIs have each number of molecules or reads. UMIs with equal numbers are alike, so they
 * are drawn together, and a million cost little more than a hundred thousand.
 */
final class UmisBySize {
  /** Receives one row. */
  @FunctionalInterface
  interface Row {
    void accept(long size, long umis);
  }

  /** Binomial outcomes further than this many standard deviations have a chance under 1e-15. */
  private static final int REACH_IN_SDS = 10;

  private final Long2LongOpenHashMap umisBySize;

  UmisBySize() {
    this(16);
  }

  UmisBySize(int expectedRows) {
    umisBySize = new Long2LongOpenHashMap(expectedRows);
  }

  int rows() {
    return umisBySize.size();
  }

  /** A UMI of size 0 is gone, and is dropped. */
  void add(long size, long umis) {
    if (size > 0 && umis > 0) {
      umisBySize.addTo(size, umis);
    }
  }

  /** Gives each of the UMIs the size {@code base} plus an independent Binomial(n, p). */
  static void drawBinomial(
      long umis, long base, long n, double p, RandomGenerator random, Row sizes) {
    long reach = (long) (REACH_IN_SDS * (Math.sqrt(n * p * (1 - p)) + 1));
    if (p == 0 || p == 1) {
      sizes.accept(base + (p == 1 ? n : 0), umis);
    } else if (umis <= reach) {
      for (long i = 0; i < umis; i++) {
        sizes.accept(base + Binomials.sample(random, n, p), 1);
      }
    } else {
      long mode = (long) (n * p);
      long least = Math.max(0, mode - reach);
      double[] hazards = hazards(n, p, least, Math.min(n, mode + reach));
      long left = umis;
      for (int i = 0; left > 0; i++) {
        long here = Binomials.sample(random, left, hazards[i]);
        sizes.accept(base + least + i, here);
        left -= here;
      }
    }
  }

  void forEach(Row row) {
    for (Long2LongMap.Entry entry : Long2LongMaps.fastIterable(umisBySize)) {
      row.accept(entry.getLongKey(), entry.getLongValue());
    }
  }

  /** The sum of all sizes. */
  long total() {
    long total = 0;
    for (Long2LongMap.Entry entry : Long2LongMaps.fastIterable(umisBySize)) {
      total = Math.addExact(total, Math.multiplyExact(entry.getLongKey(), entry.getLongValue()));
    }
    return total;
  }

  /** P(k) / P(k or more), for k from least to most. */
  private static double[] hazards(long n, double p, long least, long most) {
    double[] hazards = new double[(int) (most - least + 1)];
    hazards[hazards.length - 1] = 1;
    for (int i = hazards.length - 2; i >= 0; i--) {
      long k = least + i;
      double nextOverThis = (n - k) * p / ((k + 1) * (1 - p));
      hazards[i] = hazards[i + 1] / (hazards[i + 1] + nextOverThis);
    }
    return hazards;
  }
}
