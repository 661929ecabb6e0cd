package org.umibranch.input.counts;

import java.nio.charset.StandardCharsets;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.Umi;
import org.umibranch.input.stream.ByteWindow;

/**
 * Packs the start of an unaligned read into a long: its first template bases after a leading 1, and
 * two bits for the signs of a primer dimer.
 */
public final class SequenceStart {
  public static final int BASES = 30;

  private static final int SHORTEST_AMPLICON = AmpliconLimit.SHORTEST_AMPLICON.asInt();

  /** The start of a longer template depends on no more of its bases than these. */
  static final int BASES_SEEN = Math.max(BASES, SHORTEST_AMPLICON + AdapterSearch.BASES);

  private static final long SHORT = 1;
  private static final long ADAPTER = 2;
  private static final String[] SUFFIXES = {"", "/short", "/adapter"};

  private SequenceStart() {}

  public static long of(byte[] template, int from, int to) {
    long bases = pack(template, from, Math.min(to, from + BASES));
    if (AdapterSearch.finds(template, from, from + SHORTEST_AMPLICON, to)) {
      return bases | ADAPTER;
    }
    return to - from < SHORTEST_AMPLICON ? bases | SHORT : bases;
  }

  /** Whether the read runs into a sequencing adapter too soon to hold an amplicon. */
  public static boolean reachesAdapter(long start) {
    return (start & ADAPTER) != 0;
  }

  /** Whether the read ends too soon to hold an amplicon: trimmed, or from a short run. */
  public static boolean endsEarly(long start) {
    return (start & SHORT) != 0;
  }

  /**
   * Whether nearly all bases are G, which a two-colour instrument reads where there is no signal.
   */
  public static boolean isPolyG(long start) {
    long bases = bases(start);
    return Long.bitCount((bases >>> 1) & ~bases & 0x5555555555555555L) >= BASES - 4;
  }

  public static int length(long start) {
    return (61 - Long.numberOfLeadingZeros(start)) / 2;
  }

  /** Two bits a base, the first base highest. */
  public static long bases(long start) {
    return (start ^ Long.highestOneBit(start)) >>> 2;
  }

  /** Each stretch of this many bases, at most 15, by its place from the first base. */
  public static int[] words(long start, int bases) {
    int[] words = new int[Math.max(0, length(start) - bases + 1)];
    for (int at = 0; at < words.length; at++) {
      words[at] = (int) (bases(start) >>> (2 * (words.length - 1 - at))) & ((1 << (2 * bases)) - 1);
    }
    return words;
  }

  public static String letters(long start) {
    byte[] letters = new byte[length(start)];
    for (int at = 0; at < letters.length; at++) {
      letters[at] = Umi.letterOf((int) (start >>> (2 * (letters.length - at))));
    }
    return new String(letters, StandardCharsets.US_ASCII);
  }

  static String text(long start) {
    return letters(start) + SUFFIXES[(int) (start & 3)];
  }

  /** Undoes {@link #text}; throws IllegalArgumentException if it cannot have written this. */
  static long parse(String text) {
    int slash = text.indexOf('/');
    byte[] letters = text.getBytes(StandardCharsets.US_ASCII);
    long start = pack(letters, 0, Math.min(BASES, slash < 0 ? letters.length : slash));
    if (slash >= 0) {
      start |= text.endsWith(SUFFIXES[1]) ? SHORT : ADAPTER;
    }
    if (!text(start).equals(text)) {
      throw new IllegalArgumentException(text);
    }
    return start;
  }

  private static long pack(byte[] letters, int from, int to) {
    long bases = 1;
    int at = from;
    for (; at + Integer.BYTES <= to; at += Integer.BYTES) {
      bases = (bases << 8) | Umi.codesOf(ByteWindow.intAt(letters, at));
    }
    for (; at < to; at++) {
      bases = (bases << 2) | Umi.codeOf(letters[at]);
    }
    return bases << 2;
  }
}
