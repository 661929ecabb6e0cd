package org.umibranch.fit;

/**
 * Every share of the clusters of one size.
 *
 * @param andLarger whether the row is a tail class: all its shares are of sizes m and up
 * @param raw the share of families with m reads
 * @param observed the library's own share, with the read model and the transfer undone
 * @param exact the model's share at the healthy rates that fit best
 * @param simulated mean and 95% band of libraries of the same size simulated at those rates
 * @param limit 2^-m
 * @param transferred the library's own share after transfer, which the verdict rests on
 * @param transferredExact the model's share after transfer
 */
public record ClusterShare(
    int m,
    boolean andLarger,
    double raw,
    Interval observed,
    double exact,
    Interval simulated,
    double limit,
    Interval transferred,
    double transferredExact) {}
