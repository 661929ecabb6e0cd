package org.umibranch.validation;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A Markdown table of the study's results. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... header) {
    row(List.of(header));
    row(Collections.nCopies(header.length, "---"));
  }

  void row(List<?> cells) {
    text.append(
        cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  static <T> double share(List<T> items, Predicate<T> holds) {
    return (double) items.stream().filter(holds).count() / items.size();
  }

  static <T> String percent(List<T> items, Predicate<T> holds) {
    return percent(share(items, holds));
  }

  static String percent(double share) {
    return Double.isNaN(share) ? "" : fixed(100 * share, 1) + "%";
  }

  static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
