package org.umibranch.input.targets;

import java.util.Comparator;

/**
 * A read start and how much was seen there.
 *
 * @param key a packed aligned or sequence start
 * @param umis distinct ones, which a single huge family cannot inflate as it does the reads
 */
public record Start(long key, long reads, long umis) {
  static final Comparator<Start> LARGEST_FIRST =
      Comparator.comparingLong(Start::reads).reversed().thenComparingLong(Start::key);
}
