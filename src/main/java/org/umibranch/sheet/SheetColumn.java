package org.umibranch.sheet;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.options.LibraryOption;
import org.umibranch.options.Options;
import org.umibranch.options.ValueType.Form;

/**
 * A column of a sample sheet: the sample, its reads, or one of the {@link Options}.
 *
 * @param expects what a cell must be, for messages
 */
record SheetColumn(String heading, Form form, String expects, Optional<LibraryOption<?>> option) {
  static final SheetColumn SAMPLE =
      new SheetColumn(
          "sample",
          Form.TEXT,
          "at most 100 characters, with no tab or other control character",
          Optional.empty());
  static final List<SheetColumn> READS =
      Stream.of("reads_1", "reads_2", "reads_3")
          .map(name -> new SheetColumn(name, Form.PATH, "a path on one line", Optional.empty()))
          .toList();
  static final List<SheetColumn> REQUIRED = List.of(SAMPLE, READS.get(0));
  static final List<SheetColumn> ALL =
      Stream.of(Stream.of(SAMPLE), READS.stream(), Options.all().stream().flatMap(SheetColumn::of))
          .flatMap(columns -> columns)
          .toList();

  private static final Map<String, SheetColumn> BY_LETTERS = byLetters();

  /** R's word for an empty cell, and a spreadsheet's. */
  private static final List<String> NOT_AVAILABLE = List.of("NA", "N/A", "n/a", "#N/A");

  private static Stream<SheetColumn> of(LibraryOption<?> option) {
    return option.cell().stream()
        .map(
            expects ->
                new SheetColumn(
                    option.heading(), option.type().form(), expects, Optional.of(option)));
  }

  /** Takes {@code Input copies} and {@code input-copies} for {@code input_copies}. */
  static Optional<SheetColumn> headed(String heading) {
    return Optional.ofNullable(BY_LETTERS.get(letters(heading)));
  }

  boolean isHeaded(String heading) {
    return equals(BY_LETTERS.get(letters(heading)));
  }

  static String letters(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\h_-]", "");
  }

  /** The reads also have the headings of nf-core's sheets. */
  private static Map<String, SheetColumn> byLetters() {
    Map<String, SheetColumn> columns = new HashMap<>(Map.of("bam", READS.get(0)));
    ALL.forEach(column -> columns.put(letters(column.heading), column));
    READS.forEach(column -> columns.put(letters(column.heading).replace("reads", "fastq"), column));
    return columns;
  }

  /**
   * A cell as the option takes it, whichever way a spreadsheet or a data frame wrote it.
   *
   * @param decimalComma whether a comma may be one, as in sheets that commas do not separate
   */
  String plain(String cell, boolean decimalComma) {
    if (!equals(SAMPLE) && NOT_AVAILABLE.contains(cell)) {
      return "";
    }
    // 1,500 may be a thousand times 1.5, and so stays to be refused.
    String number =
        decimalComma && !cell.matches("[1-9][0-9]{0,2},[0-9]{3}") ? cell.replace(',', '.') : cell;
    if (number.matches("[0-9](\\.[0-9]+)?[eE][+-]?[0-9]{1,2}")) {
      number = new BigDecimal(number).stripTrailingZeros().toPlainString();
    }
    return switch (form) {
      case COUNT -> number.matches("[0-9]+(\\.00?)?") ? number.split("\\.", 2)[0] : cell;
      case NUMBER -> number.matches("[0-9./]+") ? number : cell;
      case FLAG ->
          cell.replaceAll("(?i)^(true|yes|1)$", "true").replaceAll("(?i)^(false|no|0)$", "false");
      default -> cell;
    };
  }

  /** Whether two lanes say the same. */
  boolean agree(Optional<String> first, Optional<String> second) {
    String empty = form == Form.FLAG ? "false" : "";
    return first.orElse(empty).equals(second.orElse(empty));
  }

  /** What is wrong with a cell that is not empty. */
  Optional<String> problem(String cell) {
    return isSound(cell)
        ? Optional.empty()
        : Optional.of(heading + " is '" + cell + "', but must be " + expects);
  }

  private boolean isSound(String cell) {
    if (form == Form.PATH || option.isEmpty()) {
      return cell.matches(equals(SAMPLE) ? "\\P{Cc}{1,100}" : "\\P{Cc}+");
    }
    try {
      option.get().parse(cell).check();
      // 1.000 may be one or a thousand.
      return form != Form.COUNT || cell.matches("[0-9]+");
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  @Override
  public String toString() {
    return heading;
  }
}
