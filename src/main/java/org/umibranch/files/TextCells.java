package org.umibranch.files;

/** Keeps users' text from being run as a formula when a spreadsheet opens a CSV file. */
public final class TextCells {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private TextCells() {}

  /** Puts an apostrophe before text that a spreadsheet would evaluate. */
  public static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** Undoes {@link #guard}. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  // Looking past apostrophes makes the pair exact inverses, also for text such as '=x.
  private static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
  }
}
