package org.umibranch.text;

/** Makes text that quotes users' files safe to print. */
public final class Plain {
  private Plain() {}

  /** Blanks control characters, which would break the line or steer the terminal. */
  public static String line(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
