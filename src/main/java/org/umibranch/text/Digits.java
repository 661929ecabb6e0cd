package org.umibranch.text;

/** Writes counts as bytes, for files with so many rows that a string for each would show. */
public final class Digits {
  private Digits() {}

  /** Takes a count from 0, and returns the index after its last digit. */
  public static int write(long count, byte[] text, int from) {
    int end = from + 1;
    for (long rest = count / 10; rest > 0; rest /= 10) {
      end++;
    }
    long rest = count;
    for (int at = end - 1; at >= from; at--) {
      text[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    return end;
  }
}
