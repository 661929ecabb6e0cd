package org.umibranch.estimate.histogram;

import java.util.Arrays;
import org.umibranch.estimate.reads.SizeBins;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.UmiClashes;

/**
 * What clashing UMIs do to a histogram. A bin B keeps some of its families, and gains merged pairs:
 *
 * <pre>μ_B = (G + Σ μ(y))·exp(−ρ)</pre>
 *
 * <p>ρ is the chance, up to 1, that a merge takes a family out of the bin, and G the pairs whose
 * summed size lies in it. Both follow from the histogram itself, so they are worked out once,
 * before the fit. See step 3 of docs/evidence/method.md.
 */
final class ChanceMerges {
  /** The histogram before the merges is found by undoing them this often. */
  private static final int ROUNDS = 3;

  private final SizeBins bins;
  private final UmiClashes clashes;
  private final double[] kept;
  private final double[] gained;

  ChanceMerges(Histogram data, UmiClashes clashes) {
    bins = data.bins();
    this.clashes = clashes;
    kept = new double[bins.count()];
    gained = new double[bins.count()];
    Arrays.fill(kept, 1);
    for (int round = 0; round < ROUNDS && clashes.equal() > 0; round++) {
      double[] before = new double[kept.length];
      Arrays.setAll(before, bin -> Math.max(0, data.counts()[bin] - gained[bin]) / kept[bin]);
      merge(before);
    }
  }

  private void merge(double[] families) {
    double[] leaving = new double[families.length];
    Arrays.fill(gained, 0);
    for (int large = 0; large < bins.open(); large++) {
      for (int small = 0; small <= large; small++) {
        double chance = mergeChance(large, small);
        double moved = moveUp(large, small, families[large] * families[small] * chance);
        leaving[small] += families[large] * chance;
        leaving[large] += families[small] * chance * moved;
      }
    }
    // Each family leaves its bin once at most, so the first-order rates are damped alike.
    for (int bin = 0; bin < kept.length; bin++) {
      double rate = Math.min(1, leaving[bin]);
      kept[bin] = Math.exp(-rate);
      gained[bin] *= Math.exp(-rate);
    }
  }

  /** Adds merged pairs to the bins of their sums, and gives the share that leaves the large bin. */
  private double moveUp(int large, int small, double pairs) {
    double from = (double) bins.start(large) + bins.centre(small);
    double width = (double) bins.width(large);
    for (int bin = Math.max(large + 1, bins.binOf((long) from));
        bin < bins.count() && (double) bins.start(bin) < from + width;
        bin++) {
      double end = bin == bins.open() ? from + width : (double) bins.start(bin + 1);
      double overlap = Math.min(end, from + width) - Math.max((double) bins.start(bin), from);
      gained[bin] += pairs * overlap / width;
    }
    return Math.min(1, bins.centre(small) / width);
  }

  /** Correction joins neighbours of n and c reads if n ≥ 2c − 1. A bin meets itself twice. */
  private double mergeChance(int large, int small) {
    double margin = bins.centre(large) - (2 * bins.centre(small) - 1) + 0.5;
    double blur = (double) Math.max(bins.width(large), 2 * bins.width(small) - 1);
    double unequal = Math.max(0, Math.min(1, 0.5 + margin / blur));
    return (clashes.equal() + clashes.neighbouring() * unequal) * (large == small ? 0.5 : 1);
  }

  /** The share of a bin's families that stay in it. */
  double kept(int bin) {
    return kept[bin];
  }

  /** The merged families that land in a bin. */
  double gained(int bin) {
    return gained[bin];
  }

  /** The share of these families that are lost by merging with one another. */
  double lostAmong(double[] families) {
    double pairs = 0;
    for (int large = 0; large < bins.open() && clashes.equal() > 0; large++) {
      for (int small = 0; small <= large; small++) {
        pairs += families[large] * families[small] * mergeChance(large, small);
      }
    }
    return pairs > 0 ? -Math.expm1(-pairs / Vectors.sum(families)) : 0;
  }
}
