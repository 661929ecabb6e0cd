package org.umibranch.variants;

import static org.umibranch.constants.VariantLimit.NOISY_SHAPE;
import static org.umibranch.constants.VariantLimit.NOISY_SITES;

import org.apache.commons.math3.special.Gamma;
import org.umibranch.molecules.FamilyLaw;
import org.umibranch.variants.counts.Count;

/**
 * The mutant families that errors alone would give at one site. Its rate has the gamma law of its
 * kind of change, or at a few noisy sites a very wide one; the normals' count weighs and updates
 * both. An error may arise in an input strand and reach all its families, or so late that it
 * reaches one; the larger chance of the two stands. See docs/evidence/variants-method.md.
 */
final class Background {
  /** Rounding hides smaller chances. */
  private static final double LEAST_CHANCE = 1e-15;

  /** A gamma law of the share of a site's families that have the error. */
  record Rate(double shape, double rate) {
    private static final Rate NOISY = new Rate(NOISY_SHAPE.value(), 1);

    double mean() {
      return Math.min(1, shape / rate);
    }

    private Rate given(double mutant, double families) {
      return new Rate(shape + mutant, rate + families);
    }

    /** The chance of a count is proportional to this after it, over this before. */
    private double logIntegral() {
      return Gamma.logGamma(shape) - shape * Math.log(rate);
    }
  }

  /** The site's rate if errors come in clumps of this law. */
  private record Errors(FamilyLaw clump, Rate usual, Rate noisy, double chanceNoisy) {
    static Errors of(FamilyLaw clump, Rate prior, Count normals) {
      // The normals' counts are clumped too, and tell as much less.
      double mutant = (double) normals.mutant() / clump.inflation();
      double families = (double) normals.families() / clump.inflation();
      Rate usual = prior.given(mutant, families);
      Rate noisy = Rate.NOISY.given(mutant, families);
      double ratio =
          Math.exp(
              (usual.logIntegral() - prior.logIntegral())
                  - (noisy.logIntegral() - Rate.NOISY.logIntegral()));
      return new Errors(clump, usual, noisy, 1 / (1 + ratio * (1 / NOISY_SITES.value() - 1)));
    }

    double pValue(Count count) {
      return (1 - chanceNoisy) * pValue(count, usual) + chanceNoisy * pValue(count, noisy);
    }

    private double pValue(Count count, Rate rate) {
      double errors = (double) count.families() * rate.mean() / clump.mean();
      return 1 - clump.chanceOfFewer(count.mutant(), errors, 1 / rate.shape());
    }
  }

  private final Errors early;
  private final Errors late;

  Background(Rate usual, Count normals, FamilyLaw strand, FamilyLaw single) {
    early = Errors.of(strand, usual, normals);
    late = Errors.of(single, usual, normals);
  }

  /** The mutant families expected among so many. */
  double expected(long families) {
    double noisy = early.chanceNoisy();
    return (double) families * ((1 - noisy) * early.usual().mean() + noisy * early.noisy().mean());
  }

  /** Whether the normals have more of the change than the law of its kind is likely to give. */
  boolean unusual() {
    return early.chanceNoisy() > 0.5;
  }

  /** The chance of at least the mutant families of this count. */
  double pValue(Count count) {
    return Math.min(1, Math.max(LEAST_CHANCE, Math.max(early.pValue(count), late.pValue(count))));
  }

  /** The fewest mutant families, from {@code least}, whose p-value is under the level. */
  long needed(long families, long least, double level) {
    return Search.first(
        least,
        Math.max(least, families + 1),
        mutant -> pValue(new Count(families, mutant)) < level);
  }
}
