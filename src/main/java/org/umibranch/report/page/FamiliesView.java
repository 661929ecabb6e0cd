package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Umis;
import org.umibranch.report.chart.Chart;
import org.umibranch.report.chart.FamilyChart;
import org.umibranch.report.chart.SizeBars;
import org.umibranch.text.Figures;

/**
 * Reads by family size: the whole library, then its worst targets, whose depths differ.
 *
 * @param forced whether a curve is drawn for something that does not follow the protocol
 * @param selection says which targets are drawn; empty if all are
 */
record FamiliesView(
    boolean fitted,
    boolean forced,
    boolean lateUmis,
    boolean attached,
    List<Chart.Key> legend,
    List<TitledChart> panels,
    String selection) {
  private static final int MOST_TARGETS = 5;
  private static final double NOTABLE_READS_OFF_SCALE = 0.02;

  static FamiliesView of(LibraryAssessment result, List<Assessment> worstFirst) {
    int smallest = result.library().smallestKnownSize();
    List<Assessment> withReads =
        worstFirst.stream().filter(target -> target.sizes().reads() > 0).toList();
    List<Assessment> drawn =
        withReads.size() > 1 ? withReads.stream().limit(MOST_TARGETS).toList() : List.of();
    List<TitledChart> panels = new ArrayList<>();
    panels.add(
        panel(
            drawn.isEmpty() ? "Whole library" : "All targets together",
            "",
            result.whole(),
            smallest));
    drawn.forEach(
        target -> panels.add(panel(target.target(), target.verdict().name(), target, smallest)));
    Map<String, Chart.Key> legend = new LinkedHashMap<>();
    panels.forEach(panel -> panel.chart().legend().forEach(key -> legend.put(key.style(), key)));
    return new FamiliesView(
        legend.containsKey("fit"),
        result.whole().verdict() == Verdict.FAIL
            || drawn.stream().anyMatch(target -> target.verdict() == Verdict.FAIL),
        legend.containsKey("late"),
        result.settings().barcoding().umis() == Umis.ATTACHED,
        List.copyOf(legend.values()),
        panels,
        withReads.size() > MOST_TARGETS
            ? "The "
                + MOST_TARGETS
                + " worst of "
                + Figures.count(withReads.size())
                + " targets are also drawn alone."
            : "");
  }

  private static TitledChart panel(String title, String verdict, Assessment target, int smallest) {
    SizeBars bins = SizeBars.of(target.sizes());
    FamilySizes beyond = bins.beyond();
    double readsBeyond = (double) beyond.reads() / target.sizes().reads();
    return new TitledChart(
        title,
        verdict,
        FamilyChart.of(
            bins, target.curve(), Double.isFinite(target.figures().clusters()), smallest),
        readsBeyond >= NOTABLE_READS_OFF_SCALE
            ? "Off the scale: "
                + Figures.count(beyond.families(), "family", "families")
                + " of up to "
                + Figures.count(beyond.largest())
                + " reads, with "
                + Figures.percent(readsBeyond)
                + " of the reads."
            : "");
  }
}
