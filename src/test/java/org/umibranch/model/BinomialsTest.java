package org.umibranch.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongSupplier;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinomialsTest {
  private static final int DRAWS = 200_000;

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({
    "1,0.3",
    "7,0.9",
    "64,0.5",
    "64,0.001",
    "65,0.15",
    "65,0.16",
    "100,0.9",
    "255,0.88",
    "256,0.5",
    "5000,0.999",
    "1000000,0.6",
    "2000000000,0.00000002"
  })
  void drawsFollowCommonsMathsDistributionWithAndWithoutTables(int n, double p) {
    BinomialTable table = new BinomialTable(p, BinomialTable.MOST_ROWS);
    assertFollows(new BinomialDistribution(n, p), () -> Binomials.sample(random, n, p));
    assertFollows(new BinomialDistribution(n, p), () -> table.sample(random, n));
  }

  @ParameterizedTest
  @CsvSource({"0.2", "9.9", "10.1", "400"})
  void rareSuccessesInHugeNumbersOfTrialsArePoisson(double mean) {
    assertFollows(
        new PoissonDistribution(mean), () -> Binomials.sample(random, 1L << 50, mean / 0x1p50));
  }

  @Test
  void hugeCountsAreNormalAndRandomToTheLastDigit() {
    long n = 1L << 60;
    double sd = Math.sqrt(n * 0.25 * 0.75);
    NormalDistribution normal = new NormalDistribution();
    Map<Long, Long> drawn = new TreeMap<>();
    Map<Long, Double> law = new TreeMap<>();
    for (int i = 0; i < DRAWS; i++) {
      long count = Binomials.sample(random, n, 0.25);
      long percentile = (long) (100 * normal.cumulativeProbability((count - n / 4) / sd));
      long cell = 2 * percentile + count % 2;
      drawn.merge(cell, 1L, Long::sum);
      law.put(cell, 1.0 / 200);
    }
    assertEquals(200, law.size());
    assertTrue(GoodnessOfFit.pValue(drawn, law) > GoodnessOfFit.FALSE_ALARM_RATE);
  }

  @Test
  void sureOutcomesAreSure() {
    assertEquals(0, Binomials.sample(random, 0, 0.5));
    assertEquals(0, Binomials.sample(random, 1000, 0));
    assertEquals(Long.MAX_VALUE, Binomials.sample(random, Long.MAX_VALUE, 1));
  }

  @ParameterizedTest
  @CsvSource({"-1,0.5", "5,1.1", "5,-0.1", "5,NaN"})
  void impossibleTrialsAreRefused(long n, double p) {
    assertThrows(IllegalArgumentException.class, () -> Binomials.sample(random, n, p));
  }

  private static void assertFollows(IntegerDistribution distribution, LongSupplier sampler) {
    Map<Integer, Long> drawn = new TreeMap<>();
    for (int i = 0; i < DRAWS; i++) {
      drawn.merge(Math.toIntExact(sampler.getAsLong()), 1L, Long::sum);
    }
    Map<Integer, Double> law = new TreeMap<>();
    double reach = 8 * Math.sqrt(distribution.getNumericalVariance()) + 1;
    double mean = distribution.getNumericalMean();
    for (int k = (int) (mean - reach); k < mean + reach; k++) {
      law.put(k, distribution.probability(k));
    }
    double p = GoodnessOfFit.pValue(drawn, law);
    assertTrue(p > GoodnessOfFit.FALSE_ALARM_RATE, "p = " + p);
  }
}
