package org.umibranch.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.FittedCurve.Point;

/** Reads by family size, over the fitted curve with its parts stacked. */
public final class FamilyChart {
  private static final double HEADROOM = 1.06;

  private FamilyChart() {}

  /** Sizes under {@code smallestKnownSize} are missing from the input, so get no dot at zero. */
  public static Chart of(SizeBins sizes, FittedCurve curve, int smallestKnownSize) {
    List<SizeBins.Bin> bins = sizes.bins();
    double[] xs = bins.stream().mapToDouble(SizeBins.Bin::middle).toArray();
    double[] seen =
        bins.stream()
            .mapToDouble(bin -> bin.to() < smallestKnownSize ? Double.NaN : bin.reads())
            .toArray();
    List<Optional<Point>> fit = bins.stream().map(bin -> bin.fittedReads(curve)).toList();
    double[] total = heights(fit, Point::total);
    double top = Math.max(largest(seen), largest(total));

    Plot plot =
        new Plot(
            Axis.ofCounts("Family size (reads per UMI)", bins.get(bins.size() - 1).to() + 0.5),
            Axis.ofCounts("Reads", HEADROOM * top));
    plot.area("other", xs, total, 0);
    plot.area("late", xs, heights(fit, point -> point.clusters() + point.lateUmis()), 0);
    plot.area("clusters", xs, heights(fit, Point::clusters), 0);
    plot.line("fit", xs, total);
    plot.dots("seen", xs, seen);

    List<Chart.Key> legend = new ArrayList<>(List.of(new Chart.Key("seen", "This library")));
    addIfDrawn(legend, total, "fit", "Fitted model");
    addIfDrawn(legend, heights(fit, Point::clusters), "clusters", "Barcoding clusters");
    addIfDrawn(legend, heights(fit, Point::lateUmis), "late", "Late UMIs");
    addIfDrawn(legend, heights(fit, Point::other), "other", "Error UMIs, outliers");
    return new Chart(plot.finish(), legend);
  }

  private static void addIfDrawn(List<Chart.Key> legend, double[] ys, String style, String label) {
    if (largest(ys) > 0) {
      legend.add(new Chart.Key(style, label));
    }
  }

  private static double[] heights(List<Optional<Point>> fit, ToDoubleFunction<Point> part) {
    return fit.stream()
        .mapToDouble(point -> point.isPresent() ? part.applyAsDouble(point.get()) : Double.NaN)
        .toArray();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
  }
}
