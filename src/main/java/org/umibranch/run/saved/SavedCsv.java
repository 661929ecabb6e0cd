package org.umibranch.run.saved;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.umibranch.files.FileException;
import org.umibranch.files.TextCells;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Verdict;

/** A cursor over a CSV file that umibranch wrote. Cells are found by their column's name. */
public final class SavedCsv implements AutoCloseable {

  private static final String SPREADSHEET = ", as if saved by a spreadsheet";
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final int LONGEST_QUOTE = 40;
  private static final Pattern COUNT = Pattern.compile("\\d{1,18}");
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");

  private final Path file;
  private final String command;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private final Map<String, Integer> columns = new HashMap<>();
  private List<String> header = List.of();
  private List<String> row = List.of();
  private long rowNumber;

  /** Takes the command that wrote the file. */
  public SavedCsv(Path file, String command) throws FileException {
    this.command = command;
    this.file = file;
    try {
      checkStart();
      BufferedReader text = Files.newBufferedReader(file, StandardCharsets.UTF_8);
      parser = CSVParser.parse(text, CSVFormat.DEFAULT);
      records = parser.iterator();
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Moves to the next row under the header; false at the end of the file. */
  public boolean next() throws FileException {
    if (header.isEmpty() && advance()) {
      header =
          row.stream()
              .map(name -> name.replace(BYTE_ORDER_MARK, ' ').replace('"', ' ').strip())
              .toList();
      for (int at = 0; at < header.size(); at++) {
        columns.putIfAbsent(header.get(at), at);
      }
    }
    if (!advance()) {
      return false;
    }
    if (row.size() != header.size()) {
      throw refusal(
          "row "
              + rowNumber
              + " has "
              + row.size()
              + " cells, but the header has "
              + header.size());
    }
    return true;
  }

  public String text(String column) throws FileException {
    int index = columns.getOrDefault(column, -1);
    if (index < 0) {
      throw refusal(
          "has no column '" + column + "', so it was edited or is not from umibranch " + command);
    }
    return TextCells.unguard(row.get(index));
  }

  public long count(String column) throws FileException {
    if (!COUNT.matcher(text(column)).matches()) {
      throw badCell(column, "a whole number");
    }
    return Long.parseLong(text(column));
  }

  /** NaN for an empty cell. */
  public double number(String column) throws FileException {
    String cell = text(column);
    if (cell.isEmpty()) {
      return Double.NaN;
    }
    if (!NUMBER.matcher(cell).matches()) {
      throw badCell(column, "a number with a decimal point");
    }
    return Double.parseDouble(cell);
  }

  /** Earlier releases wrote fewer columns. */
  public boolean has(String column) {
    return columns.containsKey(column);
  }

  public double numberIfPresent(String column) throws FileException {
    return has(column) ? number(column) : Double.NaN;
  }

  public Interval intervalIfPresent(String column) throws FileException {
    return new Interval(
        numberIfPresent(column),
        numberIfPresent(column + "_low"),
        numberIfPresent(column + "_high"));
  }

  <E extends Enum<E>> E choiceIfPresent(String column, E usual) throws FileException {
    if (!has(column)) {
      return usual;
    }
    E[] choices = usual.getDeclaringClass().getEnumConstants();
    for (E choice : choices) {
      if (choice.toString().equals(text(column))) {
        return choice;
      }
    }
    throw badCell(column, "one of " + Arrays.toString(choices));
  }

  /** In either case, since a spreadsheet writes TRUE. */
  public boolean flagIfPresent(String column) throws FileException {
    if (!has(column) || text(column).equalsIgnoreCase("false")) {
      return false;
    }
    if (!text(column).equalsIgnoreCase("true")) {
      throw badCell(column, "true or false");
    }
    return true;
  }

  public Verdict verdict() throws FileException {
    for (Verdict verdict : Verdict.values()) {
      if (verdict.name().equals(text("verdict"))) {
        return verdict;
      }
    }
    throw badCell("verdict", "PASS, INCONCLUSIVE, WARN or FAIL");
  }

  /** Refuses a format that is newer than this release's. */
  void checkFormat(int newest) throws FileException {
    long format = count("format_version");
    if (format > newest) {
      throw tooNew(file, format, newest);
    }
    if (format < 1) {
      throw badCell("format_version", "1 or more");
    }
  }

  static FileException tooNew(Path file, long format, int newest) {
    return new FileException(
        file.toString(),
        "has format version "
            + format
            + ", and this release reads up to "
            + newest
            + ". Use a newer umibranch.");
  }

  public FileException badCell(String column, String expected) throws FileException {
    String cell = text(column);
    String shown = cell.length() > LONGEST_QUOTE ? cell.substring(0, LONGEST_QUOTE) + "..." : cell;
    return refusal(
        "row " + rowNumber + " has '" + shown + "' under " + column + ", not " + expected);
  }

  public FileException refusal(String problem) {
    return new FileException(
        file.toString(),
        problem + ". Use the file as " + command + " wrote it, or run " + command + " again.");
  }

  @Override
  public void close() throws FileException {
    try {
      parser.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private boolean advance() throws FileException {
    try {
      while (records.hasNext()) {
        row = Arrays.asList(records.next().values());
        rowNumber++;
        if (!row.stream().allMatch(String::isBlank)) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw unreadable(e.getCause());
    }
  }

  // A spreadsheet that changed the separator or encoding may have rewritten numbers and names too.
  private void checkStart() throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(64), StandardCharsets.ISO_8859_1);
    }
    String words = start.replaceFirst("^\u00EF\u00BB\u00BF", "").replace("\"", "").stripLeading();
    if (words.isEmpty()) {
      throw refusal("is empty");
    }
    if (words.replace("\0", "").matches("(?s).{0,2}sample.*") && words.contains("\0")) {
      throw refusal("is UTF-16 text" + SPREADSHEET);
    }
    if (words.startsWith("sample;") || words.startsWith("sample\t") || words.startsWith("sep=")) {
      throw refusal("has another separator than commas" + SPREADSHEET);
    }
    if (!words.startsWith("sample,")) {
      throw refusal(
          "does not start with the header 'sample,...', so it was edited or is not from umibranch "
              + command);
    }
  }

  private FileException unreadable(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return new FileException(file.toString(), "cannot be read (permission denied).", cause);
    }
    return refusal(
        cause instanceof CharacterCodingException
            ? "is not UTF-8 text: it is damaged, or a spreadsheet saved it in another encoding"
            : "is cut short or damaged at row "
                + (rowNumber + 1)
                + " ("
                + cause.getMessage()
                + ")");
  }
}
