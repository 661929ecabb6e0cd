package org.umibranch.input.stream;

import java.io.IOException;

/** The wording for damaged input. The reader that catches it adds the file and the record. */
public final class Damage {
  private static final String CURE = ". Copy or make the file again.";

  private Damage() {}

  public static IOException cutShort(String sign) {
    return new IOException("the file is cut short: " + sign + CURE);
  }

  public static IOException corrupt(String sign) {
    return new IOException("the file is damaged: " + sign + CURE);
  }

  /** Shortens text from a file so that it fits in a message. */
  public static String quote(String text) {
    return quote(text, 80);
  }

  public static String quote(String text, int longest) {
    return "'" + (text.length() > longest ? text.substring(0, longest - 3) + "..." : text) + "'";
  }
}
