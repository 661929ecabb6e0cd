package org.umibranch.input.umi;

import org.umibranch.family.Umi;

/** Parses a UMI as tags, names and tables spell it: parts joined by +, - or _, in either case. */
public final class UmiText {
  private UmiText() {}

  /** Appends the UMI, and returns false if the text is none. */
  public static boolean append(byte[] text, int from, int to, Umi umi) {
    int at = from;
    while (at < to) {
      umi.startPart();
      // BCL Convert marks a part that was read on the other strand with an r.
      boolean reversed = text[at] == 'r';
      int start = reversed ? at + 1 : at;
      int end =
          reversed ? umi.appendReverseComplement(text, start, to) : umi.append(text, start, to);
      if (end == to || end == start) {
        return end > start;
      }
      if (!joinsParts(text[end]) && text[end] != '_') {
        return false;
      }
      at = end + 1;
    }
    return false;
  }

  static boolean mayHold(byte letter) {
    return Umi.isBase(letter) || letter == 'r' || joinsParts(letter);
  }

  private static boolean joinsParts(byte letter) {
    return letter == '+' || letter == '-';
  }
}
