package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.umibranch.fit.Interval;
import org.umibranch.report.chart.RunChart;
import org.umibranch.report.chart.RunChart.Mark;
import org.umibranch.report.chart.RunChart.Scale;
import org.umibranch.run.RunRow;
import org.umibranch.run.compare.Metric;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.text.Figures;

/** A plot for each key figure that any library of the run has. */
final class RunFiguresView {
  private final List<RunRow> rows;
  private final List<String> names;
  private final List<SavedLibrary> baseline;
  private final List<TitledChart> charts = new ArrayList<>();

  private RunFiguresView(List<RunRow> rows, List<String> names, List<SavedLibrary> baseline) {
    this.baseline = baseline;
    this.rows = rows;
    this.names = names;
  }

  /** Takes the libraries and their names in the order of their numbers. */
  static List<TitledChart> of(List<RunRow> rows, List<String> names, List<SavedLibrary> baseline) {
    RunFiguresView view = new RunFiguresView(rows, names, baseline);
    view.metric(
        "Yield",
        "Clusters for each copy",
        Metric.INPUT_YIELD,
        "Clusters at a target, for each input copy that was stated. A wrong input moves it, and so"
            + " does poor DNA.");
    view.count(
        "Molecules",
        "Molecules",
        SavedLibrary::molecules,
        "Input molecules that were read, over all targets. They differ between samples by design."
            + " Where a bar is long, the count may lie anywhere along it.");
    view.count(
        "Sequencing depth",
        "Reads per strand",
        RunFiguresView::depth,
        "Mean reads of one barcoded strand.");
    view.metric(
        "Multi-strand share",
        "Share of clusters",
        Metric.MULTI_STRAND_SHARE,
        "Clusters with more than one strand. More barcoding cycles or a larger transfer raise it.");
    view.metric(
        "First-cycle efficiency",
        "Share of strands",
        Metric.FIRST_CYCLE_EFFICIENCY,
        "Strands that were copied in the first cycle of adapter PCR. It tends to follow the"
            + " batch.");
    view.metric(
        "Reads in clusters",
        "Share of reads",
        Metric.CLUSTER_READ_SHARE,
        "Reads of UMIs from barcoding. The others went to UMIs that arose after barcoding.");
    view.metric(
        "Off-target reads",
        "Share of reads",
        Metric.OFF_TARGET_SHARE,
        "Usable reads that lie outside every target.");
    return view.charts;
  }

  /** A run's table has the depth without its interval. */
  private static Interval depth(SavedLibrary library) {
    Interval known = library.figures().intervals().depth();
    return new Interval(library.figures().depth(), known.low(), known.high());
  }

  private void count(
      String title, String axis, Function<SavedLibrary, Interval> figure, String note) {
    List<Mark> marks = new ArrayList<>();
    for (RunRow row : rows) {
      Interval value = row.library().control() ? Interval.UNKNOWN : figure.apply(row.library());
      marks.add(new Mark(value, Double.NaN, false, tip(marks.size(), value, Figures::roughly)));
    }
    add(title, axis, marks, figure, Scale.COUNTS, note);
  }

  private void metric(String title, String axis, Metric metric, String note) {
    boolean share = metric != Metric.INPUT_YIELD;
    List<Mark> marks = new ArrayList<>();
    for (RunRow row : rows) {
      Interval value = row.library().control() ? Interval.UNKNOWN : metric.of(row.library());
      marks.add(
          new Mark(
              value,
              row.comparison().usual().getOrDefault(metric, Double.NaN),
              row.comparison().differsIn(metric),
              tip(marks.size(), value, share ? Figures::percent : Figures::twoDigits)));
    }
    add(title, axis, marks, metric::of, share ? Scale.SHARES : Scale.RATIOS, note);
  }

  private void add(
      String title,
      String axis,
      List<Mark> marks,
      Function<SavedLibrary, Interval> figure,
      Scale scale,
      String note) {
    if (marks.stream().anyMatch(mark -> mark.figure().estimate() > 0)) {
      double[] earlier =
          baseline.stream()
              .map(figure)
              .mapToDouble(Interval::estimate)
              .filter(Double::isFinite)
              .toArray();
      charts.add(new TitledChart(title, "", RunChart.of(marks, earlier, axis, scale), note));
    }
  }

  private String tip(int place, Interval figure, DoubleFunction<String> format) {
    String value = Double.isNaN(figure.estimate()) ? "unknown" : format.apply(figure.estimate());
    String range = Figures.range(figure, format);
    if (Figures.isWide(figure)) {
      return names.get(place) + ": " + range;
    }
    return names.get(place) + ": " + value + (range.isEmpty() ? "" : " (" + range + ")");
  }
}
