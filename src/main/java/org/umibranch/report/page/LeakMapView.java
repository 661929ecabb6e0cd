package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.umibranch.report.chart.Chart;
import org.umibranch.report.page.HeatCells.Paint;
import org.umibranch.report.page.HeatFrame.Label;
import org.umibranch.run.RunSummary;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.text.Figures;

/**
 * The pairs of a run as a matrix: a row for each library that takes, a column for each that gives.
 */
record LeakMapView(
    HeatFrame frame,
    String lines,
    List<Paint> paints,
    List<Tip> tips,
    List<Label> libraryLabels,
    List<Label> sourceLabels,
    List<Chart.Key> legend) {

  /** The colours of index cross-talk change at these read rates. */
  private static final double[] EDGES = {0.0003, 0.001, 0.003};

  private static final String CARRIED = "carried";
  private static final int LARGEST_CELL = 26;
  private static final int MOST_HEIGHT = 800;
  private static final int LEAST_RULED_CELL = 6;

  /** The pointer names only the largest pairs, which keeps the page small. */
  private static final int MOST_TIPS = 2000;

  record Tip(int column, int row, String text) {}

  static LeakMapView of(RunSummary run, List<Leak> leaks) {
    List<Integer> libraries = byName(run, leaks, Leak::library);
    List<Integer> sources = byName(run, leaks, Leak::source);
    List<String> rowNames = libraries.stream().map(place -> run.at(place).name()).toList();
    List<String> columnNames = sources.stream().map(place -> run.at(place).name()).toList();
    int left = HeatFrame.room(rowNames);
    int top = HeatFrame.room(columnNames);
    double width =
        Math.min(
            LARGEST_CELL, Math.floor(10.0 * (HeatFrame.WIDTH - left - 1) / sources.size()) / 10);
    double height =
        Math.max(1, Math.min(width, Math.floor((double) MOST_HEIGHT / libraries.size())));
    Map<Integer, Integer> rows = positions(libraries);
    Map<Integer, Integer> columns = positions(sources);
    SortedMap<String, StringBuilder> steps = new TreeMap<>();
    for (Leak leak : leaks) {
      steps
          .computeIfAbsent(style(leak), key -> new StringBuilder())
          .append("M" + columns.get(leak.source()) + " " + rows.get(leak.library()) + "h1v1h-1z");
    }
    List<Integer> atRisk =
        IntStream.range(0, libraries.size())
            .filter(row -> run.at(libraries.get(row)).atRisk())
            .boxed()
            .toList();
    return new LeakMapView(
        HeatFrame.of(left, top, width, height, libraries.size()),
        lines(sources.size(), libraries.size(), height >= LEAST_RULED_CELL),
        steps.entrySet().stream()
            .map(path -> new Paint(path.getKey(), path.getValue().toString()))
            .toList(),
        leaks.stream()
            .sorted(Comparator.comparingDouble(Leak::readRate).reversed())
            .limit(MOST_TIPS)
            .map(
                leak ->
                    new Tip(columns.get(leak.source()), rows.get(leak.library()), tip(run, leak)))
            .toList(),
        HeatFrame.labels(rowNames, atRisk, top, height),
        HeatFrame.labels(columnNames, List.of(), left, width),
        legend(steps));
  }

  static String inWords(Leak.Kind kind) {
    return kind == Leak.Kind.INDEX ? "wrong index" : "carry-over";
  }

  private static List<Integer> byName(RunSummary run, List<Leak> leaks, ToIntFunction<Leak> end) {
    return leaks.stream()
        .mapToInt(end)
        .distinct()
        .boxed()
        .sorted(Comparator.comparingInt(place -> run.at(place).number()))
        .toList();
  }

  private static Map<Integer, Integer> positions(List<Integer> places) {
    Map<Integer, Integer> positions = new HashMap<>();
    places.forEach(place -> positions.put(place, positions.size()));
    return positions;
  }

  private static String lines(int columns, int rows, boolean ruled) {
    StringBuilder steps = new StringBuilder();
    for (int row = 0; row <= rows; row += ruled ? 1 : rows) {
      steps.append("M0 " + row + "H" + columns);
    }
    for (int column = 0; column <= columns; column += ruled ? 1 : columns) {
      steps.append("M" + column + " 0V" + rows);
    }
    return steps.toString();
  }

  private static String style(Leak leak) {
    int level = 0;
    while (level < EDGES.length && leak.readRate() >= EDGES[level]) {
      level++;
    }
    return leak.kind() == Leak.Kind.INDEX ? "leak" + level : CARRIED;
  }

  private static String tip(RunSummary run, Leak leak) {
    return run.at(leak.source()).name()
        + " into "
        + run.at(leak.library()).name()
        + ": "
        + inWords(leak.kind())
        + ", "
        + Figures.smallPercent(leak.readRate())
        + " of its reads, "
        + Figures.count(Math.round(leak.foreignFamilies()), "foreign family", "foreign families");
  }

  private static List<Chart.Key> legend(Map<String, StringBuilder> used) {
    List<Chart.Key> keys = new ArrayList<>();
    for (int level = 0; level <= EDGES.length; level++) {
      String rates =
          level == EDGES.length
              ? "over " + Figures.smallPercent(EDGES[level - 1])
              : (level == 0 ? "under " : Figures.smallPercent(EDGES[level - 1]) + " to ")
                  + Figures.smallPercent(EDGES[level]);
      if (used.containsKey("leak" + level)) {
        keys.add(
            new Chart.Key(
                "leak" + level,
                keys.isEmpty() ? "wrong index on " + rates + " of the source's reads" : rates));
      }
    }
    if (used.containsKey(CARRIED)) {
      keys.add(new Chart.Key(CARRIED, "carry-over"));
    }
    return keys;
  }
}
