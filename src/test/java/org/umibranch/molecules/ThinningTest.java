package org.umibranch.molecules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.umibranch.family.FamilySizes;

class ThinningTest {
  @Property(tries = 200, seed = "1")
  void theTailIsThatOfTossingOneCoinAfterAnother(
      @ForAll @IntRange(min = 1, max = 600) int reads,
      @ForAll @IntRange(min = 1, max = 40) int cutoff,
      @ForAll @DoubleRange(min = 0.01, max = 1) double kept) {
    double[] chances = new double[cutoff + 1];
    chances[0] = 1;
    for (int read = 0; read < reads; read++) {
      for (int k = cutoff - 1; k >= 0; k--) {
        chances[k + 1] += kept * chances[k];
        chances[k] *= 1 - kept;
      }
    }
    assertEquals(chances[cutoff], Thinning.chanceOfAtLeast(reads, cutoff, kept), 1e-11);
  }

  @Test
  void familiesAddUpOverSizes() {
    FamilySizes sizes = FamilySizes.builder().add(1, 100).add(3, 8).add(1L << 40, 1).build();
    assertEquals(
        8 * 0.5 + 1,
        new FamilyOrigins(sizes, Optional.empty(), false, 1).atLeast(2, 0.5).total(),
        1e-12);
  }

  @Test
  void theDetectionLimitLeavesAChanceOfOneInTwenty() {
    assertEquals(0.05, Math.pow(1 - DetectionLimit.of(1100), 1100), 1e-12);
    assertEquals(1100, DetectionLimit.moleculesFor(DetectionLimit.of(1100)), 1e-9);
    assertEquals(Double.NaN, DetectionLimit.of(0));
  }
}
