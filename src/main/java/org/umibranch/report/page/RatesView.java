package org.umibranch.report.page;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.RateEstimate;
import org.umibranch.report.text.ShareSentences;
import org.umibranch.report.text.Shares;
import org.umibranch.text.Figures;

/** The rates that were measured, and apart from them those that are only bounded. */
record RatesView(String premise, String whyNone, Bars measured, Bars bounded) {
  record Bars(List<Row> rows) {
    boolean filled() {
      return !rows.isEmpty();
    }
  }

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

  static RatesView of(LibraryAssessment result) {
    ShareSentences sentences = new ShareSentences(result);
    Map<Boolean, List<Row>> measured =
        Shares.bounded(result.whole().rates()).stream()
            .map(rate -> row(rate, sentences.measured(rate)))
            .collect(Collectors.partitioningBy(Row::measured));

    return new RatesView(
        sentences.premise(),
        sentences.noRates(),
        new Bars(measured.get(true)),
        new Bars(measured.get(false)));
  }

  private static Row row(RateEstimate rate, boolean measured) {
    Interval interval = rate.interval();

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
