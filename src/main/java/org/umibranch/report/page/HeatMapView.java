package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.family.Target;
import org.umibranch.report.page.HeatFrame.Label;
import org.umibranch.report.text.Notice;
import org.umibranch.text.Figures;

/** The heat map of molecules: its cells, and the names around them. */
record HeatMapView(
    HeatFrame frame,
    HeatCells cells,
    boolean lowEnds,
    List<Label> libraryLabels,
    List<Label> targetLabels,
    List<Notice> notes,
    List<String> libraries,
    List<String> targets) {

  private static final int MOST_NAMED = 12;

  /** Takes the libraries' names, with their numbers, in the grid's order. */
  static HeatMapView of(MoleculeGrid grid, List<String> libraries) {
    List<String> targets =
        grid.targets().stream()
            .map(name -> name.equals(Target.UNSPLIT) ? "(only target)" : name)
            .toList();
    List<Integer> weakLibraries = grid.weakLibraries();
    List<Integer> weakTargets = grid.weakTargets();
    int left = HeatFrame.room(libraries);
    int top = HeatFrame.room(targets);
    double cellWidth =
        Math.min(90, Math.floor(10.0 * (HeatFrame.WIDTH - left) / targets.size()) / 10);
    double cellHeight = Math.max(2, Math.min(22, 800 / libraries.size()));
    HeatFrame frame = HeatFrame.of(left, top, cellWidth, cellHeight, libraries.size());

    return new HeatMapView(
        frame,
        HeatCells.of(grid, libraries.size(), frame),
        grid.lowEnds(),
        HeatFrame.labels(libraries, weakLibraries, top, cellHeight),
        HeatFrame.labels(targets, weakTargets, left, cellWidth),
        notes(grid, named(libraries, weakLibraries), named(targets, weakTargets)),
        libraries,
        targets);
  }

  private static List<Notice> notes(MoleculeGrid grid, String weakLibraries, String weakTargets) {
    List<Notice> notes = new ArrayList<>();
    if (!weakLibraries.isEmpty()) {
      notes.add(
          Notice.warning(
              "some yields are low",
              "Libraries with under a quarter of the usual molecules: " + weakLibraries));
    }
    if (!weakTargets.isEmpty()) {
      notes.add(
          Notice.warning(
              "some yields are low",
              "Targets with under a quarter of the usual molecules: " + weakTargets));
    }
    if (grid.omitted() > 0) {
      notes.add(
          Notice.plain(
              "Left out of the heat map for want of room: "
                  + Figures.count(grid.omitted(), "target", "targets")
                  + "."));
    }
    return notes;
  }

  private static String named(List<String> names, List<Integer> places) {
    return places.isEmpty()
        ? ""
        : Figures.names(places.stream().map(names::get).toList(), MOST_NAMED) + ".";
  }
}
