package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.umibranch.decide.DecidedRun;
import org.umibranch.decide.LibraryDecision;
import org.umibranch.fit.Interval;
import org.umibranch.report.text.Notice;
import org.umibranch.report.text.RunNotices;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.text.Figures;

/** A run's page: the decisions, and then their evidence. */
public final class RunPage {
  record View(
      String libraries,
      String version,
      RunBox box,
      List<PlateMap> plate,
      DecisionsView decisions,
      List<VerdictCount> tallies,
      List<Notice> others,
      OutliersView outliers,
      CrossTalkView crossTalk,
      List<HeatMapView> heatMap,
      boolean heatMapOpen,
      List<TitledChart> charts,
      boolean chartsOpen,
      Grid table) {
    boolean anyCharts() {
      return !charts.isEmpty();
    }
  }

  private RunPage() {}

  /** Takes the addresses of a library's own page and of its variants; empty if it has none. */
  public static void write(
      DecidedRun decided,
      Function<SavedLibrary, String> page,
      Function<LibraryDecision, String> variants,
      String version,
      OutputStream out)
      throws IOException {
    RunSummary run = decided.run();
    Function<RunRow, String> link = page.compose(RunRow::library);
    Function<LibraryDecision, String> linkIfRead = library -> library.row().map(link).orElse("");
    List<RunRow> byName = run.byName();
    List<RunRow> samples = byName.stream().filter(row -> !row.library().control()).toList();
    MoleculeGrid grid = new MoleculeGrid(samples.stream().map(run::moleculesOf).toList());
    List<HeatMapView> heatMap =
        grid.median() > 0 ? List.of(HeatMapView.of(grid, numbered(samples))) : List.of();
    List<Notice> weak = heatMap.stream().flatMap(map -> map.notes().stream()).toList();
    List<Notice> notices = Stream.concat(RunNotices.of(run).stream(), weak.stream()).toList();
    RunBox box = RunBox.of(decided, notices);
    OutliersView outliers = OutliersView.of(byName, RunPage::numbered, link);
    View view =
        new View(
            Figures.count(decided.decisions().size(), "library", "libraries")
                + (isOneProtocol(byName) ? " · " + protocol(byName.get(0).library()) : ""),
            version,
            box,
            PlateMap.of(decided, linkIfRead).stream().toList(),
            DecisionsView.of(decided, linkIfRead, variants),
            VerdictCount.of(
                decided.decisions().stream()
                    .map(
                        library ->
                            library
                                .row()
                                .map(row -> row.library().verdict())
                                .orElse(UnreadLibrary.VERDICT))
                    .toList()),
            notices.stream().filter(notice -> !box.looks().contains(notice)).toList(),
            outliers,
            CrossTalkView.of(run, link),
            heatMap,
            !run.lackingTargets().isEmpty() || weak.stream().anyMatch(Notice::needsALook),
            RunFiguresView.of(byName, numbered(byName), run.baseline()),
            outliers.any() || run.hasDrifted(),
            table(run, link));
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
