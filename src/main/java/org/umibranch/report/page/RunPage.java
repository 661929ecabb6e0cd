package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.umibranch.fit.Verdict;
import org.umibranch.report.run.SavedReport;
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
      Grid table,
      List<Flagged> flagged) {
    boolean anyFlagged() {
      return !flagged.isEmpty();
    }
  }

  private RunPage() {}

  /** {@code link} gives the address of a library's own page, or an empty string. */
  public static void write(
      List<SavedReport> worstFirst,
      Function<SavedReport, String> link,
      String version,
      OutputStream out)
      throws IOException {
    Function<SavedReport, String> label = labels(worstFirst);
    List<Flagged> flagged =
        worstFirst.stream()
            .filter(report -> report.verdict() != Verdict.PASS)
            .map(
                report ->
                    new Flagged(
                        label.apply(report),
                        link.apply(report),
                        report.verdict(),
                        report.message()))
            .toList();
    View view =
        new View(
            Figures.count(worstFirst.size(), "library", "libraries"),
            version,
            worstFirst.get(0).verdict(),
            headline(flagged.size(), worstFirst.size()),
            VerdictCount.of(worstFirst.stream().map(SavedReport::verdict).toList()),
            table(worstFirst, label, link),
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
  private static Function<SavedReport, String> labels(List<SavedReport> reports) {
    Map<String, Long> uses =
        reports.stream().collect(Collectors.groupingBy(SavedReport::sample, Collectors.counting()));
    return report ->
        uses.get(report.sample()) > 1
            ? report.sample() + " (" + report.name() + ")"
            : report.sample();
  }

  private static Grid table(
      List<SavedReport> reports,
      Function<SavedReport, String> label,
      Function<SavedReport, String> link) {
    return Grid.of(reports)
        .name("Sample", label, link)
        .verdict(report -> report.verdict().name(), SavedReport::reasons)
        .estimate(
            "Molecules",
            report -> Figures.roughly(report.molecules().count().estimate()),
            report -> Figures.range(report.molecules().count(), Figures::roughly))
        .number(
            "Detection limit", report -> Figures.smallPercent(report.molecules().detectionLimit()))
        .number("Cycles", report -> report.cycles() == 0 ? "" : Figures.count(report.cycles()))
        .number("Transfer", report -> Figures.fraction(report.transfer()))
        .number("Reads", report -> Figures.count(report.reads()))
        .number("Families", report -> Figures.count(report.families()))
        .number("Clusters", report -> Figures.roughly(report.figures().clusters()))
        .number("Reads per strand", report -> Figures.fixed(report.figures().depth(), 1))
        .number("Reads in clusters", report -> Figures.percent(report.figures().clusterReadShare()))
        .number("Distance", report -> Figures.percent(report.figures().distance()))
        .number(
            "Targets flagged",
            report ->
                Figures.count(report.flaggedTargets()) + " of " + Figures.count(report.targets()))
        .build();
  }
}
