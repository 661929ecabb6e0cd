package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.umibranch.report.chart.Chart;
import org.umibranch.text.Figures;

/**
 * The cells of the heat map. All of one colour are one path, which keeps a plate of hundreds of
 * libraries quick to draw.
 *
 * @param figures the molecules in writing, if the cells have room for it
 * @param values the cells for the pointer to read: rows joined by semicolons, cells by commas
 */
record HeatCells(List<Paint> paints, List<Written> figures, List<Chart.Key> legend, String values) {
  /**
   * The colours change at these multiples of the run's median, near which like cells look alike.
   */
  private static final double[] EDGES = {0.1, 0.25, 0.5, 1.4, 2};

  private static final int ROOMY_WIDTH = 50;
  private static final int ROOMY_HEIGHT = 12;

  record Paint(String style, String steps) {}

  record Written(long x, long y, String text, String style) {}

  static HeatCells of(MoleculeGrid grid, int libraries, HeatFrame frame) {
    List<Paint> paints = paints(grid, libraries);
    boolean roomy = frame.cellWidth() >= ROOMY_WIDTH && frame.cellHeight() >= ROOMY_HEIGHT;
    return new HeatCells(
        paints,
        roomy ? figures(grid, libraries, frame) : List.of(),
        legend(grid.median(), paints),
        values(grid, libraries));
  }

  private static List<Written> figures(MoleculeGrid grid, int libraries, HeatFrame frame) {
    List<Written> figures = new ArrayList<>();
    for (int library = 0; library < libraries; library++) {
      for (int target = 0; target < grid.targets().size(); target++) {
        if (Double.isFinite(grid.at(library, target))) {
          figures.add(
              new Written(
                  Math.round(frame.left() + (target + 0.5) * frame.cellWidth()),
                  Math.round(frame.top() + (library + 0.5) * frame.cellHeight()),
                  (grid.isBound(library, target) ? "≤ " : grid.lowEnds() ? "≥ " : "")
                      + Figures.twoDigits(Math.rint(grid.at(library, target))),
                  "on-" + style(grid, library, target)));
        }
      }
    }
    return figures;
  }

  private static String style(MoleculeGrid grid, int library, int target) {
    double molecules = grid.at(library, target);
    if (Double.isNaN(molecules)) {
      return grid.has(library, target) ? "uncounted" : "absent";
    }
    int level = 0;
    while (level < EDGES.length && molecules >= EDGES[level] * grid.median()) {
      level++;
    }
    return "heat" + level;
  }

  private static List<Paint> paints(MoleculeGrid grid, int libraries) {
    SortedMap<String, StringBuilder> steps = new TreeMap<>();
    int targets = grid.targets().size();
    for (int library = 0; library < libraries; library++) {
      for (int from = 0; from < targets; ) {
        String style = style(grid, library, from);
        int to = from + 1;
        while (to < targets && style(grid, library, to).equals(style)) {
          to++;
        }
        steps
            .computeIfAbsent(style, key -> new StringBuilder())
            .append("M" + from + " " + library + "H" + to + "v1H" + from + "z");
        from = to;
      }
    }
    return steps.entrySet().stream()
        .map(path -> new Paint(path.getKey(), path.getValue().toString()))
        .toList();
  }

  private static List<Chart.Key> legend(double median, List<Paint> paints) {
    List<Chart.Key> keys = new ArrayList<>();
    for (int level = 0; level <= EDGES.length; level++) {
      double low = level == 0 ? 0 : EDGES[level - 1] * median;
      keys.add(
          new Chart.Key(
              "heat" + level,
              level == EDGES.length
                  ? "over " + Figures.twoDigits(low)
                  : (level == 0 ? "under " : Figures.twoDigits(low) + " to ")
                      + Figures.twoDigits(EDGES[level] * median)));
    }
    if (paints.stream().anyMatch(paint -> paint.style().equals("uncounted"))) {
      keys.add(new Chart.Key("uncounted", "could not be counted"));
    }
    if (paints.stream().anyMatch(paint -> paint.style().equals("absent"))) {
      keys.add(new Chart.Key("absent", "target not in this library"));
    }
    return keys;
  }

  private static String values(MoleculeGrid grid, int libraries) {
    StringJoiner rows = new StringJoiner(";");
    for (int library = 0; library < libraries; library++) {
      StringJoiner cells = new StringJoiner(",");
      for (int target = 0; target < grid.targets().size(); target++) {
        double molecules = grid.at(library, target);
        cells.add(
            Double.isNaN(molecules)
                ? ""
                : (grid.isBound(library, target) ? "-" : "") + Math.round(molecules));
      }
      rows.add(cells.toString());
    }
    return rows.toString();
  }
}
