package org.umibranch.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each chemistry against the enumeration of all its outcomes. */
class BarcodingTest {
  static final Rates RATES = new Rates(0.35, 0.5, 0.6, 0.75, 0.85);

  private static final double ROUNDING = 1e-11;

  static List<Barcoding> chemistries() {
    List<Barcoding> all = new ArrayList<>();
    for (Umis umis : Umis.values()) {
      for (Template template : Template.values()) {
        for (int cycles = 2; cycles <= 4; cycles++) {
          all.add(Barcoding.of(umis, template, cycles));
        }
      }
    }
    return all.stream().distinct().toList();
  }

  @ParameterizedTest
  @MethodSource("chemistries")
  void countsAndCovarianceAreExact(Barcoding barcoding) {
    int sizes = barcoding.largestCluster();
    double[] mean = new double[sizes];
    double[][] products = new double[sizes][sizes];
    BruteForce.law(barcoding, RATES)
        .forEach(
            (counts, chance) -> {
              for (int i = 0; i < sizes; i++) {
                mean[i] += chance * counts.get(i);
                for (int j = 0; j < sizes; j++) {
                  products[i][j] += chance * counts.get(i) * counts.get(j);
                }
              }
            });
    assertArrayEquals(mean, barcoding.expectedCounts(RATES), ROUNDING);
    double[][] covariance = barcoding.covariance(RATES);
    for (int i = 0; i < sizes; i++) {
      for (int j = 0; j < sizes; j++) {
        assertEquals(products[i][j] - mean[i] * mean[j], covariance[i][j], ROUNDING);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("chemistries")
  void theChanceThatACopyIsSeenIsExact(Barcoding barcoding) {
    double[] seen = Arrays.copyOf(new double[] {0.2, 0.45, 0.9}, barcoding.largestCluster());
    double unseen = 0;
    for (Map.Entry<List<Integer>, Double> outcome : BruteForce.law(barcoding, RATES).entrySet()) {
      double chance = outcome.getValue();
      for (int i = 0; i < seen.length; i++) {
        chance *= Math.pow(1 - seen[i], outcome.getKey().get(i));
      }
      unseen += chance;
    }
    assertEquals(1 - unseen, barcoding.chanceSeen(RATES, seen), ROUNDING);
  }

  @ParameterizedTest
  @MethodSource("chemistries")
  void drawsFollowTheLaw(Barcoding barcoding) {
    SplittableRandom random = new SplittableRandom(1);
    Map<List<Integer>, Long> drawn = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      long[] counts = barcoding.draw(RATES, 1, random);
      drawn.merge(Arrays.stream(counts).mapToObj(Math::toIntExact).toList(), 1L, Long::sum);
    }
    assertTrue(
        GoodnessOfFit.pValue(drawn, BruteForce.law(barcoding, RATES))
            > GoodnessOfFit.FALSE_ALARM_RATE);
  }
}
