package org.umibranch.input.sam;

import org.umibranch.input.stream.ByteWindow;

/**
 * Spots aligned reads that start with nearly nothing but G, which is what a two-colour instrument
 * reads where there is no signal. They pile up on the genome's few G runs and look like amplicons.
 */
final class PolyG {
  private static final int BASES = 32;
  private static final int LEAST = 28;
  private static final long EACH_NIBBLE = 0x1111111111111111L;

  private PolyG() {}

  /** Takes the letters as SAM stores them, so a reverse read ends in C. */
  static boolean inLetters(byte[] letters, boolean reverse) {
    if (letters.length < BASES) {
      return false;
    }
    int from = firstBase(letters.length, reverse);
    int dark = 0;
    for (int at = from; at < from + BASES; at++) {
      dark += letters[at] == (reverse ? 'C' : 'G') ? 1 : 0;
    }
    return dark >= LEAST;
  }

  /** The same for BAM's four bits a base. */
  static boolean inNibbles(byte[] bytes, int sequence, int length, boolean reverse) {
    if (length < BASES) {
      return false;
    }
    int from = sequence + firstBase(length, reverse) / 2;
    long pattern = EACH_NIBBLE * (reverse ? 2 : 4);
    int others =
        nonZeroNibbles(ByteWindow.longAt(bytes, from) ^ pattern)
            + nonZeroNibbles(ByteWindow.longAt(bytes, from + Long.BYTES) ^ pattern);
    return BASES - others >= LEAST;
  }

  /** Even, so that the bases are whole bytes in BAM. */
  private static int firstBase(int length, boolean reverse) {
    return reverse ? (length & ~1) - BASES : 0;
  }

  private static int nonZeroNibbles(long word) {
    long pairs = word | (word >>> 2);
    return Long.bitCount((pairs | (pairs >>> 1)) & EACH_NIBBLE);
  }
}
