package org.umibranch.plan;

import org.umibranch.fit.Interval;

/**
 * What one combination is expected to give. The reads are the whole library's; every other count is
 * the average target's. Single figures are those at the middle rates.
 *
 * @param molecules its range spans the rates
 * @param umiClashShare the share of the clusters that are lost by merging with another
 * @param judgeable whether {@code qc} would have enough clusters and depth for a verdict
 */
public record Forecast(
    int cycles,
    double transfer,
    double inputCopies,
    double reads,
    double depth,
    double clusters,
    double consensusFamilies,
    Interval molecules,
    double detectionLimit,
    double umiClashShare,
    boolean judgeable,
    double callingLimit) {}
