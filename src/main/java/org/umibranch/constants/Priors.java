package org.umibranch.constants;

import java.util.Map;

/** The priors and limits of one run. Only the validation study replaces any of their values. */
public record Priors(Map<Prior, Double> otherPriors, Map<FitLimit, Double> otherLimits) {
  public static final Priors STANDARD = new Priors(Map.of(), Map.of());

  public Priors {
    otherPriors = Map.copyOf(otherPriors);
    otherLimits = Map.copyOf(otherLimits);
  }

  public double of(Prior prior) {
    return otherPriors.getOrDefault(prior, prior.value());
  }

  /** The value of a limit that counts something. */
  public int count(FitLimit limit) {
    return (int) of(limit);
  }

  public double of(FitLimit limit) {
    return otherLimits.getOrDefault(limit, limit.value());
  }
}
