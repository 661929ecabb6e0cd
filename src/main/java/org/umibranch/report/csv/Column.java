package org.umibranch.report.csv;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.umibranch.files.TextCells;

/**
 * One column of a file whose rows are of type {@code R}.
 *
 * @param type the kind of value, as the manual names it
 * @param meaning the manual's entry, in Markdown
 */
public record Column<R>(String name, String type, String meaning, Function<R, String> cell) {
  /** The meaning of either end of an interval. */
  static final String END = "The ends of the 95% interval of the figure that they go with.";

  /** The same column of rows that hold such a row. */
  public <S> Column<S> from(Function<S, R> part) {
    return new Column<>(name, type, meaning, cell.compose(part));
  }

  public static <R> Column<R> text(String name, Function<R, String> value, String meaning) {
    return new Column<>(name, "text", meaning, row -> TextCells.guard(value.apply(row)));
  }

  public static <R> Column<R> integer(String name, ToLongFunction<R> value, String meaning) {
    return new Column<>(name, "integer", meaning, row -> Long.toString(value.applyAsLong(row)));
  }

  public static <R> Column<R> number(String name, ToDoubleFunction<R> value, String meaning) {
    return new Column<>(name, "number", meaning, row -> Decimals.number(value.applyAsDouble(row)));
  }

  /** An estimated count, which need not be whole. */
  public static <R> Column<R> amount(String name, ToDoubleFunction<R> value, String meaning) {
    return new Column<>(name, "number", meaning, row -> Decimals.amount(value.applyAsDouble(row)));
  }

  public static <R> Column<R> flag(String name, Predicate<R> value, String meaning) {
    return new Column<>(name, "boolean", meaning, row -> Boolean.toString(value.test(row)));
  }
}
