package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Observation;
import org.umibranch.report.chart.Chart;
import org.umibranch.report.chart.FamilyChart;
import org.umibranch.report.chart.SizeBins;
import org.umibranch.report.text.Figures;

/**
 * Reads by family size: the whole library, then its worst targets, whose depths differ.
 *
 * @param selection says which targets are drawn; empty if all are
 */
record FamiliesView(
    boolean readModel, List<Chart.Key> legend, List<Panel> panels, String selection) {
  private static final int MOST_TARGETS = 5;

  static FamiliesView of(LibraryAssessment result, List<Assessment> worstFirst) {
    int smallest = result.library().smallestKnownSize();
    List<Assessment> withReads =
        worstFirst.stream().filter(target -> target.sizes().reads() > 0).toList();
    List<Panel> panels = new ArrayList<>();
    if (withReads.size() > 1) {
      panels.add(panel("All targets together", "", result.whole(), smallest));
      for (Assessment target : withReads.subList(0, Math.min(MOST_TARGETS, withReads.size()))) {
        panels.add(panel(target.target(), target.verdict().name(), target, smallest));
      }
    } else {
      panels.add(panel("Whole library", "", result.whole(), smallest));
    }
    // The whole library holds every kind of mark that its targets do.
    List<Chart.Key> legend = panels.get(0).chart().legend();
    return new FamiliesView(
        result.observation() == Observation.READS,
        legend,
        panels,
        withReads.size() > MOST_TARGETS
            ? "The "
                + MOST_TARGETS
                + " worst of "
                + Figures.count(withReads.size())
                + " targets are drawn."
            : "");
  }

  private static Panel panel(String title, String verdict, Assessment target, int smallest) {
    SizeBins bins = SizeBins.of(target.sizes());
    List<String> notes = new ArrayList<>();
    if (bins.width() > 1) {
      notes.add("Each dot is the mean of " + Figures.count(bins.width()) + " sizes.");
    }
    FamilySizes beyond = bins.beyond();
    if (beyond.families() > 0) {
      notes.add(
          "Off the scale: "
              + Figures.count(beyond.families(), "family", "families")
              + " of up to "
              + Figures.count(beyond.largest())
              + " reads, with "
              + Figures.percent((double) beyond.reads() / target.sizes().reads())
              + " of the reads.");
    }
    return new Panel(
        title, verdict, FamilyChart.of(bins, target.curve(), smallest), String.join(" ", notes));
  }
}
