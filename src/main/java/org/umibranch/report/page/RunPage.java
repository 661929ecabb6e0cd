package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Verdict;
import org.umibranch.report.text.Notice;
import org.umibranch.report.text.RunNotices;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.text.Figures;

/** The page that sets a run's libraries side by side. */
public final class RunPage {
  record Flagged(String sample, String link, Verdict verdict, String message) {}

  record View(
      String libraries,
      String version,
      RunBox box,
      OutliersView missing,
      OutliersView outliers,
      CrossTalkView crossTalk,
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
    int libraries = worstFirst.size() + run.notes().unread().size();
    List<RunRow> byName = run.byName();
    List<RunRow> samples = byName.stream().filter(row -> !row.library().control()).toList();
    MoleculeGrid grid = MoleculeGrid.of(samples.stream().map(RunRow::library).toList());
    List<HeatMapView> heatMap =
        grid.median() > 0 ? List.of(HeatMapView.of(grid, numbered(samples))) : List.of();
    List<Notice> notices = new ArrayList<>(RunNotices.of(run));
    heatMap.forEach(map -> notices.addAll(map.notes()));
    CrossTalkView crossTalk = CrossTalkView.of(run, link);
    List<Flagged> flagged =
        worstFirst.stream()
            .filter(row -> row.library().verdict() != Verdict.PASS)
            .map(
                row ->
                    new Flagged(
                        row.name(),
                        link.apply(row),
                        row.library().verdict(),
                        row.library().message()))
            .toList();
    View view =
        new View(
            Figures.count(libraries, "library", "libraries")
                + (isOneProtocol(worstFirst) ? " · " + protocol(worstFirst.get(0).library()) : ""),
            version,
            RunBox.of(run, notices),
            OutliersView.ofMissing(run.lackingTargets(), RunPage::numbered, link),
            OutliersView.of(byName, RunPage::numbered, link),
            crossTalk,
            heatMap,
            RunFiguresView.of(byName, numbered(byName)),
            table(run, link),
            flagged);
    Templates.render("run.html", view, out);
  }

  private static String numbered(RunRow row) {
    return row.name() + " [" + row.number() + "]";
  }

  private static List<String> numbered(List<RunRow> rows) {
    return rows.stream().map(RunPage::numbered).toList();
  }

  private static Grid table(RunSummary run, Function<RunRow, String> link) {
    List<RunRow> rows = run.rows();
    boolean anyTested = rows.stream().anyMatch(row -> Double.isFinite(row.foreignShare()));
    boolean oneProtocol = isOneProtocol(rows);
    return Grid.of(rows)
        .number("No.", row -> Integer.toString(row.number()))
        .name("Sample", row -> row.name() + (row.library().control() ? " (control)" : ""), link)
        .verdict(row -> row.library().verdict().name(), row -> row.library().reasons())
        .text(
            "Same library as",
            row -> Figures.names(run.sameAs(row).stream().map(RunRow::name).toList(), 2))
        .text("Unlike others in", row -> Grid.inWords(row.comparison().codes()))
        .estimate(
            "Molecules",
            row -> molecules(row.library().molecules()),
            row -> rangeOf(row.library().molecules()))
        .number("Calling limit", row -> Figures.smallPercent(row.library().callingLimit()))
        .number("Foreign share", row -> anyTested ? foreignShare(row) : "")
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

  private static String molecules(Interval count) {
    return Figures.isWide(count)
        ? "at least " + Figures.roughly(count.low())
        : Figures.roughly(count.estimate());
  }

  private static String rangeOf(Interval count) {
    return Figures.isWide(count)
        ? "up to " + Figures.roughly(count.high())
        : Figures.range(count, Figures::roughly);
  }

  private static String foreignShare(RunRow row) {
    return row.crossTalk().tested() ? Figures.smallPercent(row.foreignShare()) : "cannot tell";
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
