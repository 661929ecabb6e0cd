package org.umibranch.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umibranch.fit.Interval;

/** One figure of every library of a run, with its interval. */
public final class RunChart {
  /** With more libraries, dots and intervals are drawn fine. */
  private static final int FEW = 40;

  /** Of the run's own. */
  private static final double BASELINE_WIDTH = 0.3;

  /**
   * One library, in the order of their numbers.
   *
   * @param usual the median of its protocol, or NaN
   * @param tip shown when the pointer rests on it
   */
  public record Mark(Interval figure, double usual, boolean apart, String tip) {}

  /** What a figure is. */
  public enum Scale {
    COUNTS,
    SHARES,
    RATIOS
  }

  private RunChart() {}

  /**
   * Takes figures of which at least one has an estimate.
   *
   * @param earlier those of the baselines, which are drawn in a strip before the run's
   */
  public static Chart of(List<Mark> marks, double[] earlier, String title, Scale scale) {
    // A few very wide intervals must not flatten the rest, so they may run off the top.
    double largest =
        DoubleStream.concat(
                DoubleStream.of(earlier),
                marks.stream().mapToDouble(mark -> mark.figure().estimate()))
            .filter(Double::isFinite)
            .max()
            .orElseThrow();
    double highest =
        marks.stream()
            .mapToDouble(mark -> mark.figure().high())
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double top = Math.max(1.05 * largest, Math.min(1.02 * highest, 1.6 * largest));
    double strip = earlier.length == 0 ? 0 : BASELINE_WIDTH * marks.size();
    Axis numbers = Axis.ofNumbers("Library number", marks.size());
    Plot plot =
        new Plot(
            new Axis(numbers.title(), numbers.min() - strip, numbers.max(), numbers.ticks()),
            switch (scale) {
              case COUNTS -> Axis.ofCounts(title, top);
              case SHARES -> Axis.ofShares(title, Math.min(1, top));
              case RATIOS -> Axis.ofRatios(title, top);
            });
    String size = marks.size() <= FEW ? "" : " dense";
    List<Chart.Key> legend = new ArrayList<>();
    if (earlier.length > 0) {
      plot.dots(
          "earlier",
          IntStream.range(0, earlier.length)
              .mapToDouble(i -> 0.5 - strip * (0.9 - 0.8 * (i + 0.5) / earlier.length))
              .toArray(),
          earlier);
      plot.stroke("limit", 0.5, 0, 0.5, top);
      legend.add(new Chart.Key("earlier", "Baselines"));
    }
    for (int i = 0; i < marks.size(); i++) {
      Interval figure = marks.get(i).figure();
      plot.stroke("span" + size, i + 1, figure.low(), i + 1, figure.high());
      plot.stroke("usual", i + 0.5, marks.get(i).usual(), i + 1.5, marks.get(i).usual());
    }
    double[] places = IntStream.rangeClosed(1, marks.size()).asDoubleStream().toArray();
    plot.dots("sibling" + size, places, estimates(marks, false));
    plot.dots("apart", places, estimates(marks, true));
    for (int i = 0; i < marks.size(); i++) {
      plot.tip(i + 0.5, i + 1.5, marks.get(i).tip());
    }
    if (marks.stream().anyMatch(mark -> Double.isFinite(mark.usual()))) {
      legend.add(new Chart.Key("usual", "Usual"));
    }
    if (marks.stream().anyMatch(Mark::apart)) {
      legend.add(new Chart.Key("apart", "Unlike the others"));
    }
    return new Chart(plot.finish(), legend);
  }

  private static double[] estimates(List<Mark> marks, boolean apart) {
    return marks.stream()
        .mapToDouble(mark -> mark.apart() == apart ? mark.figure().estimate() : Double.NaN)
        .toArray();
  }
}
