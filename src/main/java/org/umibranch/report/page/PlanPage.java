package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umibranch.family.Library.Setting;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.plan.AdapterStage;
import org.umibranch.plan.Assumptions;
import org.umibranch.plan.CycleComparison;
import org.umibranch.plan.Forecast;
import org.umibranch.plan.Goal;
import org.umibranch.plan.Plan;
import org.umibranch.report.chart.PlanChart;
import org.umibranch.report.text.PlanSentences;
import org.umibranch.text.Figures;

/** The page of a plan. */
public final class PlanPage {
  private static final int MOST_CHARTS = 8;

  record View(
      String subject,
      String version,
      String goal,
      String mutantFamilies,
      List<Choice> choices,
      String choicesOmitted,
      List<String> outOfReach,
      Grid table,
      List<TitledChart> panels,
      String selection,
      List<Setting> settings) {}

  record Choice(String choice, List<String> reasons, List<TitledChart> panels) {}

  /** The rows of one bench differ only in their reads. */
  private record Bench(int cycles, double transfer, double inputCopies) {}

  private final Plan plan;
  private final double copiesPerNg;

  public PlanPage(Plan plan, double copiesPerNg) {
    this.plan = plan;
    this.copiesPerNg = copiesPerNg;
  }

  public void write(String version, OutputStream out) throws IOException {
    Map<Bench, List<Forecast>> benches =
        plan.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> new Bench(row.cycles(), row.transfer(), row.inputCopies()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    View view =
        new View(
            Figures.count(plan.request().assumptions().targets(), "target", "targets"),
            version,
            plan.request().goal().map(PlanPage::goal).orElse(""),
            mutantFamilies(),
            PlanSentences.of(plan).stream().map(PlanPage::choice).toList(),
            PlanSentences.omitted(plan),
            plan.outOfReach(),
            table(),
            charts(benches.values().stream().limit(MOST_CHARTS).toList()),
            benches.size() > MOST_CHARTS
                ? "Only the first " + MOST_CHARTS + " libraries are drawn."
                : "",
            settings());
    Templates.render("plan.html", view, out);
  }

  private static Choice choice(PlanSentences sentences) {
    CycleComparison comparison = sentences.comparison();
    return new Choice(
        sentences.choice(),
        sentences.reasons(),
        List.of(
            new TitledChart(
                "What more cycles gain, at equal rates",
                "",
                PlanChart.byCycles(comparison),
                "More cycles also lower the calling limit by giving each molecule more families."
                    + " That adds no evidence, since an early error gets as many."),
            new TitledChart(
                "What they cost",
                "",
                sentences.sameReads()
                    ? PlanChart.cost(comparison, "Reads per strand", Forecast::depth)
                    : PlanChart.cost(comparison, "Reads needed", Forecast::reads),
                "Each cycle makes more strands, which share the reads.")));
  }

  private static String goal(Goal goal) {
    return (goal.kind() == Goal.Kind.CALLING ? "to call" : "to hold one molecule of")
        + " a variant at "
        + Figures.smallPercent(goal.limit());
  }

  private String mutantFamilies() {
    return Figures.mutantFamilies(plan.request().assumptions().minMutantFamilies());
  }

  private Grid table() {
    return Grid.of(plan.rows())
        .number("Cycles", row -> row.cycles() == 0 ? "" : Figures.count(row.cycles()))
        .number("Transfer", row -> Figures.fraction(row.transfer()))
        .estimate(
            "Input, ng",
            this::nanograms,
            row -> Figures.count(Math.round(row.inputCopies())) + " copies")
        .number("Reads", row -> Figures.roughly(row.reads()))
        .estimate(
            "Molecules",
            row -> Figures.roughly(row.molecules().estimate()),
            row -> Figures.range(row.molecules(), Figures::roughly))
        .number("Calling limit, at worst", row -> Figures.smallPercent(row.callingLimit()))
        .number("Reads per strand", row -> Figures.fixed(row.depth(), 1))
        .number("Clusters", row -> Figures.roughly(row.clusters()))
        .number("Consensus families", row -> Figures.roughly(row.consensusFamilies()))
        .number("UMI clashes", row -> Figures.percent(row.umiClashShare()))
        .text("Can be judged", row -> row.judgeable() ? "yes" : "no")
        .build();
  }

  private String nanograms(Forecast row) {
    return Figures.brief(row.inputCopies() / copiesPerNg);
  }

  private List<TitledChart> charts(List<List<Forecast>> benches) {

    return benches.stream()
        .map(
            rows -> {
              Forecast first = rows.get(0);
              double mostReads = 2 * rows.stream().mapToDouble(Forecast::reads).max().orElseThrow();
              return new TitledChart(
                  nanograms(first) + " ng, " + Figures.protocol(first.cycles(), first.transfer()),
                  "",
                  PlanChart.of(plan.withReadsUpTo(first, mostReads), rows),
                  "");
            })
        .toList();
  }

  private List<Setting> settings() {
    Assumptions assumed = plan.request().assumptions();
    Barcoding barcoding = plan.request().barcodings().get(0);
    List<Rates> extremes = assumed.panel().extremeRates();
    AdapterStage adapter = assumed.adapterStage();
    return List.of(
        new Setting("UMIs", barcoding.umis() + ", " + assumed.umiLength() + " random bases"),
        new Setting(
            "Template",
            barcoding.template() + ", " + Figures.brief(copiesPerNg) + " copies per ng"),
        new Setting("Consensus cutoff", Figures.count(assumed.consensusCutoff(), "read", "reads")),
        new Setting("Lowest barcoding rates", LibraryPage.list(extremes.get(0))),
        new Setting("Highest barcoding rates", LibraryPage.list(extremes.get(1))),
        new Setting(
            "Adapter PCR efficiency",
            Figures.fixed(adapter.firstEfficiency(), 2)
                + " in the first cycle, then "
                + Figures.fixed(adapter.efficiency(), 2)),
        new Setting("Spread of amplification", Figures.fixed(adapter.spread(), 2)),
        new Setting("Growth of late UMIs per cycle", Figures.fixed(adapter.lateGrowth(), 2)),
        new Setting("Reads in clusters", Figures.percent(adapter.clusterReadShare())));
  }
}
