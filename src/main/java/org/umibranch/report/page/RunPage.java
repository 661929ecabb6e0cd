package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.umibranch.fit.Verdict;
import org.umibranch.report.run.RunRow;
import org.umibranch.report.run.SavedReport;
import org.umibranch.text.Figures;
import org.umibranch.text.NaturalOrder;

/** The page that sets a run's libraries side by side. */
public final class RunPage {
  record Flagged(String sample, String link, Verdict verdict, String message) {}

  record View(
      String libraries,
      String version,
      Verdict worst,
      String headline,
      List<VerdictCount> tallies,
      ApartView apart,
      List<HeatMapView> heatMap,
      List<TitledChart> charts,
      Grid table,
      List<Flagged> flagged) {
    boolean anyFlagged() {
      return !flagged.isEmpty();
    }

    boolean anyCharts() {
      return !charts.isEmpty();
    }
  }

  private RunPage() {}

  /** {@code link} gives the address of a library's own page, or an empty string. */
  public static void write(
      List<RunRow> worstFirst, Function<RunRow, String> link, String version, OutputStream out)
      throws IOException {
    Function<RunRow, String> label = labels(worstFirst);
    // The pictures go by name, which follows the plate, and number the libraries in that order.
    List<RunRow> byName =
        worstFirst.stream().sorted(Comparator.comparing(label, NaturalOrder::compare)).toList();
    Map<Path, Integer> numbers = new HashMap<>();
    byName.forEach(row -> numbers.put(row.report().prefix(), numbers.size() + 1));
    Function<RunRow, String> number = row -> numbers.get(row.report().prefix()).toString();
    Function<RunRow, String> numbered = row -> label.apply(row) + " [" + number.apply(row) + "]";
    List<String> names = byName.stream().map(numbered).toList();
    MoleculeGrid grid =
        new MoleculeGrid(byName.stream().map(row -> row.report().targetMolecules()).toList());
    List<Flagged> flagged =
        worstFirst.stream()
            .filter(row -> row.report().verdict() != Verdict.PASS)
            .map(
                row ->
                    new Flagged(
                        label.apply(row),
                        link.apply(row),
                        row.report().verdict(),
                        row.report().message()))
            .toList();
    View view =
        new View(
            Figures.count(worstFirst.size(), "library", "libraries")
                + (isOneProtocol(worstFirst) ? " · " + protocol(worstFirst.get(0).report()) : ""),
            version,
            worstFirst.get(0).report().verdict(),
            headline(flagged.size(), worstFirst.size()),
            VerdictCount.of(worstFirst.stream().map(row -> row.report().verdict()).toList()),
            ApartView.of(byName, numbered, link),
            grid.median() > 0 ? List.of(HeatMapView.of(grid, names)) : List.of(),
            RunFiguresView.of(byName, names),
            table(worstFirst, number, label, link),
            flagged);
    Templates.render("run.html", view, out);
  }

  private static String headline(int flagged, int libraries) {
    return flagged == 0
        ? "Every library passed"
        : Figures.count(flagged)
            + " of "
            + Figures.count(libraries, "library", "libraries")
            + " did not pass";
  }

  // Two reports of one sample would look alike without their prefixes.
  private static Function<RunRow, String> labels(List<RunRow> rows) {
    Map<String, Long> uses =
        rows.stream()
            .collect(Collectors.groupingBy(row -> row.report().sample(), Collectors.counting()));
    return row ->
        row.report().sample()
            + (uses.get(row.report().sample()) > 1 ? " (" + row.report().name() + ")" : "");
  }

  private static Grid table(
      List<RunRow> rows,
      Function<RunRow, String> number,
      Function<RunRow, String> label,
      Function<RunRow, String> link) {
    boolean oneProtocol = isOneProtocol(rows);
    return Grid.of(rows)
        .number("No.", number)
        .name("Sample", label, link)
        .verdict(row -> row.report().verdict().name(), row -> row.report().reasons())
        .text("Unlike others in", row -> Grid.inWords(row.standing().codes()))
        .estimate(
            "Molecules",
            row -> Figures.roughly(row.report().molecules().count().estimate()),
            row -> Figures.range(row.report().molecules().count(), Figures::roughly))
        .number(
            "Detection limit",
            row -> Figures.smallPercent(row.report().molecules().detectionLimit()))
        .text("Protocol", row -> oneProtocol ? "" : protocol(row.report()))
        .number("Reads", row -> Figures.count(row.report().reads()))
        .number("Clusters", row -> Figures.roughly(row.report().figures().clusters()))
        .number("Reads per strand", row -> Figures.fixed(row.report().figures().depth(), 1))
        .number(
            "Multi-strand share",
            row ->
                Figures.percent(row.report().figures().intervals().multiStrandShare().estimate()))
        .number(
            "Targets flagged",
            row ->
                Figures.count(row.report().flaggedTargets())
                    + " of "
                    + Figures.count(row.report().targets()))
        .build();
  }

  private static boolean isOneProtocol(List<RunRow> rows) {
    return rows.stream().map(row -> row.figures().protocol()).distinct().count() == 1;
  }

  private static String protocol(SavedReport report) {
    return report.cycles() == 0
        ? "attached UMIs"
        : Figures.protocol((int) report.cycles(), report.transfer());
  }
}
