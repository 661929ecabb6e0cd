package org.umibranch.molecules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.fit.FitSettings;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/** Sets of rates all over the healthy range, its corners included, with what each would show. */
final class RateGrid {
  private static final int STEPS = 4;

  /**
   * @param clustersPerCopy after transfer
   * @param multiStrandShare the share of those that have more than one strand
   */
  record Point(Rates rates, double clustersPerCopy, double multiStrandShare) {}

  private RateGrid() {}

  static List<Point> of(FitSettings settings) {
    Barcoding barcoding = settings.barcoding();
    CopyYield any = CopyYield.ofTransferred(barcoding, settings.transfer(), 1);
    CopyYield multi = CopyYield.ofTransferred(barcoding, settings.transfer(), 2);
    List<Point> points = new ArrayList<>();
    for (Rates rates : settings.rates().map(List::of).orElseGet(() -> above(settings.minRates()))) {
      double[] counts = barcoding.expectedCounts(rates);
      double clusters = any.clusters(counts);
      points.add(new Point(rates, clusters, multi.clusters(counts) / clusters));
    }
    return points;
  }

  private static List<Rates> above(Rates lowest) {
    List<Rates> all = new ArrayList<>();
    for (double r : levels(lowest.r(), 1)) {
      for (double r3 : levels(lowest.r3(), r)) {
        for (double r4 : levels(lowest.r4(), r)) {
          for (double r1 : levels(lowest.r1(), Math.min(r3, r4))) {
            for (double r2 : levels(lowest.r2(), Math.min(r3, r4))) {
              all.add(new Rates(r1, r2, r3, r4, r));
            }
          }
        }
      }
    }
    return all;
  }

  private static double[] levels(double low, double high) {
    return IntStream.rangeClosed(0, low < high ? STEPS : 0)
        .mapToDouble(step -> Math.min(high, low + (high - low) * step / STEPS))
        .toArray();
  }
}
