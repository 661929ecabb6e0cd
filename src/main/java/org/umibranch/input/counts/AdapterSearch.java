package org.umibranch.input.counts;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.umibranch.input.stream.ByteWindow;

/** Looks for the first bases of every {@link Adapter} at once, with one lookup for each place. */
final class AdapterSearch {
  private static final int BASES = 12;
  private static final int SLOT_BITS = 8;
  private static final long UPPER_CASE = 0xdfdfdfdfdfdfdfdfL;

  /** Each adapter's first eight bases, at their hash. */
  private static final long[] WORDS = new long[1 << SLOT_BITS];

  private static final byte[][] STARTS =
      Stream.of(Adapter.values())
          .map(adapter -> adapter.beforeIndex().getBytes(StandardCharsets.US_ASCII))
          .toArray(byte[][]::new);

  static {
    for (byte[] start : STARTS) {
      long word = ByteWindow.longAt(start, 0);
      WORDS[slotOf(word)] = word;
    }
  }

  private AdapterSearch() {}

  /** Whether an adapter begins before {@code limit} in a read that ends at {@code end}. */
  static boolean finds(byte[] read, int from, int limit, int end) {
    int stop = Math.min(limit, end - BASES + 1);
    for (int at = from; at < stop; at++) {
      long word = ByteWindow.longAt(read, at) & UPPER_CASE;
      if (WORDS[slotOf(word)] == word && beginsAt(read, at, word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean beginsAt(byte[] read, int at, long word) {
    int rest = BASES - Long.BYTES;
    long last = ByteWindow.longAt(read, at + rest) & UPPER_CASE;
    for (byte[] start : STARTS) {
      if (word == ByteWindow.longAt(start, 0) && last == ByteWindow.longAt(start, rest)) {
        return true;
      }
    }
    return false;
  }

  private static int slotOf(long word) {
    return (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
  }
}
