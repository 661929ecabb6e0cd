package org.umibranch.estimate.histogram;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.umibranch.estimate.histogram.Solution.Normal;
import org.umibranch.estimate.protocols.Protocols;
import org.umibranch.estimate.solve.ChiSquare;
import org.umibranch.fit.Interval;

/**
 * Estimates and intervals from the fits of a profile:
 *
 * <pre>
 * estimate = Σ w·value / Σ w over the modes,   w = exp(−cost / 2)
 * interval = all value ± √((3.84 − Δ)(se² + error²))
 * </pre>
 *
 * <p>The cost is the deviance with the protocol's prior, and Δ a fit's excess over the best. So
 * neither jumps where two modes tie. See step 6 of docs/evidence/method.md.
 */
final class WeighedModes {
  private final ProfileFits profileFits;
  private final Protocols protocols;
  private final double scale;
  private final double leastDeviance;
  private final Solution likeliest;

  /** Takes the scale of the prior that favours healthy shares. */
  WeighedModes(ProfileFits profileFits, Protocols protocols, double scale) {
    this.profileFits = profileFits;
    this.protocols = protocols;
    this.scale = scale;
    leastDeviance = profileFits.best().deviance();
    likeliest =
        profileFits.modes().stream().min(Comparator.comparingDouble(this::cost)).orElseThrow();
  }

  private double cost(Solution solution) {
    return solution.deviance() + protocols.priorDeviance(solution.shares(), scale);
  }

  Solution likeliest() {
    return likeliest;
  }

  double mean(ToDoubleFunction<Solution> figure) {
    double sum = 0;
    double weights = 0;
    for (Solution mode : profileFits.modes()) {
      double weight = Math.exp((cost(likeliest) - cost(mode)) / 2);
      sum += weight * figure.applyAsDouble(mode);
      weights += weight;
    }
    return sum / weights;
  }

  /** The 95% interval of a figure that also has an error which more data would not remove. */
  Interval interval(Function<Solution, Normal> figure, double error) {
    double estimate = mean(mode -> figure.apply(mode).value());
    double low = estimate;
    double high = estimate;
    double leastCost = cost(likeliest);
    List<Solution> fits = Stream.concat(profileFits.solutions(), Stream.of(likeliest)).toList();
    for (Solution fit : fits) {
      // A fit counts if it is good with the prior or without it.
      double left =
          ChiSquare.CUTOFF
              - Math.max(0, Math.min(fit.deviance() - leastDeviance, cost(fit) - leastCost));
      if (left > 0) {
        Normal own = figure.apply(fit);
        double reach = Math.sqrt(left * (own.sd() * own.sd() + error * error));
        low = Math.min(low, own.value() - reach);
        high = Math.max(high, own.value() + reach);
      }
    }
    return new Interval(estimate, low, high);
  }
}
