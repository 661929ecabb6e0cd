package org.umibranch.report.page;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.umibranch.family.Library.Setting;
import org.umibranch.report.chart.VariantChart;
import org.umibranch.report.text.VariantSentences;
import org.umibranch.text.Figures;
import org.umibranch.variants.LibraryVariants;
import org.umibranch.variants.LibraryVariants.TargetSites;
import org.umibranch.variants.Variant;

/** The page of a library's mutant families. */
public final class VariantsPage {

  private static final int MOST_ROWS = 500;
  private static final int MOST_CHARTS = 24;

  /** Changes further apart than this are drawn in plots of their own. */
  private static final int WIDEST_GAP = 1000;

  record Changes(String title, Grid table, String note) {}

  record View(
      String sample,
      String version,
      String tone,
      String headline,
      List<String> summary,
      List<String> cautions,
      Changes leading,
      Changes others,
      List<TitledChart> panels,
      String selection,
      Grid targets,
      String mutantFamilies,
      List<Setting> settings) {
    boolean drawn() {
      return !panels.isEmpty();
    }
  }

  private final LibraryVariants result;
  private final VariantSentences words;
  private final int needed;

  public VariantsPage(LibraryVariants result) {
    this.result = result;
    words = new VariantSentences(result);
    needed = result.report().settings().minMutantFamilies();
  }

  public void write(String version, OutputStream out) throws IOException {
    Map<Boolean, List<Variant>> byLeading =
        result.rows().stream()
            .filter(row -> result.listed() || row.standsOut() || row.count().mutant() >= needed)
            .sorted(
                Comparator.comparing((Variant row) -> !row.standsOut())
                    .thenComparingLong(row -> -row.count().mutant()))
            .collect(Collectors.partitioningBy(row -> result.listed() || row.standsOut()));
    List<List<Variant>> amplicons = amplicons();
    Templates.render(
        "variants.html",
        new View(
            result.sample(),
            version,
            // Green would read as a clean bill of health, which no test gives.
            words.standingOut().isEmpty() ? "INCONCLUSIVE" : "WARN",
            words.headline(),
            words.summary(),
            words.cautions(),
            changes(
                result.listed() ? "The changes that were asked about" : "Changes that stand out",
                byLeading.get(true)),
            changes(
                (byLeading.get(true).isEmpty() ? "Changes" : "Other changes")
                    + " with at least "
                    + Figures.mutantFamilies(needed),
                byLeading.get(false)),
            charts(amplicons),
            amplicons.size() > MOST_CHARTS
                ? "Only "
                    + MOST_CHARTS
                    + " of "
                    + Figures.count(amplicons.size())
                    + " are drawn, those with the strongest changes."
                : "",
            targets(),
            Figures.mutantFamilies(needed),
            settings()),
        out);
  }

  private static Changes changes(String title, List<Variant> rows) {
    return new Changes(
        title,
        grid(rows.stream().limit(MOST_ROWS).toList()),
        rows.size() > MOST_ROWS
            ? "Only the first " + MOST_ROWS + " of " + Figures.count(rows.size()) + " are shown."
            : "");
  }

  private static Grid grid(List<Variant> rows) {
    return Grid.of(rows)
        .name("Change", row -> row.change().toString(), row -> "")
        .text("Target", Variant::target)
        .estimate(
            "Mutant families",
            row -> row.count().known() ? Figures.count(row.count().mutant()) : "",
            row -> row.count().known() ? "of " + Figures.count(row.count().families()) : "")
        .estimate(
            "Fraction",
            row -> VariantSentences.percent(row.fraction().estimate()),
            row -> Figures.range(row.fraction(), VariantSentences::percent))
        .estimate(
            "Mutant molecules",
            row -> Figures.roughly(row.molecules().estimate()),
            row ->
                row.molecules().high() > 1 ? Figures.range(row.molecules(), Figures::roughly) : "")
        .number(
            "Background, families",
            row -> row.test().map(test -> Figures.twoDigits(test.expected())).orElse(""))
        .number("Calling limit", row -> Figures.smallPercent(row.callingLimit()))
        .text("Result", VariantsPage::result)
        .build();
  }

  private static String result(Variant row) {
    if (row.test().isEmpty()) {
      return row.count().known() ? "not tested" : "no count";
    }
    if (row.standsOut()) {
      return "stands out";
    }
    return row.has(Variant.Note.IN_NORMALS) ? "in the normals too" : "does not stand out";
  }

  /** The changes of each target, or of each place that has none; the strongest first. */
  private List<List<Variant>> amplicons() {
    Map<List<String>, List<Variant>> byTarget =
        result.rows().stream()
            .filter(row -> row.count().known())
            .collect(
                Collectors.groupingBy(
                    row -> List.of(row.target(), row.change().contig()),
                    LinkedHashMap::new,
                    Collectors.toCollection(ArrayList::new)));
    List<List<Variant>> amplicons = new ArrayList<>();
    for (List<Variant> rows : byTarget.values()) {
      rows.sort(Comparator.comparingInt(row -> row.change().position()));
      int first = 0;
      for (int i = 1; i <= rows.size(); i++) {
        if (i == rows.size()
            || rows.get(i).change().position() - rows.get(i - 1).change().position() > WIDEST_GAP) {
          amplicons.add(rows.subList(first, i));
          first = i;
        }
      }
    }
    // Stray reads would get many plots of one point.
    if (!result.listed() && !result.targets().isEmpty()) {
      amplicons.removeIf(
          rows ->
              rows.stream()
                  .allMatch(
                      row ->
                          row.target().isEmpty()
                              && !row.standsOut()
                              && row.count().mutant() < needed));
    }
    amplicons.sort(
        Comparator.comparing((List<Variant> rows) -> rows.stream().noneMatch(Variant::standsOut))
            .thenComparing(rows -> rows.get(0).target().isEmpty())
            .thenComparingLong(
                rows -> -rows.stream().mapToLong(row -> row.count().mutant()).max().orElseThrow()));
    return amplicons;
  }

  private List<TitledChart> charts(List<List<Variant>> amplicons) {
    Map<String, Double> limits = new HashMap<>();
    result.targets().forEach(target -> limits.put(target.name(), target.callingLimit()));
    return amplicons.stream()
        .limit(MOST_CHARTS)
        .map(
            rows -> {
              String target = rows.get(0).target();
              return new TitledChart(
                  target.isEmpty() ? "No target" : target,
                  "",
                  VariantChart.of(rows, limits.getOrDefault(target, Double.NaN)),
                  "");
            })
        .toList();
  }

  private Grid targets() {
    return Grid.of(result.targets())
        .name("Target", TargetSites::name, target -> "")
        .number("Sites", target -> Figures.count(target.sites()))
        .number("Families at a site", target -> Figures.count(target.families()))
        .number(
            "Excluded, if no family is mutant",
            target ->
                Double.isNaN(target.excluded())
                    ? ""
                    : "above " + Figures.smallPercent(target.excluded()))
        .number(
            "Calling limit without background",
            target -> Figures.smallPercent(target.callingLimit()))
        .build();
  }

  private List<Setting> settings() {
    return List.of(
        new Setting("Counts", result.calls().name()),
        new Setting(
            "Report",
            result.report().library().name() + " (" + result.report().library().verdict() + ")"),
        new Setting(
            "Consensus cutoff",
            Figures.count(result.report().settings().consensusCutoff(), "read", "reads")),
        new Setting(
            "Normals",
            result.normals().isEmpty() ? "none" : Figures.names(result.normals(), MOST_ROWS)),
        new Setting("Changes that could be tested", Figures.count(result.tests())));
  }
}
