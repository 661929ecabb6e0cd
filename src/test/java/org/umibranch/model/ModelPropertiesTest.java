package org.umibranch.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class ModelPropertiesTest {
  /** Over the few hundred comparisons below, a right simulator fails under one seed in 1,000. */
  private static final double MOST_STANDARD_ERRORS = 5.2;

  private static final MathContext WIDE = new MathContext(120);

  @Provide
  Arbitrary<Rates> anyRates() {
    Arbitrary<Double> tiny = Arbitraries.integers().between(1, 15).map(k -> Math.pow(10, -k));
    return ordered(Arbitraries.oneOf(percents(1), tiny, tiny.map(x -> 1 - x)));
  }

  @Provide
  Arbitrary<Rates> benchRates() {
    return ordered(percents(30).map(rate -> rate - 0.02));
  }

  @Property(seed = "1", tries = 300)
  void theClosedFormAndTheRecursionEqualThePapersFormulaInWideArithmetic(
      @ForAll @IntRange(min = 2, max = 40) int t, @ForAll("anyRates") Rates rates) {
    double exact = papersFormula(t, rates);
    assertEquals(1, ClosedForms.expectedClusters(t, rates) / exact, 1e-12);
    assertEquals(1, ExpectedCounts.of(t, rates).total() / exact, 1e-12);
  }

  @Property(seed = "2", tries = 150)
  void sharesSumToOneAndClustersHoldEveryCompleteStrand(
      @ForAll @IntRange(min = 2, max = 40) int t, @ForAll("anyRates") Rates rates) {
    ExpectedCounts expected = ExpectedCounts.of(t, rates);
    MeanShares mean = MeanShares.of(t, rates);
    double exactShares = 0;
    double meanShares = 0;
    double strands = 0;
    for (int m = 1; m <= t; m++) {
      assertTrue(mean.share(m) >= 0);
      exactShares += expected.share(m);
      meanShares += mean.share(m);
      strands += m * expected.count(m);
    }
    assertEquals(1, exactShares, 1e-13);
    assertEquals(1, meanShares, 1e-11);
    assertEquals(1, (expected.strands().t3() + expected.strands().t4()) / strands, 1e-13);
  }

  @Property(seed = "3", tries = 300)
  void twoCyclesAreTwoCoinTossesToFullPrecision(@ForAll("anyRates") Rates rates) {
    // 1 - ab, written so that nothing cancels.
    double noSense = (1 - rates.r1()) + rates.r1() * (1 - rates.r3());
    double noAntisense = (1 - rates.r2()) + rates.r2() * (1 - rates.r4());
    double variance = rates.r1() * rates.r3() * noSense + rates.r2() * rates.r4() * noAntisense;
    assertEquals(variance, CountCovariance.of(2, rates).at(1, 1), 1e-13 * variance);
    double empty = noSense * noAntisense;
    assertEquals(empty, MeanShares.of(2, rates).emptyProbability(), 1e-12 * empty);
  }

  @Property(seed = "4", tries = 15, shrinking = ShrinkingMode.OFF)
  void simulatedCountsHaveTheExactMeansAndCovariances(
      @ForAll @IntRange(min = 2, max = 40) int t, @ForAll("benchRates") Rates rates) {
    int copies = 200;
    ExpectedCounts expected = ExpectedCounts.of(t, rates);
    CountCovariance covariance = CountCovariance.of(t, rates);
    SplittableRandom random = new SplittableRandom(t);
    long[][] draws = new long[1000][];
    Arrays.setAll(draws, i -> ClusterSimulator.draw(t, rates, copies, random));
    for (int m = 1; m < Math.min(t, 5); m++) {
      for (int other = 1; other <= m; other++) {
        SummaryStatistics counts = new SummaryStatistics();
        SummaryStatistics products = new SummaryStatistics();
        for (long[] draw : draws) {
          counts.addValue((double) draw[m - 1]);
          products.addValue(
              (draw[m - 1] - copies * expected.count(m))
                  * (draw[other - 1] - copies * expected.count(other)));
        }
        assertMean(
            copies * expected.count(m),
            counts.getMean(),
            counts.getStandardDeviation(),
            draws.length);
        assertMean(
            copies * covariance.at(m, other),
            products.getMean(),
            products.getStandardDeviation(),
            draws.length);
      }
    }
  }

  @Property(seed = "5", tries = 15, shrinking = ShrinkingMode.OFF)
  void simulatedCopiesHaveTheExactMeanShareAndChanceOfNoCluster(
      @ForAll @IntRange(min = 3, max = 40) int t, @ForAll("benchRates") Rates rates) {
    int copies = 3000;
    MeanShares exact = MeanShares.of(t, rates);
    SimulatedShares simulated = SimulatedShares.of(t, rates, copies, t, 2);
    for (int m = 1; m <= 2; m++) {
      assertMean(exact.share(m), simulated.mean(m), simulated.sd(m), simulated.nonEmptyCopies());
    }
    double empty = copies * exact.emptyProbability();
    assertEquals(
        empty,
        (double) (copies - simulated.nonEmptyCopies()),
        MOST_STANDARD_ERRORS * Math.sqrt(empty) + 1);
  }

  @Property(seed = "6")
  void perfectPcrGivesThePerfectFormulasEveryTime(@ForAll @IntRange(min = 2, max = 40) int t) {
    ExpectedCounts expected = ExpectedCounts.of(t, Rates.PERFECT);
    MeanShares mean = MeanShares.of(t, Rates.PERFECT);
    long[] drawn = ClusterSimulator.draw(t, Rates.PERFECT, 1, new SplittableRandom(1));
    assertEquals((double) ClosedForms.perfectClusters(t), expected.total());
    assertEquals(ClosedForms.perfectStrands(t), expected.strands());
    assertEquals(0, CountCovariance.of(t, Rates.PERFECT).varianceOfTotal());
    assertEquals(0, mean.emptyProbability());
    for (int m = 1; m < t; m++) {
      assertEquals(ClosedForms.perfectClusters(t, m), drawn[m - 1]);
      assertEquals((double) drawn[m - 1], expected.count(m));
      assertEquals(1, mean.share(m) / expected.share(m), 1e-12);
    }
  }

  @Test
  void nearOneTheVarianceFallsInStepWithTheChanceOfFailure() {
    double far = CountCovariance.of(40, Rates.common(1 - 0x1p-35)).at(1, 1);
    double near = CountCovariance.of(40, Rates.common(1 - 0x1p-50)).at(1, 1);
    assertEquals(1, 0x1p15 * near / far, 1e-7);
  }

  @Test
  void nearZeroClustersAreLonePoissonSingletons() {
    Rates rates = Rates.common(1e-12);
    double chains = 40 * 39 * 1e-24;
    assertEquals(1, ExpectedCounts.of(40, rates).count(1) / chains, 1e-9);
    assertEquals(1, CountCovariance.of(40, rates).at(1, 1) / chains, 1e-9);
    assertEquals(1, MeanShares.of(40, rates).share(1), 1e-9);
  }

  private static void assertMean(double exact, double mean, double sd, long draws) {
    assertEquals(exact, mean, MOST_STANDARD_ERRORS * sd / Math.sqrt((double) draws));
  }

  private static Arbitrary<Double> percents(int least) {
    return Arbitraries.integers().between(least, 100).map(percent -> percent / 100.0);
  }

  private static Arbitrary<Rates> ordered(Arbitrary<Double> rate) {
    return rate.list()
        .ofSize(5)
        .flatMap(
            values -> {
              List<Double> v = values.stream().sorted().toList();
              return Arbitraries.integers()
                  .between(0, 3)
                  .map(
                      swaps ->
                          new Rates(
                              v.get(swaps % 2),
                              v.get(1 - swaps % 2),
                              v.get(2 + swaps / 2),
                              v.get(3 - swaps / 2),
                              v.get(4)));
            });
  }

  /** E C_t term by term as the paper prints it, with digits to spare for the cancellation. */
  private static double papersFormula(int t, Rates rates) {
    BigDecimal one = BigDecimal.ONE;
    BigDecimal r2 = new BigDecimal(rates.r2());
    BigDecimal r4 = new BigDecimal(rates.r4());
    BigDecimal r = new BigDecimal(rates.r());
    BigDecimal r1r3 = new BigDecimal(rates.r1()).multiply(new BigDecimal(rates.r3()));
    BigDecimal twiceSquare = r.pow(2).multiply(BigDecimal.valueOf(2));
    BigDecimal alpha = r1r3.add(r2.multiply(r4)).divide(twiceSquare, WIDE);
    BigDecimal alpha1 = r2.multiply(one.subtract(r4.divide(r, WIDE)));
    BigDecimal alpha3 = r2.divide(r4, WIDE);
    BigDecimal alpha2 = r1r3.divide(r.pow(2), WIDE).add(alpha3);
    BigDecimal alpha4 = r1r3.subtract(r2.multiply(r4)).divide(twiceSquare, WIDE);
    return alpha
        .multiply(one.add(r).pow(t, WIDE))
        .add(alpha1.multiply(BigDecimal.valueOf(t)))
        .subtract(alpha2)
        .add(alpha3.multiply(one.subtract(r4).pow(t, WIDE)))
        .add(alpha4.multiply(one.subtract(r).pow(t, WIDE)))
        .doubleValue();
  }
}
