package org.umibranch.estimate.protocols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.clusters.Transfer;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.Interval;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/** The stated protocol's healthy shares, and the shares that other protocols would give. */
public final class Protocols {
  /** Past this many cycles the shares no longer change. */
  public static final int MANY_CYCLES = 16;

  /** From this many strands on, reads cannot tell a path from that of many cycles. */
  private static final int LARGE_CLUSTER = 8;

  /** Another protocol, with its healthy multi-strand shares. */
  record Other(double cyclesOrTransfer, int largestCluster, Interval shares) {}

  private final Barcoding barcoding;
  private final double transfer;
  private final boolean direct;
  private final HealthyRates rates;
  private final Rates weakest;
  private final Rates strongest;
  private final Interval healthy;
  private final List<SharePath> paths = new ArrayList<>();
  private final List<Other> otherCycles;
  private final List<Other> otherTransfers;

  /**
   * @param direct whether cluster sizes are seen as they are, which tells each number of cycles
   *     from the next; reads tell only the fewest from many
   */
  public Protocols(Barcoding barcoding, double transfer, HealthyRates rates, boolean direct) {
    this.barcoding = barcoding;
    this.transfer = transfer;
    this.rates = rates;
    this.direct = direct;
    Comparator<Rates> byShare =
        Comparator.comparingDouble(r -> multiStrandShare(barcoding, transfer, r));
    List<Rates> corners = rates.corners();
    boolean oneStrand = barcoding.largestCluster() == 1;
    weakest = oneStrand ? rates.lowest() : corners.stream().min(byShare).orElseThrow();
    strongest = oneStrand ? rates.highest() : corners.stream().max(byShare).orElseThrow();
    healthy = shares(barcoding, transfer);
    if (barcoding.umis().oneStrandEach()) {
      paths.add(new SharePath());
    } else {
      addPaths(oneStrand ? Barcoding.onePrimer(3) : barcoding);
    }
    otherCycles =
        IntStream.rangeClosed(2, MANY_CYCLES)
            .mapToObj(cycles -> other(cycles, barcoding.withCycles(cycles), transfer))
            .toList();
    otherTransfers =
        IntStream.rangeClosed(2, 100)
            .mapToObj(percent -> other(percent / 100.0, barcoding, percent / 100.0))
            .toList();
  }

  private void addPaths(Barcoding ofStated) {
    paths.add(path(ofStated));
    int stated = stated().largestCluster();
    for (int largest = 2; largest < LARGE_CLUSTER; largest++) {
      if (largest != stated && (direct || largest == 2)) {
        paths.add(path(Barcoding.onePrimer(largest + 1)));
      }
    }
    if (stated < LARGE_CLUSTER) {
      paths.add(path(Barcoding.onePrimer(MANY_CYCLES)));
    }
  }

  private SharePath path(Barcoding other) {
    return new SharePath(other, transfer, weakest, strongest);
  }

  private Other other(double value, Barcoding other, double fraction) {
    return new Other(value, other.largestCluster(), shares(other, fraction));
  }

  private Interval shares(Barcoding other, double fraction) {
    double weak = multiStrandShare(other, fraction, weakest);
    double strong = multiStrandShare(other, fraction, strongest);
    return new Interval(
        multiStrandShare(other, fraction, rates.middle()),
        Math.min(weak, strong),
        Math.max(weak, strong));
  }

  private static double multiStrandShare(Barcoding barcoding, double fraction, Rates rates) {
    double[] counts = Transfer.of(barcoding.expectedCounts(rates), fraction);
    return 1 - counts[0] / Vectors.sum(counts);
  }

  /** The multi-strand shares at the middle, the weakest and the strongest healthy rates. */
  public Interval healthy() {
    return healthy;
  }

  /** The path on which the healthy shares lie. */
  public SharePath stated() {
    return paths.get(0);
  }

  /** The stated path first. */
  public List<SharePath> paths() {
    return List.copyOf(paths);
  }

  /** The healthy shares whose multi-strand share is nearest to this one. */
  public double[] nearestHealthy(double x) {
    return stated().sharesAt(Math.max(healthy.low(), Math.min(healthy.high(), x)));
  }

  /** The healthy rates, between the weakest and the strongest, that come nearest to this share. */
  public Rates ratesNearest(double x) {
    if (healthy.low() == healthy.high()) {
      return rates.middle();
    }
    double low = 0;
    double high = 1;
    while (high - low > 1e-6) {
      double middle = (low + high) / 2;
      if (multiStrandShare(barcoding, transfer, HealthyRates.between(weakest, strongest, middle))
          < x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return HealthyRates.between(weakest, strongest, low == 0 ? 0 : high);
  }

  /** The total variation between some shares and the nearest healthy ones. */
  public double distance(double[] shares) {
    double[] nearest = nearestHealthy(1 - shares[0]);
    int sizes = Math.max(shares.length, nearest.length);
    return Vectors.totalVariation(Arrays.copyOf(shares, sizes), Arrays.copyOf(nearest, sizes));
  }

  /**
   * The prior on a fit, as a deviance: its weight is 1 / (1 + (distance / scale)²). It weighs fits
   * in the point estimates, and takes no part in a target's p-value.
   */
  public double priorDeviance(double[] shares, double scale) {
    return 2 * Math.log1p(Math.pow(distance(shares) / scale, 2));
  }

  public boolean direct() {
    return direct;
  }

  List<Other> otherCycles() {
    return otherCycles;
  }

  List<Other> otherTransfers() {
    return otherTransfers;
  }
}
