package org.umibranch.estimate.clusters;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umibranch.estimate.solve.ProfileLimit;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.Interval;

/** Finds the cycles, or the transfer, under which a deviating library would be healthy. */
public final class OtherProtocols {
  /** Past this many cycles the shares no longer change. */
  public static final int MOST_CYCLES = 16;

  private static final double PLAUSIBLE = 0.01;
  private static final int RATE_STEPS = 4;

  private record Candidate(double value, double deviance, double devianceAtMiddle, boolean close) {}

  private final Comparison comparison;
  private final DoubleUnaryOperator tolerance;

  /**
   * A protocol fits if the data do not refute it, or lie close to it.
   *
   * @param tolerance the distance that is close, given a protocol's share of clusters of several
   *     strands
   */
  public OtherProtocols(Comparison comparison, DoubleUnaryOperator tolerance) {
    this.comparison = comparison;
    this.tolerance = tolerance;
  }

  /** The best number of cycles at the stated transfer, and the range that fits as well. */
  public Optional<Interval> cycles() {
    ClusterClasses stated = comparison.classes();
    return fitting(
        IntStream.rangeClosed(2, MOST_CYCLES).asDoubleStream(),
        cycles -> stated.under((int) cycles, stated.transfer()));
  }

  /** The best transfer at the stated cycles, in steps of 0.01 from 0.02, and its range. */
  public Optional<Interval> transfer() {
    ClusterClasses stated = comparison.classes();
    return fitting(
        IntStream.rangeClosed(2, 100).mapToDouble(percent -> percent / 100.0),
        transfer -> stated.under(stated.cycles(), transfer));
  }

  private Optional<Interval> fitting(DoubleStream values, DoubleFunction<ClusterClasses> protocol) {
    double free = FreeShares.afterTransfer(comparison.evidence()).leastDeviance();
    List<Candidate> plausible =
        values
            .mapToObj(value -> candidate(value, protocol.apply(value)))
            .filter(
                candidate ->
                    candidate.close()
                        || comparison.pValueOf(candidate.deviance() - free) > PLAUSIBLE)
            .toList();
    double least = plausible.stream().mapToDouble(Candidate::deviance).min().orElse(0);
    List<Candidate> near =
        plausible.stream().filter(c -> c.deviance() <= least + ProfileLimit.CUTOFF).toList();
    return near.stream()
        .min(Comparator.comparingDouble(Candidate::devianceAtMiddle))
        .map(c -> new Interval(c.value(), near.get(0).value(), near.get(near.size() - 1).value()));
  }

  private Candidate candidate(double value, ClusterClasses classes) {
    RateLikelihood likelihood = RateLikelihood.ofShares(comparison.evidence(), classes);
    HealthyRates healthy = comparison.healthy();
    double deviance = Double.POSITIVE_INFINITY;
    boolean close = false;
    for (int step = 0; step <= RATE_STEPS; step++) {
      double[] counts = likelihood.counts(healthy.along((double) step / RATE_STEPS));
      deviance = Math.min(deviance, comparison.evidence().deviance(counts));
      double[] shares = Vectors.shares(counts);
      close |=
          Vectors.totalVariation(shares, comparison.observedShares())
              < tolerance.applyAsDouble(1 - shares[0]);
    }
    return new Candidate(value, deviance, likelihood.deviance(healthy.middle()), close);
  }
}
