package org.umibranch.report.csv;

import static org.umibranch.report.csv.Column.amount;
import static org.umibranch.report.csv.Column.integer;
import static org.umibranch.report.csv.Column.number;
import static org.umibranch.report.csv.Column.text;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.variants.LibraryVariants;
import org.umibranch.variants.Normals.Normal;
import org.umibranch.variants.Variant;
import org.umibranch.variants.counts.Count;
import org.umibranch.variants.counts.VcfText.Field;

/** The CSV of {@code variants}, and the same figures for its VCF. New columns go at the end. */
public final class VariantTable {
  /** A change of a library. */
  public record Row(String sample, Variant variant) {}

  private static final List<Column<Variant>> COLUMNS =
      List.of(
          text("target", Variant::target, "The site's target; empty if none was found."),
          text("contig", row -> row.change().contig(), "As the input has it."),
          integer("position", row -> row.change().position(), "From 1."),
          text("ref", row -> row.change().ref(), "The reference allele."),
          text(
              "alt",
              row -> row.change().alt(),
              "The other allele; `ins` or `del` where the input gives no more."),
          counted("families", Count::families, "Consensus families at the site."),
          counted("mutant_families", Count::mutant, "Those with the change."),
          number(
              "fraction",
              row -> row.fraction().estimate(),
              "Their share, with any errors among them."),
          number("fraction_low", row -> row.fraction().low(), "The low end of its 95% interval."),
          number(
              "fraction_high",
              row -> row.fraction().high(),
              "The high end: a larger fraction can be excluded."),
          amount(
              "mutant_molecules",
              row -> row.molecules().estimate(),
              "The input copies behind the mutant families."),
          amount("mutant_molecules_low", row -> row.molecules().low(), Column.END),
          amount("mutant_molecules_high", row -> row.molecules().high(), Column.END),
          number(
              "inflation",
              row -> row.inflation().estimate(),
              "How many times the binomial variance the count has."),
          number(
              "background_families",
              tested(Variant.Test::expected),
              "The mutant families expected of errors alone."),
          number(
              "p_value",
              tested(Variant.Test::pValue),
              "The chance that errors give so many or more; at least 1e-15."),
          new Column<>(
              "above_background",
              "boolean",
              "Whether p is under 0.05 divided by the changes that could have been tested.",
              row -> row.test().map(test -> Boolean.toString(test.above())).orElse("")),
          number(
              "calling_limit",
              Variant::callingLimit,
              "The calling limit at this site, with its background if that is known."),
          number("inflation_low", row -> row.inflation().low(), Column.END),
          number("inflation_high", row -> row.inflation().high(), Column.END),
          text(
              "notes",
              row ->
                  row.notes().stream()
                      .sorted()
                      .map(Variant.Note::code)
                      .collect(Collectors.joining(";")),
              "[Codes](#notes), joined by `;`."),
          text(
              "normals_with_it",
              VariantTable::normalsWithIt,
              "The normals that have the change too, joined by `;`."));

  public static final Table<LibraryVariants, Row> CHANGES =
      new Table<LibraryVariants, Row>(
              ".variants.csv",
              result -> result.rows().stream().map(variant -> new Row(result.sample(), variant)),
              List.of(text("sample", Row::sample, VerdictTables.SAMPLE)))
          .plus(COLUMNS.stream().map(column -> column.from(Row::variant)).toList());

  private VariantTable() {}

  /** The columns of figures as INFO fields. A flag cannot tell alleles apart, so true is 1. */
  public static List<Field<Variant>> vcfFields(String sample) {
    String of = " of " + sample.replaceAll("[\\p{Cc}\"\\\\]", " ") + ", by umibranch";
    return COLUMNS.stream()
        .filter(column -> !column.type().equals("text") && !column.name().equals("position"))
        .map(
            column ->
                new Field<>(
                    "UB_" + column.name().toUpperCase(Locale.ROOT),
                    !column.type().equals("number"),
                    column.name() + of + ". " + column.meaning(),
                    column.cell().andThen(cell -> cell.replace("true", "1").replace("false", "0"))))
        .toList();
  }

  private static Column<Variant> counted(
      String name, ToLongFunction<Count> figure, String meaning) {
    return new Column<>(
        name,
        "integer",
        meaning,
        row -> row.count().known() ? Long.toString(figure.applyAsLong(row.count())) : "");
  }

  private static ToDoubleFunction<Variant> tested(ToDoubleFunction<Variant.Test> figure) {
    return row -> row.test().map(figure::applyAsDouble).orElse(Double.NaN);
  }

  private static String normalsWithIt(Variant row) {
    return row.test().stream()
        .flatMap(test -> Stream.concat(test.leftOut().stream(), test.carriers().stream()))
        .map(Normal::name)
        .collect(Collectors.joining(";"));
  }
}
