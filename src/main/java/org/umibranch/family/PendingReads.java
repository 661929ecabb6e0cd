package org.umibranch.family;

/**
 * Adds reads to their tables in batches. One at a time, each read would wait for its own cache
 * miss, since the input streams through the cache and pushes the table out. In a long batch the
 * table stays, and touching the next few slots first lets the processor fetch them together.
 */
public final class PendingReads {
  private static final int BATCH = 1 << 13;
  private static final int TOUCHED_TOGETHER = 64;

  private final UmiTable[] tables = new UmiTable[BATCH];
  private final long[] highs = new long[BATCH];
  private final long[] lows = new long[BATCH];
  private final long[] touched = new long[TOUCHED_TOGETHER];
  private int size;

  public void add(UmiTable table, Umi umi) {
    tables[size] = table;
    highs[size] = umi.high();
    lows[size] = umi.low();
    if (++size == BATCH) {
      flush();
    }
  }

  /** Must be called before the tables are read. */
  public void flush() {
    for (int from = 0; from < size; from += TOUCHED_TOGETHER) {
      addBetween(from, Math.min(size, from + TOUCHED_TOGETHER));
    }
    size = 0;
  }

  private void addBetween(int from, int end) {
    for (int at = from; at < end; at++) {
      touched[at - from] = tables[at].touch(highs[at], lows[at]);
    }
    for (int at = from; at < end; at++) {
      tables[at].add(highs[at], lows[at], 1);
    }
  }
}
