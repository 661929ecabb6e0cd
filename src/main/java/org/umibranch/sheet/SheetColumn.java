package org.umibranch.sheet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The columns of a sample sheet. No pattern of an option admits a quote, so a pipeline can put its
 * value in a shell command.
 */
public enum SheetColumn {
  SAMPLE(
      Kind.NAME,
      "\\P{Cc}{1,100}",
      "at most 100 characters, with no tab or other control character"),
  READS_1(Kind.READS),
  READS_2(Kind.READS),
  READS_3(Kind.READS),
  PROTOCOL(
      Kind.READING_AND_FIT,
      "simsen|simsen-structured|safeseqs",
      "simsen, simsen-structured or safeseqs"),
  CYCLES(Kind.FIT, "[2-9]|[1-3][0-9]|40", "a whole number from 2 to 40"),
  TRANSFER(
      Kind.FIT,
      "1(\\.0*)?|0?\\.0*[1-9][0-9]*|[1-9][0-9]{0,8}/[1-9][0-9]{0,8}",
      "a fraction above 0 and up to 1, written like 0.4 or 1/3"),
  INPUT_COPIES(Kind.FIT, "[1-9][0-9]{0,11}", "a whole number above 0"),
  INPUT_NG(
      Kind.FIT,
      "[1-9][0-9]{0,8}(\\.[0-9]*)?|0?\\.0*[1-9][0-9]*",
      "a number above 0, written like 20 or 2.5"),
  UMIS(Kind.FIT, "one-primer|both-primers|attached", "one-primer, both-primers or attached"),
  TEMPLATE(Kind.FIT, "double|sense|antisense", "double, sense or antisense"),
  READ_STRUCTURE(
      Kind.READING,
      "(([0-9]+|\\+)[A-Z] ?)+",
      "fgbio's notation, as 12M16S+T, with a space between those of a pair"),
  UMI_TAG(
      Kind.READING,
      "[A-Z][A-Z0-9](\\+[A-Z][A-Z0-9])*",
      "a tag such as RX, or tags joined like CB+UB"),
  TARGETS(Kind.FILE),
  REFERENCE(Kind.FILE),
  CONTROL(Kind.FIT, "true|false", "true or false"),
  POOLED(Kind.NOTE, "true|false", "true or false");

  /** What a cell holds, and for an option, which step takes it. */
  enum Kind {
    NAME,
    READS,
    FILE,
    NOTE,
    READING,
    FIT,
    READING_AND_FIT
  }

  static final List<SheetColumn> REQUIRED = List.of(SAMPLE, READS_1);

  /** R's word for an empty cell, and a spreadsheet's. */
  private static final List<String> NOT_AVAILABLE = List.of("NA", "N/A", "n/a", "#N/A");

  private final Kind kind;
  private final Pattern pattern;
  private final String expects;

  SheetColumn(Kind kind) {
    this(kind, "\\P{Cc}+", "a path on one line");
  }

  SheetColumn(Kind kind, String pattern, String expects) {
    this.kind = kind;
    this.pattern = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    this.expects = expects;
  }

  /** Takes {@code Input copies} and {@code input-copies} for {@code input_copies}. */
  static Optional<SheetColumn> headed(String heading) {
    String letters = heading.toLowerCase(Locale.ROOT).replaceAll("[\\h_-]", "");
    return Arrays.stream(values())
        .filter(column -> column.toString().replace("_", "").equals(letters))
        .findFirst();
  }

  Kind kind() {
    return kind;
  }

  boolean isPath() {
    return kind == Kind.READS || kind == Kind.FILE;
  }

  /** The option of {@code qc} that the column stands for. */
  public String option() {
    return "--" + toString().replace('_', '-');
  }

  /** A cell as words of a command line. */
  public List<String> words(String cell) {
    return switch (this) {
      case POOLED -> List.of();
      case CONTROL -> Boolean.parseBoolean(cell) ? List.of(option()) : List.of();
      default -> List.of(option() + "=" + cell);
    };
  }

  /**
   * A cell as the option takes it, whichever way a spreadsheet or a data frame wrote it.
   *
   * @param decimalComma whether a comma may be one, as in sheets that commas do not separate
   */
  String plain(String cell, boolean decimalComma) {
    if (!REQUIRED.contains(this) && NOT_AVAILABLE.contains(cell)) {
      return "";
    }
    // 1,500 may be a thousand times 1.5, and so stays to be refused.
    String number =
        decimalComma && !cell.matches("[1-9][0-9]{0,2},[0-9]{3}") ? cell.replace(',', '.') : cell;
    if (number.matches("[0-9](\\.[0-9]+)?[eE][+-]?[0-9]{1,2}")) {
      number = new BigDecimal(number).stripTrailingZeros().toPlainString();
    }
    return switch (this) {
      case CYCLES, INPUT_COPIES ->
          number.matches("[0-9]+(\\.00?)?") ? number.split("\\.", 2)[0] : cell;
      case TRANSFER, INPUT_NG -> pattern.matcher(number).matches() ? number : cell;
      case CONTROL, POOLED ->
          cell.replaceAll("(?i)^(true|yes|1)$", "true").replaceAll("(?i)^(false|no|0)$", "false");
      default -> cell;
    };
  }

  /** Whether two lanes say the same; null is an empty cell. */
  boolean agree(String first, String second) {
    String empty = this == CONTROL || this == POOLED ? "false" : "";
    return Objects.requireNonNullElse(first, empty)
        .equals(Objects.requireNonNullElse(second, empty));
  }

  /** What is wrong with a cell that is not empty. */
  Optional<String> problem(String cell) {
    return pattern.matcher(cell).matches() && !(this == TRANSFER && isAboveOne(cell))
        ? Optional.empty()
        : Optional.of(this + " is '" + cell + "', but must be " + expects);
  }

  private static boolean isAboveOne(String fraction) {
    String[] parts = fraction.split("/", 2);
    return parts.length == 2 && Long.parseLong(parts[0]) > Long.parseLong(parts[1]);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
