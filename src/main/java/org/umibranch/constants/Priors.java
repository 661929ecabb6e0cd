package org.umibranch.constants;

import java.util.Map;

/** The priors of one run. Only tests and the validation study replace any of their values. */
public record Priors(Map<Prior, Double> others) {
  public static final Priors STANDARD = new Priors(Map.of());

  public Priors {
    others = Map.copyOf(others);
  }

  public double of(Prior prior) {
    return others.getOrDefault(prior, prior.value());
  }
}
