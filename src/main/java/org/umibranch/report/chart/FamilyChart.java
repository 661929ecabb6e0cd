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
  private static final double VISIBLE = 0.005;

  private record Part(String style, String label, ToDoubleFunction<Point> reads) {}

  private static final List<Part> PARTS =
      List.of(
          new Part("clusters", "Clusters", Point::clusters),
          new Part("late", "Late UMIs", Point::lateUmis),
          new Part("other", "Error UMIs, outliers", Point::other));

  private FamilyChart() {}

  /**
   * Draws one target, or the library.
   *
   * @param withParts whether the data tell the curve's parts from each other
   * @param smallestKnownSize smaller sizes are missing from the input, so get no dot at zero
   */
  public static Chart of(
      SizeBars sizes, FittedCurve curve, boolean withParts, int smallestKnownSize) {
    List<SizeBars.Bin> bins = sizes.bins();
    double[] xs = bins.stream().mapToDouble(SizeBars.Bin::middle).toArray();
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
    List<Chart.Key> legend = new ArrayList<>(List.of(new Chart.Key("seen", "This library")));
    if (largest(total) > 0) {
      legend.add(new Chart.Key("fit", "Fitted model"));
    }
    if (withParts) {
      plot.area("other", xs, total, 0);
      plot.area("late", xs, heights(fit, point -> point.clusters() + point.lateUmis()), 0);
      plot.area("clusters", xs, heights(fit, Point::clusters), 0);
      for (Part part : PARTS) {
        if (largest(heights(fit, part.reads())) > VISIBLE * top) {
          legend.add(new Chart.Key(part.style(), part.label()));
        }
      }
    }
    plot.line("fit", xs, total);
    plot.dots("seen", xs, seen);
    return new Chart(plot.finish(), legend);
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
