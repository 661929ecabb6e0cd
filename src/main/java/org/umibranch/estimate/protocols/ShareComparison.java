package org.umibranch.estimate.protocols;

import java.util.Optional;
import java.util.OptionalDouble;
import org.umibranch.fit.Interval;

/**
 * A library's cluster shares after transfer, held against the healthy ones.
 *
 * @param multiStrandShare the share of the clusters that have several strands
 * @param healthy that share at the middle, the weakest and the strongest healthy rates
 * @param overTwo the share that have three strands or more
 * @param healthyOverTwo the same in the nearest healthy library
 * @param distance the total variation between the two sets of shares
 * @param pValue the chance that a healthy library deviates this much
 * @param rival another multi-strand share that fits about as well, with another peak as one strand
 * @param fittingCycles the cycles that would fit at the stated transfer
 * @param fittingTransfer the transfers that would fit at the stated cycles
 */
public record ShareComparison(
    Interval multiStrandShare,
    Interval healthy,
    double overTwo,
    double healthyOverTwo,
    double distance,
    double pValue,
    OptionalDouble rival,
    Optional<Interval> fittingCycles,
    Optional<Interval> fittingTransfer) {

  /** The multi-strand share of the nearest healthy library. */
  public double nearestHealthy() {
    return Math.max(healthy.low(), Math.min(healthy.high(), multiStrandShare.estimate()));
  }
}
