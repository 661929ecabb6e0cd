package org.umibranch.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.special.Beta;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.fit.Interval;
import org.umibranch.variants.counts.Count;

class ClopperPearsonTest {
  /** The values are those of an independent prototype, as in FamilyLawTest. */
  @ParameterizedTest
  @CsvSource({
    "4938, 1.976, 9.995e-05, 0.002904",
    "4938, 6.041, 3.991e-06, 0.006068",
    "11000, 1.718, 5.505e-05, 0.001208"
  })
  void fourMutantFamilies(long families, double inflation, double low, double high) {
    Interval found = ClopperPearson.of(new Count(families, 4), inflation);
    assertEquals(1, found.low() / low, 1e-3);
    assertEquals(1, found.high() / high, 1e-3);
  }

  @Property(tries = 500, seed = "1", shrinking = ShrinkingMode.OFF)
  void eachEndLeavesItsTailAtAnySize(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long families = (long) Math.pow(1e9, random.nextDouble());
    long few = (long) Math.pow((double) families + 1, random.nextDouble()) - 1;
    long mutant = random.nextBoolean() ? few : families - few;
    double inflation = Math.pow(2000, random.nextDouble());
    Interval found = ClopperPearson.of(new Count(families, mutant), inflation);
    double x = (double) mutant / inflation;
    double others = (double) (families - mutant) / inflation;
    assertTail(found.low(), x, others + 1);
    assertTail(1 - found.high(), others, x + 1);
  }

  /** A point too near 0 to be held must at least not lie beyond the tail. */
  private static void assertTail(double point, double a, double b) {
    if (a == 0) {
      assertEquals(0, point);
    } else if (point < 1e-11) {
      assertEquals(0.025, Math.min(0.025, Beta.regularizedBeta(2e-11, a, b)));
    } else {
      assertEquals(0.025, Beta.regularizedBeta(point, a, b), 1e-4);
    }
  }
}
