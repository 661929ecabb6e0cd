package org.umibranch.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.umibranch.input.stream.TextStart;

/**
 * A sheet's lines, however it was saved.
 *
 * @param header the index of the line that names the columns; titles may stand above it
 */
record SheetText(List<String> lines, int header, char separator) {
  private static final int MOST_MEGABYTES = 16;
  private static final int MOST_TITLE_LINES = 50;
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t');

  /** Spreadsheets and web pages leave no-break and zero-width spaces around what is pasted. */
  private static final String BLANK = "[\\p{IsWhite_Space}\\x1a\\x1c-\\x1f\\u200b\\ufeff]";

  private static final Pattern BLANK_ENDS = Pattern.compile("^" + BLANK + "+|" + BLANK + "+\\z");

  /** Throws an IOException whose message is the cause and its cure. */
  static SheetText read(Path sheet) throws IOException {
    List<String> lines = decode(bytesOf(sheet)).replaceFirst("^\ufeff", "").lines().toList();
    // The header is the first line that names the most columns.
    SheetText best = new SheetText(lines, 0, ',');
    long mostNamed = -1;
    for (int line = 0; line < Math.min(lines.size(), MOST_TITLE_LINES); line++) {
      for (char separator : SEPARATORS) {
        SheetText text = new SheetText(lines, line, separator);
        long named = text.headings().stream().flatMap(h -> SheetColumn.headed(h).stream()).count();
        if (named > mostNamed && !text.headings().stream().allMatch(String::isEmpty)) {
          best = text;
          mostNamed = named;
        }
      }
      if (SheetColumn.REQUIRED.stream().allMatch(best::has)) {
        break;
      }
    }
    return best;
  }

  /** Rules out compressed files and FASTQ by their first byte, without reading them. */
  static boolean mayBeOne(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return "\u001f@".indexOf(in.read()) < 0 && Files.size(file) < MOST_MEGABYTES << 20;
    }
  }

  /** That of bcl2fastq or BCL Convert, whose sections start with their names in brackets. */
  boolean isIlluminas() {
    return !has(SheetColumn.READS.get(0))
        && lines.stream()
            .anyMatch(line -> line.matches("(?i)\"?\\[(Header|(BCLConvert_)?Data)].*"));
  }

  List<String> headings() {
    return header < lines.size() ? cells(header).orElse(List.of()) : List.of();
  }

  boolean has(SheetColumn column) {
    return headings().stream().map(SheetColumn::headed).anyMatch(Optional.of(column)::equals);
  }

  /** Empty if a quote does not close. Each line is parsed alone, so that it spoils no other. */
  Optional<List<String>> cells(int line) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(lines.get(line), format)) {
      return Optional.of(
          parser.stream()
              .flatMap(CSVRecord::stream)
              .map(cell -> BLANK_ENDS.matcher(cell).replaceAll(""))
              .toList());
    } catch (IOException | UncheckedIOException openQuote) {
      return Optional.empty();
    }
  }

  private static byte[] bytesOf(Path sheet) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(sheet)) {
      bytes = in.readNBytes(MOST_MEGABYTES << 20);
    } catch (IOException e) {
      throw new IOException("cannot be read. Give the path of a sample sheet", e);
    }
    if (bytes.length == MOST_MEGABYTES << 20) {
      throw new IOException(
          "is too large for a sample sheet; the limit is " + MOST_MEGABYTES + " MB");
    }
    return bytes;
  }

  private static String decode(byte[] bytes) throws IOException {
    if (TextStart.isWorkbook(bytes)) {
      throw new IOException("is a workbook. Save it as CSV UTF-8");
    }
    // Nothing tells the older encodings apart, and a guess could rename a sample.
    String refusal = "is not UTF-8 text. Save it as CSV UTF-8";
    try {
      String text =
          TextStart.charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      if (text.indexOf(0) >= 0) {
        throw new IOException(refusal);
      }
      return text;
    } catch (CharacterCodingException e) {
      throw new IOException(refusal, e);
    }
  }
}
