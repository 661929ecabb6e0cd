package org.umibranch.estimate.clusters;

import static org.umibranch.estimate.clusters.LogRates.COUNT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.umibranch.constants.FitLimit;
import org.umibranch.estimate.solve.ChiSquare;
import org.umibranch.estimate.solve.LevenbergMarquardt;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.ProfileLimit;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.Interval;
import org.umibranch.fit.RateEstimate;
import org.umibranch.fit.RateEstimate.Rate;
import org.umibranch.fit.RateEstimate.Support;
import org.umibranch.model.Rates;

/**
 * Profile-likelihood intervals for the rates: all values with D(θ) − min D ≤ 3.84 for the {@link
 * RateLikelihood} D, over all ordered rates and not only healthy ones. See step 8 of
 * docs/evidence/method.md.
 */
public final class RateProfile {
  /** The search stops here, and an interval that reaches it is reported from 0. */
  private static final double LOWEST = 0.005;

  private static final HealthyRates ANY = new HealthyRates(Rates.common(LOWEST), Rates.PERFECT);

  /** The corners between which the deviance has separate valleys. */
  private static final List<Rates> STARTS =
      List.of(
          new Rates(0.1, 0.6, 0.6, 0.8, 0.9),
          new Rates(0.6, 0.1, 0.8, 0.6, 0.9),
          new Rates(0.1, 0.1, 0.2, 0.2, 0.9));

  private final RateLikelihood likelihood;
  private final Polytope ordered = ANY.region();
  private final double common;
  private final LevenbergMarquardt best;

  private RateProfile(ClusterCounts counts, OptionalDouble copies) {
    likelihood =
        new RateLikelihood(counts.withOwnNoise(counts.before(), ANY), counts.classes(), copies);
    common =
        new BrentOptimizer(1e-7, 1e-9)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(this::commonDeviance),
                GoalType.MINIMIZE,
                new SearchInterval(LOWEST, 1))
            .getPoint();
    best = bestFromEveryStart(ordered, LogRates.of(Rates.common(common)));
  }

  /** One estimate for each {@link Rate}; all unknown if no rates can explain the clusters. */
  public static List<RateEstimate> of(ClusterCounts counts, OptionalDouble copies) {
    RateProfile profile = new RateProfile(counts, copies);
    return profile.refuted() ? RateEstimate.unknown() : profile.estimates();
  }

  private boolean refuted() {
    double misfit = best.value() - FreeShares.afterTransfer(likelihood.quadratic()).leastDeviance();
    return ChiSquare.tail(misfit, likelihood.classes().count() - 1) < FitLimit.REFUTED_P.value();
  }

  private List<RateEstimate> estimates() {
    double[] chosen = LogRates.of(likelihood.nearest(Rates.common(common), 0.7, ordered));
    List<Interval> intervals = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      intervals.add(interval(Vectors.unit(COUNT, i), chosen));
    }
    double[] product = Vectors.unit(COUNT, LogRates.R1);
    product[LogRates.R3] = 1;
    intervals.add(interval(product, chosen));
    intervals.add(commonInterval());

    boolean determined =
        intervals.stream().anyMatch(i -> i.high() - i.low() <= FitLimit.EMPTY_WIDTH.value());
    List<RateEstimate> estimates = new ArrayList<>();
    for (Rate rate : Rate.values()) {
      Interval found = intervals.get(estimates.size());
      estimates.add(
          new RateEstimate(
              rate,
              determined ? found : new Interval(Double.NaN, found.low(), found.high()),
              found.high() - found.low() <= FitLimit.SUPPORTED_WIDTH.value()
                  ? Support.DATA
                  : Support.BOUNDS));
    }
    return estimates;
  }

  /** The interval of a product of rates, given as its row of exponents. */
  private Interval interval(double[] exponents, double[] chosen) {
    double estimate = Math.exp(Vectors.dot(exponents, chosen));
    double floor = Math.pow(LOWEST, Vectors.sum(exponents));
    double low = limit(exponents, -1, floor);
    double high = limit(exponents, 1, 1);
    return new Interval(
        estimate, low <= floor ? 0 : Math.min(low, estimate), Math.max(high, estimate));
  }

  private double limit(double[] exponents, int side, double extreme) {
    double[] row = Vectors.scaled(side, exponents);
    double[] inside = best.point();
    DoubleUnaryOperator excess =
        value -> {
          LevenbergMarquardt found =
              likelihood.best(ordered.where(row, side * Math.log(value)), inside);
          return keepIfInside(found, inside);
        };
    for (int attempt = 0; ; attempt++) {
      double start = Math.exp(Vectors.dot(exponents, inside));
      double end = ProfileLimit.find(excess, start, extreme);
      if (end == extreme || attempt == STARTS.size()) {
        return end;
      }
      // Following one valley can stop short of where another reaches.
      double beyond = end + side * Math.min(0.01, Math.abs(extreme - end));
      LevenbergMarquardt other =
          bestFromEveryStart(ordered.where(row, side * Math.log(beyond)), inside);
      if (keepIfInside(other, inside) > ChiSquare.CUTOFF) {
        return end;
      }
    }
  }

  /** Returns the excess deviance, and moves the warm start there if that is inside the interval. */
  private double keepIfInside(LevenbergMarquardt found, double[] inside) {
    double excess = found.value() - best.value();
    if (excess <= ChiSquare.CUTOFF) {
      System.arraycopy(found.point(), 0, inside, 0, COUNT);
    }
    return excess;
  }

  private LevenbergMarquardt bestFromEveryStart(Polytope region, double[] first) {
    List<LevenbergMarquardt> descents = new ArrayList<>(List.of(likelihood.best(region, first)));
    STARTS.forEach(start -> descents.add(likelihood.best(region, LogRates.of(start))));
    return descents.stream()
        .min(Comparator.comparingDouble(LevenbergMarquardt::value))
        .orElseThrow();
  }

  private Interval commonInterval() {
    double least = commonDeviance(common);
    DoubleUnaryOperator excess = rate -> commonDeviance(rate) - least;
    double low = ProfileLimit.find(excess, common, LOWEST);
    return new Interval(common, low <= LOWEST ? 0 : low, ProfileLimit.find(excess, common, 1));
  }

  private double commonDeviance(double rate) {
    return likelihood.deviance(Rates.common(rate));
  }
}
