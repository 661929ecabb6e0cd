package org.umibranch.input.counts;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.umibranch.input.stream.ByteWindow;

/**
 * Looks for the first bases of every {@link Adapter} at once. Wherever these lie, they cover a word
 * that starts at a multiple of {@link #STRIDE}, so only those words are looked up.
 */
final class AdapterSearch {
  static final int BASES = 12;

  private static final int STRIDE = BASES - Long.BYTES + 1;
  private static final int SLOT_BITS = 15;
  private static final long UPPER_CASE = 0xdfdfdfdfdfdfdfdfL;

  /** A bit at the hash of each word within an adapter's first bases. */
  private static final long[] WORDS = new long[(1 << SLOT_BITS) / Long.SIZE];

  private static final byte[][] STARTS =
      Stream.of(Adapter.values())
          .map(adapter -> adapter.beforeIndex().getBytes(StandardCharsets.US_ASCII))
          .toArray(byte[][]::new);

  static {
    for (byte[] start : STARTS) {
      for (int at = 0; at < STRIDE; at++) {
        int slot = slotOf(ByteWindow.longAt(start, at));
        WORDS[slot >>> 6] |= 1L << slot;
      }
    }
  }

  private AdapterSearch() {}

  /** Whether an adapter begins before {@code limit} in a read that ends at {@code end}. */
  static boolean finds(byte[] read, int from, int limit, int end) {
    int stop = Math.min(limit, end - BASES + 1);
    for (int first = from; first < stop; first += STRIDE) {
      int last = Math.min(first + STRIDE, stop) - 1;
      int slot = slotOf(ByteWindow.longAt(read, last) & UPPER_CASE);
      if ((WORDS[slot >>> 6] & (1L << slot)) != 0 && beginsBetween(read, first, last)) {
        return true;
      }
    }
    return false;
  }

  private static boolean beginsBetween(byte[] read, int first, int last) {
    int rest = BASES - Long.BYTES;
    for (int at = first; at <= last; at++) {
      long head = ByteWindow.longAt(read, at) & UPPER_CASE;
      long tail = ByteWindow.longAt(read, at + rest) & UPPER_CASE;
      for (byte[] start : STARTS) {
        if (head == ByteWindow.longAt(start, 0) && tail == ByteWindow.longAt(start, rest)) {
          return true;
        }
      }
    }
    return false;
  }

  private static int slotOf(long word) {
    return (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
  }
}
