package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umibranch.family.Target;
import org.umibranch.text.Figures;

/** The heat map of molecules: its cells, and the names around them. */
record HeatMapView(
    HeatFrame frame,
    HeatCells cells,
    List<Label> libraryLabels,
    List<Label> targetLabels,
    List<String> notes,
    List<String> libraries,
    List<String> targets) {

  private static final int WIDTH = 990;
  private static final int LINE = 12;
  private static final int LETTER = 8;
  private static final int LONGEST_LABEL = 30;
  private static final int MOST_NAMED = 12;

  record Label(long at, String text, boolean weak) {}

  /** Takes the libraries' names, with their numbers, in the grid's order. */
  static HeatMapView of(MoleculeGrid grid, List<String> libraries) {
    List<String> targets =
        grid.targets().stream()
            .map(name -> name.equals(Target.ALL) ? "(only target)" : name)
            .toList();
    List<Integer> weakLibraries = grid.weakLibraries();
    List<Integer> weakTargets = grid.weakTargets();
    int left = room(libraries);
    int top = room(targets);
    double cellWidth = Math.min(90, Math.floor(10.0 * (WIDTH - left) / targets.size()) / 10);
    double cellHeight = Math.max(2, Math.min(22, 800 / libraries.size()));
    HeatFrame frame =
        new HeatFrame(
            WIDTH,
            top + (int) (cellHeight * libraries.size()) + LINE / 2,
            left,
            top,
            cellWidth,
            cellHeight);

    return new HeatMapView(
        frame,
        HeatCells.of(grid, libraries.size(), frame),
        labels(libraries, weakLibraries, top, cellHeight),
        labels(targets, weakTargets, left, cellWidth),
        notes(grid, named(libraries, weakLibraries), named(targets, weakTargets)),
        libraries,
        targets);
  }

  private static int room(List<String> names) {
    return LINE
        + LETTER * Math.min(LONGEST_LABEL, names.stream().mapToInt(String::length).max().orElse(0));
  }

  /** Every name if there is room. Otherwise the weak ones first, and others where they fit. */
  private static List<Label> labels(
      List<String> names, List<Integer> weak, int start, double step) {
    List<Label> labels = new ArrayList<>();
    double gap = step >= LINE ? 0 : 3 * LINE;
    for (int i :
        IntStream.concat(weak.stream().mapToInt(i -> i), IntStream.range(0, names.size()))
            .distinct()
            .toArray()) {
      long at = Math.round(start + (i + 0.5) * step);
      boolean isWeak = weak.contains(i);
      if (labels.stream()
          .allMatch(other -> Math.abs(other.at() - at) >= (isWeak ? Math.min(gap, LINE) : gap))) {
        labels.add(new Label(at, shortened(names.get(i)), isWeak));
      }
    }
    return labels;
  }

  /** Names often differ only at their ends, so it is the middle that goes. */
  private static String shortened(String name) {
    int[] letters = name.codePoints().toArray();
    int half = LONGEST_LABEL / 2;
    return letters.length <= LONGEST_LABEL
        ? name
        : new String(letters, 0, half - 1) + "…" + new String(letters, letters.length - half, half);
  }

  private static List<String> notes(MoleculeGrid grid, String weakLibraries, String weakTargets) {
    List<String> notes = new ArrayList<>();
    if (!weakLibraries.isEmpty()) {
      notes.add("Libraries with under a quarter of the usual molecules: " + weakLibraries);
    }
    if (!weakTargets.isEmpty()) {
      notes.add("Targets with under a quarter of the usual molecules: " + weakTargets);
    }
    if (grid.omitted() > 0) {
      notes.add(
          "Left out for want of room: " + Figures.count(grid.omitted(), "target", "targets") + ".");
    }
    return notes;
  }

  private static String named(List<String> names, List<Integer> places) {
    int unnamed = places.size() - MOST_NAMED;
    return places.isEmpty()
        ? ""
        : places.stream().limit(MOST_NAMED).map(names::get).collect(Collectors.joining(", "))
            + (unnamed > 0 ? " and " + Figures.count(unnamed) + " more." : ".");
  }
}
