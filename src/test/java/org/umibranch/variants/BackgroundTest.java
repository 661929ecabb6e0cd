package org.umibranch.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.molecules.FamilyLaw;
import org.umibranch.variants.counts.Count;

class BackgroundTest {
  private static final Background.Rate USUAL = new Background.Rate(0.5, 10_000);

  private static Background given(long families, long mutant) {
    return new Background(
        USUAL, new Count(families, mutant), FamilyLaw.single(), FamilyLaw.single());
  }

  /** Sums Bayes's rule over a fine grid of the site's rate. */
  @ParameterizedTest
  @CsvSource({"10000, 0, 4", "10000, 8, 9", "300, 0, 10", "10000, 60, 45"})
  void thePValueIsThatOfTheMixedPrior(int families, int mutant, int own) {
    GammaDistribution usual = new GammaDistribution(null, 0.5, 1e-4);
    GammaDistribution noisy = new GammaDistribution(null, 0.1, 1);
    double all = 0;
    double tail = 0;
    for (double log = -150; log < 0; log += 0.01) {
      double rate = Math.exp(log);
      double weight =
          rate
              * (0.98 * usual.density(rate) + 0.02 * noisy.density(rate))
              * Math.exp(mutant * log - rate * families);
      all += weight;
      tail +=
          weight
              * (1
                  - new PoissonDistribution(null, rate * 5000, 1e-12, 10_000)
                      .cumulativeProbability(own - 1));
    }
    assertEquals(1, given(families, mutant).pValue(new Count(5000, own)) / (tail / all), 0.002);
  }

  @Test
  void whatAFewFamiliesOfANormalAllHaveIsNoSurprise() {
    assertTrue(given(30, 30).pValue(new Count(90, 90)) > 0.1);
    assertTrue(given(30, 30).unusual());
    assertFalse(given(10_000, 2).unusual());
  }

  @Test
  void aNormalOfAFewFamiliesCannotMakeACall() {
    assertTrue(given(3, 0).pValue(new Count(5000, 50)) > 1e-3);
    assertTrue(given(5000, 0).pValue(new Count(5000, 50)) < 1e-12);
  }

  @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
  void moreMutantFamiliesAreNeverLessSurprising(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long inNormals = (long) Math.pow(1e7, random.nextDouble());
    Background background =
        given(inNormals, (long) Math.pow((double) inNormals + 1, random.nextDouble()) - 1);
    long families = (long) Math.pow(1e7, random.nextDouble());
    long needed = background.needed(families, 1, 1e-5);
    double last = 1;
    for (long mutant = 0; mutant <= families; mutant += 1 + mutant / 3) {
      double p = background.pValue(new Count(families, mutant));
      assertTrue(p <= last + 1e-12, mutant + " of " + families);
      assertEquals(mutant >= needed, p < 1e-5);
      last = p;
    }
  }
}
