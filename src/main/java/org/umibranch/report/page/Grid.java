package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An HTML table. */
record Grid(List<Heading> headings, List<Row> rows) {
  private static final String NUMBER = "n";

  record Heading(String title, String style) {}

  record Row(List<Cell> cells) {}

  /** Any part but the text may be empty; {@code aside} is set small and grey after the text. */
  record Cell(String text, String aside, String style, String badge, String link) {
    static Cell of(String text, String style) {
      return new Cell(text, "", style, "", "");
    }
  }

  static String inWords(String codes) {
    return codes.replace('_', ' ').replace(";", "; ");
  }

  boolean filled() {
    return !rows.isEmpty();
  }

  static <R> Builder<R> of(List<R> items) {
    return new Builder<>(items);
  }

  /** Adds columns from left to right, and drops any that would be empty in every row. */
  static final class Builder<R> {
    private final List<R> items;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    private String numberStyle = NUMBER;

    private Builder(List<R> items) {
      this.items = items;
      items.forEach(item -> rows.add(new Row(new ArrayList<>())));
    }

    Builder<R> text(String title, Function<R, String> text) {
      return column(title, "", item -> Cell.of(text.apply(item), ""));
    }

    /** Users' text, which may be long and have no spaces to break at. */
    Builder<R> name(String title, Function<R, String> name, Function<R, String> link) {
      return column(
          title, "", item -> new Cell(name.apply(item), "", "name", "", link.apply(item)));
    }

    /** Takes an address, which may be empty. */
    Builder<R> link(String title, Function<R, String> link) {
      return column(
          title,
          "",
          link.andThen(address -> new Cell(address.isEmpty() ? "" : "open", "", "", "", address)));
    }

    /** A badge over the reason codes, which are joined by semicolons. */
    Builder<R> verdict(Function<R, String> verdict, Function<R, String> reasons) {
      return column(
          "Verdict",
          "",
          item ->
              new Cell(
                  inWords(verdict.apply(item)),
                  inWords(reasons.apply(item)),
                  "judged",
                  verdict.apply(item),
                  ""));
    }

    /** Takes a code that the style sheet has a colour for. */
    Builder<R> badge(String title, Function<R, String> code) {
      return column(
          title, "", item -> new Cell(inWords(code.apply(item)), "", "", code.apply(item), ""));
    }

    Builder<R> number(String title, Function<R, String> number) {
      return estimate(title, number, item -> "");
    }

    Builder<R> estimate(String title, Function<R, String> number, Function<R, String> range) {
      return column(
          title,
          numberStyle,
          item -> new Cell(number.apply(item), bracketed(range.apply(item)), numberStyle, "", ""));
    }

    /** The numbers from here on show only in print, or while their section's fold is open. */
    Builder<R> folded() {
      numberStyle = NUMBER + " folded";
      return this;
    }

    Grid build() {
      return new Grid(headings, rows);
    }

    private static String bracketed(String text) {
      return text.isEmpty() ? "" : "(" + text + ")";
    }

    private Builder<R> column(String title, String style, Function<R, Cell> cell) {
      List<Cell> cells = items.stream().map(cell).toList();
      if (cells.stream().anyMatch(each -> !each.text().isEmpty() || !each.aside().isEmpty())) {
        headings.add(new Heading(title, style));
        for (int row = 0; row < cells.size(); row++) {
          rows.get(row).cells().add(cells.get(row));
        }
      }
      return this;
    }
  }
}
