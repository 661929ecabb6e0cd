package org.umibranch.estimate.histogram;

import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.family.FamilySizes;

/**
 * Decides whether each read is one strand. Shallow sampling can mimic 2^-m, so direct observation
 * must fit clearly better than the read model does at any depth.
 */
public final class ObservationChoice {
  /** Direct observation spends a parameter on each size, which buys about this much by chance. */
  private static final double CHANCE_GAIN_PER_TARGET = 6;

  private static final double CLEAR_GAIN = 14;

  /** Millions of families would expose any slight flaw of the read model, so the bar grows. */
  private static final double CLEAR_GAIN_PER_FAMILY = 2e-4;

  private static final int LARGEST_PLAUSIBLE = 12;

  private ObservationChoice() {}

  /** Whether the families are small enough for their sizes to be cluster sizes. */
  public static boolean couldBeDirect(FamilySizes sizes, ClusterClasses classes) {
    long beyond = sizes.atLeast(Math.max(classes.largestSize(), LARGEST_PLAUSIBLE) + 1).families();
    return beyond <= 0.01 * sizes.families();
  }

  /** How much better direct observation fits one target, beyond what chance would give. */
  public static double gainOfDirect(HistogramFit asReads, HistogramFit asStrands) {
    return asReads.free().deviance()
        - asStrands.free().deviance()
        - CHANCE_GAIN_PER_TARGET
        - CLEAR_GAIN_PER_FAMILY * asReads.sizes().families();
  }

  /** Whether the gains of a library's targets, summed, are enough. */
  public static boolean isClear(double gain) {
    return gain > CLEAR_GAIN;
  }
}
