package org.umibranch.input.counts;

import org.umibranch.input.stream.ByteWindow;

/**
 * Remembers {@link SequenceStart#of} for the templates seen last. Most reads of an amplicon begin
 * alike, and comparing their bases takes a fifth of the time of packing and searching them.
 */
public final class RecentStarts {
  private static final int SLOT_BITS = 11;
  private static final int WORDS = (SequenceStart.BASES_SEEN + Long.BYTES - 1) / Long.BYTES;

  private final long[] templates = new long[WORDS << SLOT_BITS];

  /** 0, which is no start, in a slot that is not used. */
  private final long[] starts = new long[1 << SLOT_BITS];

  public long of(byte[] template, int from, int to) {
    if (to - from < WORDS * Long.BYTES) {
      return SequenceStart.of(template, from, to);
    }
    long hash =
        ByteWindow.longAt(template, from) + 31 * ByteWindow.longAt(template, from + Long.BYTES);
    int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    long differences = 0;
    for (int word = 0; word < WORDS; word++) {
      differences |=
          templates[slot * WORDS + word] ^ ByteWindow.longAt(template, from + word * Long.BYTES);
    }
    return differences == 0 && starts[slot] != 0
        ? starts[slot]
        : remember(slot, template, from, to);
  }

  private long remember(int slot, byte[] template, int from, int to) {
    for (int word = 0; word < WORDS; word++) {
      templates[slot * WORDS + word] = ByteWindow.longAt(template, from + word * Long.BYTES);
    }
    starts[slot] = SequenceStart.of(template, from, to);
    return starts[slot];
  }
}
