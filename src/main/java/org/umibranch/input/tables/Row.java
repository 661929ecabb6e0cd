package org.umibranch.input.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.umibranch.files.FileException;
import org.umibranch.files.TextCells;
import org.umibranch.input.stream.Damage;

/** One row of a table: trimmed cells, the last of which is not empty. */
record Row(String file, long line, List<String> cells, boolean startsQuoted) {
  // 1.000 may mean a thousand.
  private static final Pattern NUMBER =
      Pattern.compile("(?i)\\+?\\d{1,18}([.,](?!\\d{3}$)\\d{1,18})?(e\\+?\\d\\d?)?");

  /** Empty if the row has no such column. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  Row withCells(List<String> others) {
    return new Row(file, line, others, startsQuoted);
  }

  /** The first column with one of these headings, ignoring case and punctuation; or -1. */
  int columnOf(String... headings) {
    List<String> plain =
        cells.stream()
            .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", ""))
            .toList();
    for (String heading : headings) {
      if (plain.contains(heading)) {
        return plain.indexOf(heading);
      }
    }
    return -1;
  }

  /** Whether the cell is meant as a number, even one that {@link #number} refuses. */
  boolean looksNumeric(int column) {
    return cell(column).matches("[-+]?\\p{Nd}[\\p{Nd}.,' ]*([eE][-+]?\\d+)?");
  }

  /** A remark, as opposed to a row whose first cell happens to start with #. */
  boolean isComment() {
    return cell(0).startsWith("#") && !looksNumeric(1) && !looksNumeric(2);
  }

  long number(int column, String what, long least, long most) throws FileException {
    BigDecimal value = wholeNumber(cell(column));
    if (value == null) {
      throw refusal(
          what
              + " is "
              + (cell(column).isEmpty() ? "missing" : Damage.quote(cell(column)))
              + ". Write a whole number in digits"
              + (looksNumeric(column)
                  ? ", with no thousands separator."
                  : ", or check the order of the columns."));
    }

    if (value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw refusal(
          what + " is " + cell(column) + ", but must be from " + least + " to " + most + ".");
    }
    return value.longValueExact();
  }

  /** The user's text in a cell, which may be empty. */
  String text(int column) throws FileException {
    if (cell(column).indexOf('\ufffd') >= 0) {
      throw refusal(Damage.quote(cell(column)) + " is not in UTF-8. Save the file as CSV UTF-8.");
    }
    return TextCells.unguard(cell(column));
  }

  String requiredText(int column, String what) throws FileException {
    if (cell(column).isEmpty()) {
      throw refusal(what + " is missing. Fill it in on every row.");
    }
    return text(column);
  }

  /** Null unless the text states every digit of a whole number. */
  private static BigDecimal wholeNumber(String text) {
    if (!NUMBER.matcher(text).matches()) {
      return null;
    }
    BigDecimal value = new BigDecimal(text.replace(',', '.'));
    // A spreadsheet's 7.09E+06 has lost digits, while R writes 1e+05 only if it is exact.
    boolean rounded = value.scale() < 0 && (value.precision() > 1 || text.contains("E"));
    return rounded || value.stripTrailingZeros().scale() > 0 ? null : value;
  }

  FileException refusal(String problem) {
    return new FileException(file, "line " + line + ": " + problem);
  }
}
