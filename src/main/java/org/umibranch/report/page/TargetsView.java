package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.umibranch.family.Target;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.model.Umis;
import org.umibranch.report.csv.TargetRow;
import org.umibranch.text.Figures;

/**
 * The table of targets, worst first, followed by the largest off-target regions.
 *
 * @param omitted the rows that only the CSV file holds; empty if there are none
 * @param cutInPrint whether the style sheet leaves rows out of a printout
 */
record TargetsView(
    List<VerdictCount> tallies,
    Grid table,
    List<Explanation> reasons,
    String omitted,
    boolean cutInPrint,
    boolean hasShares) {
  private static final int MOST_TARGETS = 2000;
  private static final int MOST_OFF_TARGET = 20;

  /** As in the style sheet's rule for print. */
  private static final int MOST_PRINTED = 60;

  record Explanation(String words, String meaning, String causes) {}

  /** Whether the library's verdict alone would hide that some targets differ. */
  boolean mixed() {
    return tallies.size() > 1;
  }

  boolean anyJudged() {
    return !tallies.isEmpty();
  }

  /** By verdict, then by the calling limit, where none is worst, and by how surely it deviates. */
  static List<Assessment> worstFirst(List<Assessment> targets) {
    return targets.stream()
        .sorted(
            Comparator.comparing(Assessment::verdict)
                .thenComparingDouble(target -> target.molecules().callingLimit())
                .reversed()
                .thenComparingDouble(target -> target.figures().pValue())
                .thenComparingDouble(target -> -target.figures().distance()))
        .toList();
  }

  static TargetsView of(LibraryAssessment result, List<Assessment> worstFirst) {
    String sample = result.library().sample();
    Umis umis = result.settings().barcoding().umis();
    List<TargetRow> rows = new ArrayList<>();
    worstFirst.stream()
        .limit(MOST_TARGETS)
        .forEach(target -> rows.add(TargetRow.of(result, target)));
    List<Target> offTarget =
        result.library().targets().stream().filter(region -> !region.onTarget()).toList();
    offTarget.stream()
        .sorted(Comparator.comparingLong(region -> -region.sizes().reads()))
        .limit(MOST_OFF_TARGET)
        .forEach(region -> rows.add(TargetRow.offTarget(sample, region)));
    int omitted = worstFirst.size() + offTarget.size() - rows.size();
    return new TargetsView(
        VerdictCount.of(worstFirst.stream().map(Assessment::verdict).toList()),
        table(rows),
        worstFirst.stream()
            .flatMap(target -> target.findings().stream())
            .map(Finding::reason)
            .distinct()
            .map(
                reason ->
                    new Explanation(
                        Grid.inWords(reason.code()), reason.meaning(umis), reason.causes(umis)))
            .toList(),
        omitted > 0 ? Figures.count(omitted, "more region is", "more regions are") : "",
        rows.size() > MOST_PRINTED,
        !umis.oneStrandEach());
  }

  private static Grid table(List<TargetRow> rows) {
    return Grid.of(rows)
        .name("Target", TargetRow::target, row -> "")
        .verdict(TargetRow::verdict, TargetRow::reasons)
        .estimate(
            "Molecules",
            row -> Figures.molecules(row.molecules()),
            row ->
                row.molecules().count().estimate() > 0 && !Figures.isWide(row.molecules().count())
                    ? Figures.range(row.molecules().count(), Figures::roughly)
                    : "")
        .number("Calling limit", row -> Figures.smallPercent(row.molecules().callingLimit()))
        .number("Reads", row -> Figures.count(row.sizes().reads()))
        .number("Families", row -> Figures.count(row.sizes().families()))
        .number("Reads per strand", row -> Figures.fixed(row.figures().depth(), 1))
        .folded()
        .number("Clusters", row -> Figures.roughly(row.figures().clusters()))
        .number("Reads in clusters", row -> Figures.percent(row.figures().clusterReadShare()))
        .number("Misfit χ²/df", row -> Figures.fixed(row.figures().chi2PerDf(), 1))
        .number("Distance", row -> Figures.percent(row.figures().distance()))
        .number("p", row -> Figures.pValue(row.figures().pValue()))
        .build();
  }
}
