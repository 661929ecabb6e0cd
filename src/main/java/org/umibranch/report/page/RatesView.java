package org.umibranch.report.page;

import java.util.Comparator;
import java.util.List;
import org.umibranch.fit.Interval;
import org.umibranch.fit.RateEstimate;
import org.umibranch.text.Figures;

/** The rate profile. Only a rate that the data support shows an estimate. */
record RatesView(boolean anyMeasured, boolean anyBounded, List<Row> rows) {
  /** {@code left}, {@code width} and {@code at} place the bar and its dot, in percent. */
  record Row(
      String name,
      String meaning,
      boolean measured,
      String estimate,
      String range,
      String left,
      String width,
      String at) {}

  static RatesView of(List<RateEstimate> rates) {
    List<Row> rows =
        rates.stream()
            .filter(rate -> Double.isFinite(rate.interval().low() + rate.interval().high()))
            .sorted(Comparator.comparing(rate -> rate.rate() != RateEstimate.Rate.COMMON))
            .map(RatesView::row)
            .toList();
    return new RatesView(rows.stream().anyMatch(Row::measured), !rows.isEmpty(), rows);
  }

  private static Row row(RateEstimate rate) {
    Interval interval = rate.interval();
    boolean measured = rate.support() == RateEstimate.Support.DATA;
    double estimate = measured ? interval.estimate() : Double.NaN;
    return new Row(
        rate.rate().code(),
        meaning(rate.rate()),
        measured,
        Figures.fixed(estimate, 2),
        Figures.range(interval, value -> Figures.fixed(value, 2)),
        Figures.percent(interval.low()),
        Figures.percent(interval.high() - interval.low()),
        Figures.percent(estimate));
  }

  private static String meaning(RateEstimate.Rate rate) {
    return switch (rate) {
      case COMMON -> "Every strand, if all five rates are equal";
      case R1 -> "The original sense strand";
      case R2 -> "The original antisense strand";
      case R3 -> "A copy of the sense strand";
      case R4 -> "A copy of the antisense strand";
      case R -> "A complete, barcoded strand";
      case R1R3 -> "r1 × r3, which act together";
    };
  }
}
