package org.umibranch.input.tables;

import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.TextStart;

/**
 * The rows of a text table as programs, people and spreadsheets save it: UTF-8 or UTF-16, with any
 * usual separator and line end. Empty rows are passed over.
 */
final class TextTable {
  private static final int LINE_BYTES = 1 << 20;
  private static final int LINES_TO_SNIFF = 200;
  private static final char BLANKS = ' ';

  /** R separates cells by blanks, and puts quotes around text. */
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"(?!\\S)|\\S+");

  private final Input input;
  private final BufferedReader reader;
  private final char separator;
  private final boolean fasta;
  private long line;

  TextTable(Input input) throws FileException {
    this.input = input;
    byte[] head;
    try {
      head = input.content().head();
    } catch (IOException e) {
      throw input.failure("", e);
    }
    Charset charset = TextStart.charsetOf(head);
    String text = new String(head, charset);
    if (text.indexOf(0) >= 0) {
      throw input.refusal(
          "is not text, BAM or CRAM, or its start is damaged. Check that it is the right file.");
    }
    separator = separatorOf(text);
    fasta =
        text.replace("\ufeff", "")
            .lines()
            .map(String::strip)
            .filter(first -> !first.isEmpty() && !isFastaRemark(first))
            .limit(1)
            .anyMatch(first -> first.startsWith(">"));
    reader = new BufferedReader(new InputStreamReader(new LineLimit(input.content()), charset));
  }

  /** Each line of such a file is one cell. */
  boolean isFasta() {
    return fasta;
  }

  static boolean isFastaRemark(String line) {
    return line.startsWith("#") || line.startsWith(";");
  }

  /** The next row that has a cell, or null at the end. */
  Row next() throws FileException {
    try {
      for (String text = readLine(); text != null; text = readLine()) {
        List<String> cells = new ArrayList<>(fasta ? List.of(text) : split(text));
        cells.replaceAll(cell -> cell.replace('\u00a0', ' ').strip());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          return new Row(input.name(), line, cells, text.startsWith("\""));
        }
      }
      return null;
    } catch (IOException e) {
      throw input.failure("line " + line, e);
    }
  }

  private String readLine() throws IOException {
    line++;
    String text = reader.readLine();
    return text != null && text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Parsing line by line keeps a stray quote in a title from swallowing the rows below it. */
  private List<String> split(String text) throws IOException {
    if (separator == BLANKS || text.indexOf(separator) < 0) {
      return text.startsWith("#")
          ? List.of(text.strip())
          : WORD.matcher(text)
              .results()
              .map(word -> word.group(word.group(1) == null ? 0 : 1))
              .toList();
    }
    if (text.indexOf('"') >= 0) {
      CSVFormat format =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator)
              .setIgnoreSurroundingSpaces(true)
              .get();
      try (CSVParser parser = CSVParser.parse(text, format)) {
        return parser.getRecords().get(0).toList();
      } catch (UncheckedIOException quotesAreText) {
        return splitPlainly(text);
      }
    }
    return splitPlainly(text);
  }

  private List<String> splitPlainly(String text) {
    return List.of(text.split(separator == '|' ? "\\|" : String.valueOf(separator), -1));
  }

  /** The separator on most lines. On a tie the comma loses, since it may be a decimal one. */
  private static char separatorOf(String head) {
    List<String> lines =
        head.lines()
            .filter(text -> !text.isBlank() && !text.startsWith("#"))
            .limit(LINES_TO_SNIFF)
            .toList();
    return Stream.of('\t', ';', ',', '|')
        .filter(mark -> 2 * linesWith(mark, lines) >= Math.min(lines.size(), LINES_TO_SNIFF / 20))
        .max(Comparator.comparingLong(mark -> linesWith(mark, lines)))
        .orElse(BLANKS);
  }

  private static long linesWith(char mark, List<String> lines) {
    return lines.stream().filter(text -> text.indexOf(mark) >= 0).count();
  }

  /** Stops a file with no line ends before it fills the memory. */
  private static final class LineLimit extends FilterInputStream {
    private int sinceLineEnd;

    LineLimit(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
      int count = in.read(into, from, most);
      for (int at = from; at < from + count; at++) {
        sinceLineEnd = into[at] == '\n' || into[at] == '\r' ? 0 : sinceLineEnd + 1;
        if (sinceLineEnd > LINE_BYTES) {
          throw new IOException("is longer than the limit of 1 MB for a line of a table");
        }
      }
      return count;
    }
  }
}
