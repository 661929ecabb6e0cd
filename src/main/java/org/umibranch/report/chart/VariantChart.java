package org.umibranch.report.chart;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.umibranch.report.text.VariantSentences;
import org.umibranch.variants.Variant;

/** The fractions of the changes along one amplicon, on a scale of powers of ten. */
public final class VariantChart {
  private static final Chart.Key CHANGE = new Chart.Key("seen", "Change, with its 95% interval");
  private static final Chart.Key ABOVE = new Chart.Key("apart", "Stands out");
  private static final Chart.Key BACKGROUND = new Chart.Key("usual", "Background");
  private static final Chart.Key LIMIT = new Chart.Key("limit", "Calling limit without background");

  /** Half the width of a mark of background, as a share of the plot's. */
  private static final double HALF_MARK = 0.008;

  private VariantChart() {}

  /**
   * Draws changes that have counts, all on one contig. One with no mutant family has only its
   * interval.
   *
   * @param callingLimit NaN if there is none
   */
  public static Chart of(List<Variant> rows, double callingLimit) {
    IntSummaryStatistics positions =
        rows.stream().mapToInt(row -> row.change().position()).summaryStatistics();
    long most = rows.stream().mapToLong(row -> row.count().families()).max().orElseThrow();
    double top =
        DoubleStream.concat(
                rows.stream().mapToDouble(row -> row.fraction().high()),
                DoubleStream.concat(
                    rows.stream().mapToDouble(row -> row.count().fraction()),
                    DoubleStream.of(callingLimit, 1.0 / (double) most)))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    Axis across =
        Axis.ofPositions(
            "Position on " + rows.get(0).change().contig(), positions.getMin(), positions.getMax());
    Plot plot =
        new Plot(across, Axis.ofPowers("Fraction of the families", 0.3 / (double) most, top));
    double half = HALF_MARK * (across.max() - across.min());
    for (Variant row : rows) {
      int at = row.change().position();
      plot.stroke(
          row.standsOut() ? "interval" : "span dense",
          at,
          log(row.fraction().low()),
          at,
          log(row.fraction().high()));
    }
    for (Variant row : rows) {
      int at = row.change().position();
      double level =
          log(
              row.test()
                  .map(test -> test.expected() / (double) row.count().families())
                  .orElse(Double.NaN));
      plot.stroke(BACKGROUND.style(), at - half, level, at + half, level);
    }
    plot.stroke(LIMIT.style(), across.min(), log(callingLimit), across.max(), log(callingLimit));
    dots(plot, CHANGE, rows, row -> !row.standsOut() && row.count().mutant() > 0);
    dots(plot, ABOVE, rows, Variant::standsOut);
    rows.stream()
        .collect(
            Collectors.groupingBy(
                row -> row.change().position(),
                TreeMap::new,
                Collectors.mapping(
                    row -> row.change() + " " + VariantSentences.percent(row.fraction()),
                    Collectors.joining("\n"))))
        .forEach((at, text) -> plot.tip(at - 0.5, at + 0.5, text));
    List<Chart.Key> legend = new ArrayList<>(List.of(CHANGE));
    if (rows.stream().anyMatch(Variant::standsOut)) {
      legend.add(ABOVE);
    }
    if (rows.stream().anyMatch(row -> row.test().isPresent())) {
      legend.add(BACKGROUND);
    }
    if (Double.isFinite(callingLimit)) {
      legend.add(LIMIT);
    }
    return new Chart(plot.finish(), legend);
  }

  private static void dots(
      Plot plot, Chart.Key key, List<Variant> rows, Predicate<Variant> wanted) {
    List<Variant> own = rows.stream().filter(wanted).toList();
    plot.dots(
        key.style(),
        own.stream().mapToDouble(row -> row.change().position()).toArray(),
        own.stream().mapToDouble(row -> log(row.count().fraction())).toArray());
  }

  /** A fraction of 0 lies on the plot's floor. */
  private static double log(double fraction) {
    return Math.log10(Math.max(Double.MIN_NORMAL, fraction));
  }
}
