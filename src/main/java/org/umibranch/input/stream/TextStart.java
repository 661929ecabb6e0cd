package org.umibranch.input.stream;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** What the first bytes of a table tell of how it was saved. */
public final class TextStart {
  private TextStart() {}

  /** Of either of Excel's formats, or any other zip archive. */
  public static boolean isWorkbook(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 4), StandardCharsets.ISO_8859_1);
    return start.equals("PK\3\4") || start.equals("\u00d0\u00cf\u0011\u00e0");
  }

  /** UTF-16 shows in its byte order mark, or else in the zero beside a first ASCII letter. */
  public static Charset charsetOf(byte[] head) {
    if (head.length >= 2 && (head[0] == (byte) 0xff || (head[0] != 0 && head[1] == 0))) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.length >= 2 && (head[0] == (byte) 0xfe || (head[0] == 0 && head[1] != 0))) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
