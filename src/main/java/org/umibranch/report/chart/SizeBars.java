package org.umibranch.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.FittedCurve;

/**
 * Family sizes in few enough bins to plot, up to where nearly all families have been seen.
 *
 * @param beyond the families too large to be in any bin
 */
public record SizeBars(List<Bin> bins, FamilySizes beyond) {
  private static final int MOST_BINS = 100;
  private static final int FEWEST_SIZES = 10;
  private static final int MOST_CURVE_POINTS = 16;

  /** The sizes {@code from} to {@code to}, and the mean of the reads at each of them. */
  record Bin(long from, long to, double reads) {
    double middle() {
      return (from + to) / 2.0;
    }

    /** As {@code reads}, for each part of the fit; a wide bin is sampled. */
    Optional<FittedCurve.Point> fittedReads(FittedCurve curve) {
      long stride = (to - from) / MOST_CURVE_POINTS + 1;
      double clusters = 0;
      double lateUmis = 0;
      double other = 0;
      int points = 0;
      for (long size = from + stride / 2; size <= to; size += stride) {
        Optional<FittedCurve.Point> point = curve.at(size);
        if (point.isEmpty()) {
          return point;
        }
        clusters += size * point.get().clusters();
        lateUmis += size * point.get().lateUmis();
        other += size * point.get().other();
        points++;
      }
      return Optional.of(
          new FittedCurve.Point(clusters / points, lateUmis / points, other / points));
    }
  }

  public static SizeBars of(FamilySizes sizes) {
    long last = Math.max(FEWEST_SIZES, Math.min(sizes.largest(), commonSizesEnd(sizes) * 3 / 2));
    long width = (last - 1) / MOST_BINS + 1;
    // One-read families, mostly error UMIs, are a spike that would distort a wider bin.
    List<Bin> bins = new ArrayList<>(List.of(new Bin(1, 1, (double) sizes.countOf(1))));
    int row = sizes.countOf(1) > 0 ? 1 : 0;
    for (long from = 2; from <= last; from += width) {
      long reads = 0;
      for (; row < sizes.rows() && sizes.sizeAt(row) < from + width; row++) {
        reads += sizes.sizeAt(row) * sizes.countAt(row);
      }
      bins.add(new Bin(from, from + width - 1, (double) reads / width));
    }
    return new SizeBars(bins, sizes.atLeast(bins.get(bins.size() - 1).to() + 1));
  }

  // Counts families, not reads, so that a few jackpots cannot squeeze the rest into a corner.
  private static long commonSizesEnd(FamilySizes sizes) {
    long larger = (sizes.families() - sizes.countOf(1)) / 50;
    for (int row = sizes.rows() - 1; row >= 0; row--) {
      larger -= sizes.countAt(row);
      if (larger < 0) {
        return Math.min(sizes.sizeAt(row), Long.MAX_VALUE / 4);
      }
    }
    return 0;
  }
}
