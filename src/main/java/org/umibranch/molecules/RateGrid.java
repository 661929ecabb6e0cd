package org.umibranch.molecules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.fit.FitSettings;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/**
 * The ways in which a library may have been made, with their prior weights: a lattice of rates from
 * somewhat under the lowest healthy ones to perfect PCR, and transfers around the stated one.
 *
 * @param points by rising yield
 * @param leastShare the least multi-strand share at the stated transfer
 */
public record RateGrid(List<Point> points, double leastShare, double mostShare, Priors priors) {
  /** In standard errors of a pipetted volume. */
  private static final double[] TRANSFER_SLIPS = {-2, -1, 0, 1, 2};

  private static final int YIELD_STEPS = 12;

  /** One set of rates at one transfer. */
  record Point(CopyYield copy, double logPrior) {}

  public static RateGrid of(FitSettings settings, Priors priors) {
    Barcoding barcoding = settings.barcoding();
    List<Rates> lattice =
        settings.rates().map(List::of).orElseGet(() -> above(lowest(settings.minRates(), priors)));
    double[] logPriors =
        evenInYield(
            lattice.stream()
                .mapToDouble(rates -> Math.log(barcoding.expectedClusters(rates)))
                .toArray());
    List<Point> points = new ArrayList<>();
    DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
    for (double slip : settings.transfer() < 1 ? TRANSFER_SLIPS : new double[] {0}) {
      double transfer =
          Math.min(1, settings.transfer() * Math.exp(slip * priors.of(Prior.TRANSFER_ERROR)));
      for (int i = 0; i < lattice.size(); i++) {
        CopyYield copy = new CopyYield(barcoding, lattice.get(i), transfer);
        points.add(new Point(copy, logPriors[i] - slip * slip / 2));
        if (slip == 0) {
          shares.accept(copy.multiStrandShare());
        }
      }
    }
    points.sort(Comparator.comparingDouble(point -> point.copy().clusters()));
    return new RateGrid(List.copyOf(points), shares.getMin(), shares.getMax(), priors);
  }

  private static Rates lowest(Rates healthy, Priors priors) {
    double reach = priors.of(Prior.RATE_REACH);
    return new Rates(
        reach * healthy.r1(),
        reach * healthy.r2(),
        reach * healthy.r3(),
        reach * healthy.r4(),
        healthy.r());
  }

  /**
   * A prior under which each step of ln(clusters per copy) is as likely as the next. Even weights
   * would all but rule out good PCR, since few points have all five rates high.
   */
  private static double[] evenInYield(double[] logs) {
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
