package org.umibranch.molecules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.estimate.priors.Prior;
import org.umibranch.fit.FitSettings;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/**
 * The ways in which a healthy library may have been made, with what each would show: rates all over
 * the healthy range, its corners included, and transfers around the stated one.
 *
 * @param leastShare the least multi-strand share at the stated transfer
 */
record RateGrid(List<Point> points, double leastShare, double mostShare) {
  /** In standard errors of a pipetted volume. */
  private static final double[] TRANSFER_SLIPS = {-2, -1, 0, 1, 2};

  private static final int YIELD_STEPS = 12;

  /**
   * One set of rates at one transfer.
   *
   * @param clustersPerCopy after transfer
   * @param multiStrandShare the share of those that have more than one strand
   */
  record Point(
      Rates rates,
      double transfer,
      double logPrior,
      double clustersPerCopy,
      double multiStrandShare) {}

  static RateGrid of(FitSettings settings) {
    Barcoding barcoding = settings.barcoding();
    List<Rates> healthy =
        settings.rates().map(List::of).orElseGet(() -> above(settings.minRates()));
    List<double[]> counts = healthy.stream().map(barcoding::expectedCounts).toList();
    double[] logPriors = evenInYield(counts);
    List<Point> points = new ArrayList<>();
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (double slip : settings.transfer() < 1 ? TRANSFER_SLIPS : new double[] {0}) {
      double transfer =
          Math.min(1, settings.transfer() * Math.exp(slip * Prior.TRANSFER_ERROR.value()));
      CopyYield any = CopyYield.ofTransferred(barcoding, transfer, 1);
      CopyYield multi = CopyYield.ofTransferred(barcoding, transfer, 2);
      for (int i = 0; i < healthy.size(); i++) {
        double clusters = any.clusters(counts.get(i));
        double share = multi.clusters(counts.get(i)) / clusters;
        points.add(
            new Point(healthy.get(i), transfer, logPriors[i] - slip * slip / 2, clusters, share));
        if (slip == 0) {
          shares.accept(share);
        }
      }
    }
    return new RateGrid(List.copyOf(points), shares.getMin(), shares.getMax());
  }

  /**
   * A prior under which each step of ln(clusters per copy) is as likely as the next. Even weights
   * would all but rule out good PCR, since few points have all five rates high.
   */
  private static double[] evenInYield(List<double[]> counts) {
    double[] logs =
        counts.stream().mapToDouble(bySize -> Math.log(Arrays.stream(bySize).sum())).toArray();
    DoubleSummaryStatistics range = Arrays.stream(logs).summaryStatistics();
    double span = range.getMax() - range.getMin();
    int[] steps =
        Arrays.stream(logs)
            .mapToInt(
                log -> span > 0 ? (int) Math.round(YIELD_STEPS * (log - range.getMin()) / span) : 0)
            .toArray();
    int[] sharing = new int[YIELD_STEPS + 1];
    for (int step : steps) {
      sharing[step]++;
    }
    return Arrays.stream(steps).mapToDouble(step -> -Math.log(sharing[step])).toArray();
  }

  private static List<Rates> above(Rates lowest) {
    List<Rates> all = new ArrayList<>();
    for (double r : levels(lowest.r(), 1, 5)) {
      for (double r3 : levels(lowest.r3(), r, 2)) {
        for (double r4 : levels(lowest.r4(), r, 2)) {
          for (double r1 : levels(lowest.r1(), Math.min(r3, r4), 4)) {
            for (double r2 : levels(lowest.r2(), Math.min(r3, r4), 4)) {
              all.add(new Rates(r1, r2, r3, r4, r));
            }
          }
        }
      }
    }
    return all;
  }

  private static double[] levels(double low, double high, int steps) {
    return IntStream.rangeClosed(0, low < high ? steps : 0)
        .mapToDouble(step -> Math.min(high, low + (high - low) * step / steps))
        .toArray();
  }
}
