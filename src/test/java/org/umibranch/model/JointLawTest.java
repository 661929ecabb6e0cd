package org.umibranch.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the simulator and the exact moments against the whole law of one copy at t = 4. */
class JointLawTest {
  private static final Rates RATES = new Rates(0.3, 0.3, 0.4, 0.5, 0.9);

  private final Map<List<Long>, Double> law = new LinkedHashMap<>();

  @BeforeEach
  void readTheLaw() throws IOException {
    for (Reference row : Reference.read("joint_law_t4.csv")) {
      assertEquals(RATES, row.rates());
      law.put(row.values().stream().limit(3).map(Double::longValue).toList(), row.number(3));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSimulatorFollowsTheLaw(boolean withTables) {
    assertTrue(pValue(RATES, withTables) > GoodnessOfFit.FALSE_ALARM_RATE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSameTestFailsWithR3AndR4Swapped(boolean withTables) {
    assertTrue(
        pValue(new Rates(0.3, 0.3, 0.5, 0.4, 0.9), withTables) < GoodnessOfFit.FALSE_ALARM_RATE);
  }

  @Test
  void everyCovarianceEqualsTheLaws() {
    CountCovariance covariance = CountCovariance.of(4, RATES);
    for (int cell = 0; cell < 9; cell++) {
      int i = cell / 3;
      int j = cell % 3;
      double product = mean(c -> (double) c.get(i) * c.get(j));
      double exact = product - mean(c -> (double) c.get(i)) * mean(c -> (double) c.get(j));
      assertEquals(exact, covariance.at(i + 1, j + 1), 1e-10);
    }
    double variance = mean(c -> total(c) * total(c)) - Math.pow(mean(JointLawTest::total), 2);
    assertEquals(variance, covariance.varianceOfTotal(), 1e-10);
  }

  @Test
  void meanSharesEqualTheLaws() {
    MeanShares shares = MeanShares.of(4, RATES);
    double empty = law.get(List.of(0L, 0L, 0L));
    assertEquals(empty, shares.emptyProbability(), 1e-11);
    for (int m = 1; m < 4; m++) {
      int i = m - 1;
      assertEquals(
          mean(c -> c.get(i) / Math.max(1, total(c))) / (1 - empty), shares.share(m), 1e-11);
    }
  }

  @Test
  void copiesThatCouldOverflowAreRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> ClusterSimulator.draw(40, RATES, 1L << 23, new SplittableRandom(1)));
  }

  private double pValue(Rates rates, boolean withTables) {
    SplittableRandom random = new SplittableRandom(4);
    ClusterSimulator tabled = ClusterSimulator.forManyDraws(4, rates, Template.DOUBLE);
    Map<List<Long>, Long> drawn = new HashMap<>();
    for (int i = 0; i < 200_000; i++) {
      long[] counts =
          withTables ? tabled.run(1, random) : ClusterSimulator.draw(4, rates, 1, random);
      drawn.merge(Arrays.stream(counts).boxed().toList(), 1L, Long::sum);
    }
    return GoodnessOfFit.pValue(drawn, law);
  }

  private double mean(ToDoubleFunction<List<Long>> value) {
    return law.entrySet().stream()
        .mapToDouble(e -> value.applyAsDouble(e.getKey()) * e.getValue())
        .sum();
  }

  private static double total(List<Long> counts) {
    return (double) (counts.get(0) + counts.get(1) + counts.get(2));
  }
}
