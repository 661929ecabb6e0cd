package org.umibranch.report.chart;

import java.util.List;
import org.umibranch.plan.Forecast;

/** One planned library's molecules against its reads. */
public final class PlanChart {
  private static final double HEADROOM = 1.06;

  private PlanChart() {}

  /**
   * Draws the middle rates over the range of all.
   *
   * @param curve by rising reads
   * @param rows the forecasts that the table lists
   */
  public static Chart of(List<Forecast> curve, List<Forecast> rows) {
    double[] reads = Plot.fromZero(curve, Forecast::reads);
    Plot plot =
        new Plot(
            Axis.ofCounts("Reads in the library", reads[reads.length - 1]),
            Axis.ofCounts(
                "Molecules per target", HEADROOM * curve.get(curve.size() - 1).molecules().high()));
    plot.band(
        "range",
        reads,
        Plot.fromZero(curve, point -> point.molecules().low()),
        Plot.fromZero(curve, point -> point.molecules().high()));
    plot.line("molecules", reads, Plot.fromZero(curve, point -> point.molecules().estimate()));
    plot.dots(
        "planned",
        rows.stream().mapToDouble(Forecast::reads).toArray(),
        rows.stream().mapToDouble(row -> row.molecules().estimate()).toArray());
    return new Chart(
        plot.finish(),
        List.of(
            new Chart.Key("molecules", "Middle rates"),
            new Chart.Key("range", "Range of rates"),
            new Chart.Key("planned", "In the table")));
  }
}
