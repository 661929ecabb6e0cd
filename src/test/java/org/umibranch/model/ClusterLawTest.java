package org.umibranch.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ClusterLawTest {
  private static final Rates RATES = BarcodingTest.RATES;

  @ParameterizedTest
  @MethodSource("org.umibranch.model.BarcodingTest#chemistries")
  void fewCyclesGiveTheEnumeratedLaw(Barcoding barcoding) {
    Map<Long, Double> enumerated = new HashMap<>();
    BruteForce.law(barcoding, RATES)
        .forEach(
            (counts, chance) ->
                enumerated.merge(counts.stream().mapToLong(c -> c).sum(), chance, Double::sum));
    CountLaw law = ClusterLaw.of(barcoding, RATES);
    assertEquals(enumerated.size(), law.points());
    for (int point = 0; point < law.points(); point++) {
      assertEquals(1, law.chanceAt(point) / enumerated.get(law.countAt(point)), 1e-11);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ONE_PRIMER | DOUBLE | 12 | 0.3,0.3,0.4,0.5,0.9",
        "ONE_PRIMER | DOUBLE | 40 | 0.3,0.3,0.4,0.5,0.9",
        "ONE_PRIMER | DOUBLE | 40 | 1,1,1,1,1",
        "ONE_PRIMER | DOUBLE | 25 | 0.5,0.5,1,1,1",
        "ONE_PRIMER | SENSE | 20 | 0.999,0.999,0.999,0.999,0.999",
        "ONE_PRIMER | ANTISENSE | 30 | 0.01,0.01,0.02,0.02,0.3",
        "BOTH_PRIMERS | DOUBLE | 20 | 0.6,0.6,0.7,0.8,0.9"
      })
  void theLawSumsToOneAndHasTheExactMeanAndVariance(
      Umis umis, Template template, int cycles, String rateText) {
    Barcoding barcoding = Barcoding.of(umis, template, cycles);
    Rates rates = Rates.parse(rateText);
    CountLaw law = ClusterLaw.of(barcoding, rates);
    double mean = barcoding.expectedClusters(rates);
    double variance =
        Arrays.stream(barcoding.covariance(rates)).flatMapToDouble(Arrays::stream).sum();
    assertTrue(IntStream.range(0, law.points()).allMatch(point -> law.chanceAt(point) >= 0));
    assertEquals(1, expect(law, count -> 1), 1e-12);
    assertEquals(mean, expect(law, count -> count), 1e-11 * mean);
    assertEquals(variance, expect(law, count -> (count - mean) * (count - mean)), 1e-6 * variance);
  }

  @ParameterizedTest
  @CsvSource({"ONE_PRIMER, 0.5", "BOTH_PRIMERS, 1"})
  void theScaledLawClosesOnTheLimitW(Umis umis, double clustersPerStrand) {
    CountLaw law = ClusterLaw.of(Barcoding.of(umis, Template.DOUBLE, 30), RATES);
    double scale = clustersPerStrand * Math.pow(1 + RATES.r(), 30);
    for (double lambda : new double[] {0.3, 1, 5}) {
      assertEquals(
          lineage(lambda, RATES.r1(), RATES.r3()) * lineage(lambda, RATES.r2(), RATES.r4()),
          expect(law, count -> Math.exp(-lambda * count / scale)),
          1e-6);
    }
  }

  /** One original strand's factor of E exp(-λW), from the paper's equation for φ. */
  private static double lineage(double lambda, double first, double second) {
    int far = 60;
    double r = RATES.r();
    double oneMinusPhi = lambda * Math.pow(1 + r, -far);
    double incomplete = 1;
    double original = 1;
    for (int cycle = far; cycle > 0; cycle--) {
      original *= 1 - first + first * incomplete;
      incomplete *= 1 - second * oneMinusPhi;
      oneMinusPhi *= 1 + r - r * oneMinusPhi;
    }
    return original;
  }

  private static double expect(CountLaw law, DoubleUnaryOperator of) {
    return IntStream.range(0, law.points())
        .mapToDouble(point -> law.chanceAt(point) * of.applyAsDouble((double) law.countAt(point)))
        .sum();
  }
}
