package org.umibranch.plan;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.model.Rates;

/** The rates that a plan allows for: a few steps from the lowest to the highest. */
public record RateRange(List<Step> steps) {
  /**
   * One set of rates.
   *
   * @param activeCopies the copies that take part for each one that is put in
   */
  public record Step(Rates rates, double activeCopies) {}

  public RateRange {
    steps = List.copyOf(steps);
  }

  public static RateRange fixed(Rates rates) {
    return new RateRange(List.of(new Step(rates, 1)));
  }

  /** From the lowest healthy rates to perfect PCR. */
  public static RateRange healthy(Rates lowest) {
    return along(lowest, 0, 0.5, 1, rates -> 1);
  }

  /** The three places are fractions of the way from the lowest rates to perfect PCR. */
  static RateRange along(
      Rates lowest, double from, double middle, double to, ToDoubleFunction<Rates> activeCopies) {
    return new RateRange(
        DoubleStream.of(from, (from + middle) / 2, middle, (middle + to) / 2, to)
            .mapToObj(place -> HealthyRates.between(lowest, Rates.PERFECT, place))
            .map(rates -> new Step(rates, activeCopies.applyAsDouble(rates)))
            .toList());
  }

  int middle() {
    return steps.size() / 2;
  }
}
