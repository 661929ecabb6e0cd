package org.umibranch.estimate.clusters;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.ProfileLimit;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.Interval;
import org.umibranch.model.Rates;

/** The copies per target that healthy rates would need to give the clusters seen. */
public final class InputCopies {
  /** How far, as a factor, the search goes past what the lowest and highest rates imply. */
  private static final double MARGIN = 20;

  private InputCopies() {}

  /**
   * The copies that the number of clusters alone implies, from the highest healthy rates to the
   * lowest. Unlike {@link #of}, it does not lean on the shares, and so on an exact transfer.
   */
  public static Interval byYield(ClusterCounts counts) {
    Evidence evidence = counts.after();
    double perTarget = evidence.clusters() / evidence.targets();
    ToDoubleFunction<Rates> copies =
        rates -> perTarget / Vectors.sum(counts.classes().transferred(rates));
    return new Interval(
        Double.NaN,
        copies.applyAsDouble(counts.healthy().highest()),
        copies.applyAsDouble(counts.healthy().lowest()));
  }

  /** The estimate is at the healthy rates that fit best; the interval is over all healthy ones. */
  public static Interval of(ClusterCounts counts) {
    RateLikelihood shares =
        RateLikelihood.ofShares(
            counts.withOwnNoise(counts.before(), counts.healthy()), counts.classes());
    HealthyRates healthy = counts.healthy();
    Polytope region = healthy.region();
    Rates fitted = counts.rates();
    double least = shares.best(region, LogRates.of(fitted)).value();
    DoubleUnaryOperator excess =
        logCopies -> {
          RateLikelihood given =
              new RateLikelihood(
                  shares.evidence(), shares.classes(), OptionalDouble.of(Math.exp(logCopies)));
          return given.best(region, LogRates.of(fitted)).value() - least;
        };
    double estimate = shares.copiesAt(fitted);
    double fewest = Math.log(shares.copiesAt(healthy.highest()) / MARGIN);
    double most = Math.log(shares.copiesAt(healthy.lowest()) * MARGIN);
    return new Interval(
        estimate,
        Math.exp(ProfileLimit.find(excess, Math.log(estimate), fewest)),
        Math.exp(ProfileLimit.find(excess, Math.log(estimate), most)));
  }
}
