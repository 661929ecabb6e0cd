package org.umibranch.family;

/**
 * Adds reads to their tables in batches. One at a time, each read would wait for its own cache
 * miss; touching a batch's slots first lets the processor fetch them together.
 */
public final class PendingReads {
  private static final int BATCH = 256;

  private final UmiTable[] tables = new UmiTable[BATCH];
  private final long[] highs = new long[BATCH];
  private final long[] lows = new long[BATCH];
  private final long[] touched = new long[BATCH];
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
    for (int at = 0; at < size; at++) {
      touched[at] = tables[at].touch(highs[at], lows[at]);
    }
    for (int at = 0; at < size; at++) {
      tables[at].add(highs[at], lows[at], 1);
    }
    size = 0;
  }
}
