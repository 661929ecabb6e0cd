package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Verdict;
import org.umibranch.report.text.RunSentences;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.UnreadLibrary;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.text.Figures;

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
    int libraries = worstFirst.size() + run.unread().size();
    List<RunRow> byName = run.byName();
    List<RunRow> samples = byName.stream().filter(row -> !row.library().control()).toList();
    MoleculeGrid grid = MoleculeGrid.of(samples.stream().map(RunRow::library).toList());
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
            colour(run, crossTalk.anyAtRisk()),
            headline(flagged.size(), run.unread().size(), libraries, crossTalk.anyAtRisk())
                + (run.lackingTargets().isEmpty() ? "" : "; amplicons are missing"),
            VerdictCount.of(worstFirst.stream().map(row -> row.library().verdict()).toList()),
            run.unread(),
            RunSentences.comparison(run),
            OutliersView.ofMissing(run.lackingTargets(), RunPage::numbered, link),
            OutliersView.of(byName, RunPage::numbered, link),
            crossTalk,
            grid.median() > 0 ? List.of(HeatMapView.of(grid, numbered(samples))) : List.of(),
            RunFiguresView.of(byName, numbered(byName)),
            table(worstFirst, link),
            flagged);
    Templates.render("run.html", view, out);
  }

  /** A green box would say that there is nothing to do. */
  private static Verdict colour(RunSummary run, boolean crossTalk) {
    Verdict worst = run.unread().isEmpty() ? run.rows().get(0).library().verdict() : Verdict.FAIL;
    return (crossTalk || !run.lackingTargets().isEmpty()) && !worst.atLeast(Verdict.WARN)
        ? Verdict.WARN
        : worst;
  }

  private static String headline(int flagged, int unread, int libraries, boolean crossTalk) {
    String ofAll = " of " + Figures.count(libraries, "library", "libraries");
    String also = crossTalk ? "; cross-talk needs a look" : "";
    if (unread > 0) {
      return Figures.count(unread)
          + ofAll
          + " could not be read"
          + (flagged == 0 ? "" : ", and " + Figures.count(flagged) + " more did not pass")
          + also;
    }
    return flagged == 0
        ? "Every library passed" + also.replace(";", ", but")
        : Figures.count(flagged) + ofAll + " did not pass" + also;
  }

  private static String numbered(RunRow row) {
    return row.name() + " [" + row.number() + "]";
  }

  private static List<String> numbered(List<RunRow> rows) {
    return rows.stream().map(RunPage::numbered).toList();
  }

  private static Grid table(List<RunRow> rows, Function<RunRow, String> link) {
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
