package org.umibranch.text;

/** Orders names so that chr2 comes before chr10, the same in every locale. */
public final class NaturalOrder {
  private NaturalOrder() {}

  public static int compare(String first, String second) {
    int at = 0;
    while (at < first.length() && at < second.length()) {
      int digits = digitsFrom(first, at);
      int otherDigits = digitsFrom(second, at);
      if (digits > 0 && otherDigits > 0 && digits != otherDigits) {
        return Integer.compare(digits, otherDigits);
      }
      if (first.charAt(at) != second.charAt(at)) {
        return Character.compare(first.charAt(at), second.charAt(at));
      }
      at++;
    }
    return Integer.compare(first.length(), second.length());
  }

  private static int digitsFrom(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end - from;
  }
}
