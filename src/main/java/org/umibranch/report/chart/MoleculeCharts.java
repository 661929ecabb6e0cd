package org.umibranch.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.umibranch.fit.Molecules.AtCutoff;
import org.umibranch.fit.Molecules.AtReads;

/** Families, clusters and molecules against the reads, and against the consensus cutoff. */
public final class MoleculeCharts {
  private static final double HEADROOM = 1.06;
  private static final double HALF_BAR = 0.36;

  private static final Chart.Key FAMILIES = new Chart.Key("late", "Other consensus families");
  private static final Chart.Key CLUSTERS = new Chart.Key("clusters", "Clusters");
  private static final Chart.Key UNSPLIT = new Chart.Key("model", "Consensus families");
  private static final Chart.Key MOLECULES =
      new Chart.Key("molecules", "Molecules: at least, and up to");
  private static final Chart.Key NOW = new Chart.Key("now", "Reads now");

  private MoleculeCharts() {}

  /** Takes the rows whose families are known. */
  public static Chart saturation(List<AtReads> rows) {
    double[] reads = Plot.fromZero(rows, AtReads::reads);
    double[] families = Plot.fromZero(rows, AtReads::consensusFamilies);
    AtReads now = rows.stream().filter(row -> row.factor() == 1).findFirst().orElseThrow();
    double top = HEADROOM * Arrays.stream(families).max().orElseThrow();
    Plot plot =
        new Plot(Axis.ofCounts("Reads", reads[reads.length - 1]), Axis.ofCounts("Number", top));
    boolean split = Double.isFinite(now.molecules());
    plot.area((split ? FAMILIES : UNSPLIT).style(), reads, families, 0);
    if (split) {
      plot.area(CLUSTERS.style(), reads, Plot.fromZero(rows, AtReads::consensusClusters), 0);
      plot.line(MOLECULES.style(), reads, Plot.fromZero(rows, AtReads::moleculesLow));
      plot.line(MOLECULES.style(), reads, Plot.fromZero(rows, AtReads::moleculesHigh));
    }
    plot.line(NOW.style(), new double[] {now.reads(), now.reads()}, new double[] {0, top});
    return new Chart(
        plot.finish(), split ? List.of(MOLECULES, CLUSTERS, FAMILIES, NOW) : List.of(UNSPLIT, NOW));
  }

  /** One-read families can be a hundred times the clusters, so their bar may leave the plot. */
  public static Chart cutoffs(List<AtCutoff> rows) {
    List<String> labels = new ArrayList<>();
    rows.forEach(row -> labels.add(Integer.toString(row.cutoff())));
    double tallest = Math.min((double) rows.get(0).families(), 2.0 * rows.get(1).families());
    Plot plot =
        new Plot(
            Axis.ofCategories("Consensus cutoff (least reads per family)", labels),
            Axis.ofCounts("Number", HEADROOM * tallest));
    boolean split = Double.isFinite(rows.get(0).clusterShare());
    double[] places = new double[rows.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = i;
      double families = (double) rows.get(i).families();
      plot.box((split ? FAMILIES : UNSPLIT).style(), i - HALF_BAR, i + HALF_BAR, 0, families);
      plot.box(
          CLUSTERS.style(), i - HALF_BAR, i + HALF_BAR, 0, families * rows.get(i).clusterShare());
    }
    if (!split) {
      return new Chart(plot.finish(), List.of(UNSPLIT));
    }
    plot.line(
        MOLECULES.style(), places, rows.stream().mapToDouble(AtCutoff::moleculesLow).toArray());
    plot.line(
        MOLECULES.style(), places, rows.stream().mapToDouble(AtCutoff::moleculesHigh).toArray());
    return new Chart(plot.finish(), List.of(MOLECULES, CLUSTERS, FAMILIES));
  }
}
