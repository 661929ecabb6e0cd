package org.umibranch.estimate.histogram;

import java.util.List;
import java.util.Optional;
import org.umibranch.estimate.reads.SizeBins;
import org.umibranch.fit.FittedCurve;

/**
 * A fit's expected families of each size that was fitted, with its outliers and its clashes.
 *
 * @param plain the families before any clash
 * @param outliers by bin
 */
record SizeCurve(FittedCurve plain, SizeBins bins, ChanceMerges merges, List<Double> outliers)
    implements FittedCurve {
  @Override
  public Optional<Point> at(long size) {
    int bin = bins.binOf(size);
    if (bin < 0 || bin == bins.open()) {
      return Optional.empty();
    }
    double kept = merges.kept(bin);
    double gained = merges.gained(bin) / (double) bins.width(bin);
    return plain
        .at(size)
        .map(point -> merged(point, outliers.get(bin) / (double) bins.width(bin), kept, gained));
  }

  /** Merged families are shared out among the parts, since most only took in a few more reads. */
  private static Point merged(Point point, double outliers, double kept, double gained) {
    double other = point.other() + outliers;
    double factor = kept + gained / (point.clusters() + point.lateUmis() + other);
    return new Point(factor * point.clusters(), factor * point.lateUmis(), factor * other);
  }
}
