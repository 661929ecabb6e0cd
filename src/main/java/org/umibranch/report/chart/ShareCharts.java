package org.umibranch.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.Interval;
import org.umibranch.fit.ShareBands;
import org.umibranch.report.text.Shares;

/** The library's cluster shares beside the model's, as pairs of bars. */
public final class ShareCharts {
  private static final double BAR = 0.34;
  private static final double GAP = 0.02;

  private ShareCharts() {}

  /**
   * The comparison that the verdict rests on: the multi-strand share, over the bands that it is
   * held against.
   */
  public static Chart againstBands(Interval observed, ShareBands bands) {
    double top = largest(DoubleStream.of(observed.high(), bands.tolerated().high()));
    Plot plot =
        new Plot(
            Axis.ofCategories("", List.of("This library")),
            Axis.ofShares("Clusters of several strands", Math.min(1.1 * top, 1)));
    plot.box("range", -0.5, 0.5, bands.tolerated().low(), bands.tolerated().high());
    // Given rates make the healthy band a line, which needs some height to show.
    double least = 0.005 * top;
    plot.box(
        "model",
        -0.5,
        0.5,
        bands.healthy().low(),
        Math.max(bands.healthy().high(), bands.healthy().low() + least));
    plot.whisker("interval", 0, observed.low(), observed.high());
    plot.dots("planned", new double[] {0}, new double[] {observed.estimate()});
    return new Chart(
        plot.finish(),
        List.of(
            new Chart.Key("planned", "This library, with 95% interval"),
            new Chart.Key("model", "Healthy"),
            new Chart.Key("range", "Tolerated")));
  }

  /** The shares when barcoding ended, with the simulated band and the limit 2^-m. */
  public static Chart afterBarcoding(List<ClusterShare> shares) {
    double highestMark =
        largest(
            shares.stream().flatMapToDouble(s -> DoubleStream.of(s.simulated().high(), s.limit())));
    Plot plot = bars(shares, ClusterShare::observed, ClusterShare::exact, highestMark);
    double[] slots = IntStream.range(0, shares.size()).asDoubleStream().toArray();
    double[] overModel = DoubleStream.of(slots).map(slot -> slot + GAP + BAR / 2).toArray();
    double[] simulated = shares.stream().mapToDouble(s -> s.simulated().estimate()).toArray();
    double[] limits = shares.stream().mapToDouble(ClusterShare::limit).toArray();
    for (int slot = 0; slot < slots.length; slot++) {
      Interval band = shares.get(slot).simulated();
      plot.whisker("band", overModel[slot], band.low(), band.high());
      double[] ends = {slot - 0.45, slot + 0.45};
      plot.line("limit", ends, new double[] {limits[slot], limits[slot]});
    }
    plot.dots("simulated", overModel, simulated);

    List<Chart.Key> legend = new ArrayList<>(barKeys());
    if (DoubleStream.of(simulated).anyMatch(Double::isFinite)) {
      legend.add(new Chart.Key("simulated", "Simulated, with 95% band"));
    }
    legend.add(new Chart.Key("limit", "2⁻ᵐ, the limit after many cycles"));
    return new Chart(plot.finish(), legend);
  }

  private static List<Chart.Key> barKeys() {
    return List.of(
        new Chart.Key("library", "This library, with 95% interval"),
        new Chart.Key("model", "Exact, at the nearest healthy rates"));
  }

  private static Plot bars(
      List<ClusterShare> shares,
      Function<ClusterShare, Interval> library,
      ToDoubleFunction<ClusterShare> model,
      double highestMark) {
    double top = highestMark;
    for (ClusterShare share : shares) {
      Interval own = library.apply(share);
      top = largest(DoubleStream.of(top, own.estimate(), own.high(), model.applyAsDouble(share)));
    }
    Plot plot =
        new Plot(
            Axis.ofCategories("Strands per UMI (m)", labels(shares)),
            Axis.ofShares("Share of clusters", Math.min(top, 1)));
    for (int slot = 0; slot < shares.size(); slot++) {
      Interval own = library.apply(shares.get(slot));
      plot.box("library", slot - GAP - BAR, slot - GAP, 0, own.estimate());
      plot.box("model", slot + GAP, slot + GAP + BAR, 0, model.applyAsDouble(shares.get(slot)));
      plot.whisker("interval", slot - GAP - BAR / 2, own.low(), own.high());
    }
    return plot;
  }

  private static List<String> labels(List<ClusterShare> shares) {
    return shares.stream().map(Shares::label).toList();
  }

  private static double largest(DoubleStream values) {
    return values.filter(Double::isFinite).max().orElse(0);
  }
}
