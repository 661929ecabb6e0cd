package org.umibranch.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.umibranch.input.ReadStructure;
import org.umibranch.model.Rates;

/**
 * How a user's text becomes a value.
 *
 * @param parser throws an IllegalArgumentException that says what the text should have been
 * @param choices all texts that it takes, if they are few
 */
public record ValueType<T>(Form form, Function<String, T> parser, List<String> choices) {
  /** What a command line or a spreadsheet must know of a value before it is parsed. */
  public enum Form {
    FLAG,
    /** A count, which a spreadsheet may have written with a mark between its thousands. */
    COUNT,
    NUMBER,
    PATH,
    /** Items with commas between them; the option may also be repeated. */
    LIST,
    TEXT
  }

  public static final ValueType<Boolean> FLAG =
      of(Form.FLAG, text -> choose(List.of(true, false), text));
  public static final ValueType<Integer> INTEGER =
      number(Form.COUNT, Integer::valueOf, "a whole number");
  public static final ValueType<Long> LONG = number(Form.COUNT, Long::valueOf, "a whole number");
  public static final ValueType<Double> COPIES = number(Form.COUNT, Double::valueOf, "a number");
  public static final ValueType<Double> NUMBER = number(Form.NUMBER, Double::valueOf, "a number");
  public static final ValueType<Double> FRACTION =
      number(Form.NUMBER, ValueType::fraction, "a fraction such as 0.33 or 1/3");
  public static final ValueType<Path> PATH = of(Form.PATH, Path::of);
  public static final ValueType<String> TEXT = of(Form.TEXT, text -> text);
  public static final ValueType<Rates> RATES = of(Form.TEXT, ValueType::rates);
  public static final ValueType<Pattern> REGEX = of(Form.TEXT, ValueType::regex);
  public static final ValueType<List<String>> TAGS =
      of(Form.LIST, text -> Pattern.compile("[+,]").splitAsStream(text).toList());
  public static final ValueType<List<ReadStructure>> READ_STRUCTURES =
      of(
          Form.LIST,
          text -> Pattern.compile("[ ,]+").splitAsStream(text).map(ReadStructure::parse).toList());

  /** The constants of an enum, in any letter case and with - or _ between their words. */
  public static <E extends Enum<E>> ValueType<E> oneOf(Class<E> type) {
    List<E> constants = List.of(type.getEnumConstants());
    return new ValueType<>(
        Form.TEXT,
        text -> choose(constants, text),
        constants.stream().map(ValueType::spelling).toList());
  }

  public T parse(String text) {
    return parser.apply(text);
  }

  private static <T> ValueType<T> of(Form form, Function<String, T> parser) {
    return new ValueType<>(form, parser, List.of());
  }

  private static <T> ValueType<T> number(Form form, Function<String, T> parser, String kind) {
    return of(
        form,
        text -> {
          try {
            return parser.apply(text);
          } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not " + kind, e);
          }
        });
  }

  private static <T> T choose(List<T> choices, String text) {
    return choices.stream()
        .filter(choice -> spelling(choice).equals(spelling(text)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + text
                        + "' is not one of "
                        + String.join(", ", choices.stream().map(ValueType::spelling).toList())));
  }

  private static String spelling(Object choice) {
    return choice.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static double fraction(String text) {
    return Stream.of(text.split("/", 2))
        .mapToDouble(Double::parseDouble)
        .reduce((above, below) -> above / below)
        .orElseThrow();
  }

  private static Rates rates(String text) {
    try {
      return Rates.parse(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("'" + text + "': " + e.getMessage(), e);
    }
  }

  private static Pattern regex(String text) {
    try {
      return Pattern.compile(text);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(
          "'" + text + "' is no regular expression: " + e.getDescription(), e);
    }
  }
}
