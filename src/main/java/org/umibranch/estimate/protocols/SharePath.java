package org.umibranch.estimate.protocols;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.clusters.Transfer;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

/**
 * The cluster shares p after transfer that one number of cycles can give, ordered by their
 * multi-strand share x = 1 − p₁. As x rises, first the transfer grows to a given one, then the
 * rates rise, and then the transfer grows to 1. See step 1 of docs/evidence/method.md.
 */
public final class SharePath {
  private static final int TRANSFER_STEPS = 16;
  private static final int RATE_STEPS = 4;

  /** By chance a library can lie a little past perfect PCR and a full transfer. */
  private static final double HEADROOM = 0.02;

  private final int largestCluster;
  private final boolean oneStrand;
  private final List<double[]> knots = new ArrayList<>();

  /** The one point x = 0, for a chemistry that cannot put a UMI on two strands. */
  SharePath() {
    largestCluster = 2;
    oneStrand = true;
    knots.add(Vectors.unit(2, 0));
    knots.add(Vectors.unit(2, 1));
  }

  /** Takes rates in the order of their multi-strand shares. */
  SharePath(Barcoding barcoding, double transfer, Rates weakest, Rates strongest) {
    largestCluster = barcoding.largestCluster();
    oneStrand = false;
    knots.add(Vectors.unit(largestCluster, 0));
    double[] weak = Vectors.shares(barcoding.expectedCounts(weakest));
    for (int step = 1; step <= TRANSFER_STEPS; step++) {
      addKnot(Transfer.of(weak, transfer * step / TRANSFER_STEPS));
    }
    for (int step = 1; step <= RATE_STEPS; step++) {
      Rates rates = HealthyRates.between(weakest, strongest, (double) step / RATE_STEPS);
      addKnot(Transfer.of(barcoding.expectedCounts(rates), transfer));
    }
    double[] perfect = barcoding.expectedCounts(Rates.PERFECT);
    for (int step = 0; step <= TRANSFER_STEPS; step++) {
      addKnot(Transfer.of(perfect, transfer + (1 - transfer) * step / TRANSFER_STEPS));
    }
    double[] beyond = Vectors.scaled(1 + HEADROOM / top(), knots.get(knots.size() - 1));
    beyond[0] = 1 - top() - HEADROOM;
    addKnot(beyond);
  }

  private void addKnot(double[] counts) {
    double[] shares = Vectors.shares(counts);
    if (1 - shares[0] > top() + 1e-6) {
      knots.add(shares);
    }
  }

  /** The most strands that a cluster has on this path. */
  public int largestCluster() {
    return largestCluster;
  }

  /** Whether the chemistry cannot put a UMI on two strands. */
  public boolean oneStrandEach() {
    return oneStrand;
  }

  /** The largest x. */
  public double top() {
    return oneStrand ? 0 : shareOf(knots.size() - 1);
  }

  /** The share of the clusters that have m strands, at index m − 1. */
  public double[] sharesAt(double x) {
    int knot = knotBelow(x);
    double[] shares = Arrays.copyOf(knots.get(knot), largestCluster);
    Vectors.addTo(shares, x - shareOf(knot), slopeAt(x));
    return shares;
  }

  /** The derivative of those shares by x. */
  public double[] slopeAt(double x) {
    int knot = knotBelow(x);
    return Vectors.scaled(
        1 / (shareOf(knot + 1) - shareOf(knot)),
        Vectors.minus(knots.get(knot + 1), knots.get(knot)));
  }

  private int knotBelow(double x) {
    int knot = 0;
    while (knot < knots.size() - 2 && shareOf(knot + 1) <= x) {
      knot++;
    }
    return knot;
  }

  private double shareOf(int knot) {
    return 1 - knots.get(knot)[0];
  }
}
