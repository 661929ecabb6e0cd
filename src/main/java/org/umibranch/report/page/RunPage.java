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
import org.umibranch.report.text.RunSentences;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.run.saved.SavedLibrary;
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
      List<UnreadLibrary> unread,
      String comparison,
      OutliersView outliers,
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
      RunSummary run, Function<SavedLibrary, String> page, String version, OutputStream out)
      throws IOException {
    List<RunRow> worstFirst = run.rows();
    Function<RunRow, String> link = page.compose(RunRow::library);
    int libraries = worstFirst.size() + run.unread().size();
    Function<RunRow, String> label = labels(worstFirst);
    // The pictures go by name, which follows the plate, and number the libraries in that order.
    List<RunRow> byName =
        worstFirst.stream().sorted(Comparator.comparing(label, NaturalOrder::compare)).toList();
    Map<Path, Integer> numbers = new HashMap<>();
    byName.forEach(row -> numbers.put(row.library().prefix(), numbers.size() + 1));
    Function<RunRow, String> number = row -> numbers.get(row.library().prefix()).toString();
    Function<RunRow, String> numbered = row -> label.apply(row) + " [" + number.apply(row) + "]";
    List<String> names = byName.stream().map(numbered).toList();
    MoleculeGrid grid =
        new MoleculeGrid(byName.stream().map(row -> row.library().targetMolecules()).toList());
    List<Flagged> flagged =
        worstFirst.stream()
            .filter(row -> row.library().verdict() != Verdict.PASS)
            .map(
                row ->
                    new Flagged(
                        label.apply(row),
                        link.apply(row),
                        row.library().verdict(),
                        row.library().message()))
            .toList();
    View view =
        new View(
            Figures.count(libraries, "library", "libraries")
                + (isOneProtocol(worstFirst) ? " · " + protocol(worstFirst.get(0).library()) : ""),
            version,
            run.unread().isEmpty() ? worstFirst.get(0).library().verdict() : Verdict.FAIL,
            headline(flagged.size(), run.unread().size(), libraries),
            VerdictCount.of(worstFirst.stream().map(row -> row.library().verdict()).toList()),
            run.unread(),
            RunSentences.comparison(run),
            OutliersView.of(byName, numbered, link),
            grid.median() > 0 ? List.of(HeatMapView.of(grid, names)) : List.of(),
            RunFiguresView.of(byName, names),
            table(worstFirst, number, label, link),
            flagged);
    Templates.render("run.html", view, out);
  }

  private static String headline(int flagged, int unread, int libraries) {
    String ofAll = " of " + Figures.count(libraries, "library", "libraries");
    if (unread > 0) {
      return Figures.count(unread)
          + ofAll
          + " could not be read"
          + (flagged == 0 ? "" : ", and " + Figures.count(flagged) + " more did not pass");
    }
    return flagged == 0 ? "Every library passed" : Figures.count(flagged) + ofAll + " did not pass";
  }

  // Two reports of one sample would look alike without their prefixes.
  private static Function<RunRow, String> labels(List<RunRow> rows) {
    Map<String, Long> uses =
        rows.stream()
            .collect(Collectors.groupingBy(row -> row.library().sample(), Collectors.counting()));
    return row ->
        row.library().sample()
            + (uses.get(row.library().sample()) > 1 ? " (" + row.library().name() + ")" : "");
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
        .verdict(row -> row.library().verdict().name(), row -> row.library().reasons())
        .text("Unlike others in", row -> Grid.inWords(row.comparison().codes()))
        .estimate(
            "Molecules",
            row -> Figures.roughly(row.library().molecules().estimate()),
            row -> Figures.range(row.library().molecules(), Figures::roughly))
        .number("Detection limit", row -> Figures.smallPercent(row.library().detectionLimit()))
        .text("Protocol", row -> oneProtocol ? "" : protocol(row.library()))
        .number("Reads", row -> Figures.count(row.library().reads()))
        .number("Clusters", row -> Figures.roughly(row.library().figures().clusters()))
        .number("Reads per strand", row -> Figures.fixed(row.library().figures().depth(), 1))
        .number(
            "Multi-strand share",
            row ->
                Figures.percent(row.library().figures().intervals().multiStrandShare().estimate()))
        .number(
            "Targets flagged",
            row ->
                Figures.count(row.library().flaggedTargets())
                    + " of "
                    + Figures.count(row.library().targets()))
        .build();
  }

  private static boolean isOneProtocol(List<RunRow> rows) {
    return rows.stream().map(row -> row.library().protocol()).distinct().count() == 1;
  }

  private static String protocol(SavedLibrary report) {
    return report.cycles() == 0
        ? "attached UMIs"
        : Figures.protocol((int) report.cycles(), report.transfer());
  }
}
