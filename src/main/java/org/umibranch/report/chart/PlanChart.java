package org.umibranch.report.chart;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.umibranch.plan.CycleComparison;
import org.umibranch.plan.Forecast;

/** A plan's molecules against its reads, and against its cycles. */
public final class PlanChart {
  private static final double HEADROOM = 1.06;
  private static final double BAR = 0.7;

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

  /** One line for each level of the rates, so that cycles are compared along a line. */
  public static Chart byCycles(CycleComparison comparison) {
    List<Forecast> all = comparison.forecasts();
    double top =
        HEADROOM * all.stream().mapToDouble(one -> one.molecules().high()).max().orElseThrow();
    Plot plot = new Plot(cycles(all), Axis.ofCounts("Molecules per target", top));
    double[] cycles = all.stream().mapToDouble(Forecast::cycles).toArray();
    double[] middle = all.stream().mapToDouble(one -> one.molecules().estimate()).toArray();
    plot.stroke("now", comparison.chosen().cycles(), 0, comparison.chosen().cycles(), top);
    plot.line("fit", cycles, all.stream().mapToDouble(one -> one.molecules().high()).toArray());
    plot.line("usual", cycles, all.stream().mapToDouble(one -> one.molecules().low()).toArray());
    plot.line("molecules", cycles, middle);
    plot.dots("sibling", cycles, middle);
    return new Chart(
        plot.finish(),
        List.of(
            new Chart.Key("fit", "Highest rates"),
            new Chart.Key("molecules", "Middle"),
            new Chart.Key("usual", "Lowest"),
            new Chart.Key("now", "Chosen")));
  }

  /** A bar for each number of cycles. */
  public static Chart cost(
      CycleComparison comparison, String title, ToDoubleFunction<Forecast> figure) {
    List<Forecast> all = comparison.forecasts();
    Plot plot =
        new Plot(
            cycles(all),
            Axis.ofCounts(title, HEADROOM * all.stream().mapToDouble(figure).max().orElseThrow()));
    all.forEach(
        one ->
            plot.box(
                "library",
                one.cycles() - BAR / 2,
                one.cycles() + BAR / 2,
                0,
                figure.applyAsDouble(one)));
    return new Chart(plot.finish(), List.of());
  }

  private static Axis cycles(List<Forecast> rising) {
    return Axis.ofNumbers("Barcoding cycles", rising.get(rising.size() - 1).cycles());
  }
}
