package org.umibranch.family;

import it.unimi.dsi.fastutil.HashCommon;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A reusable UMI, packed into 128 bits: a leading 1, which keeps lengths apart, then two bits a
 * base.
 */
public final class Umi {
  public static final int MAX_BASES = 63;

  private static final int UNCALLED = 4;
  private static final int NOT_A_BASE = 8;
  private static final byte[] LETTERS = {'A', 'C', 'G', 'T'};
  private static final byte[] CODES = new byte[256];

  /** The four letters that each byte of codes stands for, as {@link #INTS} reads them. */
  private static final int[] QUARTETS = new int[256];

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  static {
    for (int codes = 0; codes < QUARTETS.length; codes++) {
      for (int place = 0; place < 4; place++) {
        QUARTETS[codes] = (QUARTETS[codes] << 8) | letterOf(codes >> (2 * place));
      }
    }
    Arrays.fill(CODES, (byte) NOT_A_BASE);
    for (byte code = 0; code < LETTERS.length; code++) {
      CODES[LETTERS[code]] = code;
      CODES[Character.toLowerCase(LETTERS[code])] = code;
    }
    CODES['N'] = UNCALLED;
    CODES['n'] = UNCALLED;
    CODES['.'] = UNCALLED;
  }

  private long high;
  private long low = 1;
  private int length;
  private int flaws;
  private boolean joined;

  static Umi of(String letters) {
    Umi umi = new Umi();
    umi.append(letters.getBytes(StandardCharsets.US_ASCII), 0, letters.length());
    return umi;
  }

  /** Two bits for A, C, G or T in either case. Any other letter reads as A. */
  public static int codeOf(byte letter) {
    return CODES[letter & 0xff] & 3;
  }

  /** The codes of four letters, the first in the lowest byte, if each is a base or uncalled. */
  public static int codesOf(int letters) {
    // Bits 1 to 3 of a letter give its code, and the product gathers the four in its top byte.
    return ((((letters >>> 1) ^ (letters >>> 2)) & 0x03030303) * 0x40100401) >>> 24;
  }

  public static byte letterOf(int code) {
    return LETTERS[code & 3];
  }

  /** Whether this is A, C, G, T or an uncalled base. */
  public static boolean isBase(byte letter) {
    return CODES[letter & 0xff] != NOT_A_BASE;
  }

  public void clear() {
    high = 0;
    low = 1;
    length = 0;
    flaws = 0;
    joined = false;
  }

  /** Appends bases up to the first byte that is none, and returns the index where it stopped. */
  public int append(byte[] text, int from, int to) {
    int at = from;
    // Four capitals at a time, while they last.
    for (; at + 4 <= to; at += 4) {
      int letters = (int) INTS.get(text, at);
      int codes = codesOf(letters);
      if (QUARTETS[codes] != letters) {
        break;
      }
      push(codes, 8);
    }
    for (; at < to && isBase(text[at]); at++) {
      flaws |= CODES[text[at] & 0xff];
      push(codeOf(text[at]), 2);
    }
    length += at - from;
    return at;
  }

  /** Like {@link #append}, but appends the reverse complement of the bases. */
  public int appendReverseComplement(byte[] text, int from, int to) {
    int end = from;
    while (end < to && isBase(text[end])) {
      end++;
    }
    for (int at = end - 1; at >= from; at--) {
      flaws |= CODES[text[at] & 0xff];
      push(3 - codeOf(text[at]), 2);
    }
    length += end - from;
    return end;
  }

  /** Stands for a family's name, such as {@code 7/A}, by 63 bases that hold its hash. */
  public void setToHashOf(byte[] name, int from, int to) {
    long first = 1;
    long second = 2;
    for (int at = from; at < to; at++) {
      first = HashCommon.murmurHash3(first + name[at]);
      second = HashCommon.mix(second ^ first);
    }
    high = (first >>> 2) | (1L << 62);
    low = second;
    length = MAX_BASES;
    flaws = 0;
    joined = false;
  }

  /** The bases appended. Past {@link #MAX_BASES} the packed value is of no use. */
  public int length() {
    return length;
  }

  /** Notes that the bases appended next are another part of the UMI. */
  public void startPart() {
    joined |= length > 0;
  }

  public boolean hasParts() {
    return joined;
  }

  public long hash() {
    return UmiTable.hash(high, low);
  }

  public String letters() {
    byte[] letters = new byte[length];
    writeTo(letters, 0);
    return new String(letters, StandardCharsets.US_ASCII);
  }

  public boolean hasUncalledBase() {
    return (flaws & UNCALLED) != 0;
  }

  /** Writes the bases as letters, and returns the index after the last. */
  public int writeTo(byte[] text, int at) {
    for (int place = length - 1; place >= 0; place--) {
      text[at + length - 1 - place] = LETTERS[codeAt(place)];
    }
    return at + length;
  }

  /** The base this many places before the last. */
  public int codeAt(int place) {
    return (int) (place < 32 ? low >>> (2 * place) : high >>> (2 * place - 64)) & 3;
  }

  private void push(int codes, int bits) {
    high = (high << bits) | (low >>> (Long.SIZE - bits));
    low = (low << bits) | codes;
  }

  long high() {
    return high;
  }

  long low() {
    return low;
  }

  void set(long newHigh, long newLow) {
    high = newHigh;
    low = newLow;
    flaws = 0;
    length = lengthOf(newHigh, newLow);
  }

  /** The bases of a packed UMI. */
  static int lengthOf(long high, long low) {
    return (high == 0 ? 63 - Long.numberOfLeadingZeros(low) : 127 - Long.numberOfLeadingZeros(high))
        / 2;
  }
}
