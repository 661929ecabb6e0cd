package org.umibranch.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.umibranch.constants.Threshold;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Rates;
import org.umibranch.step.Analysis;
import org.umibranch.validation.Experiment;
import org.umibranch.validation.Grid;

/** Histograms and settings that no lab would mean, which must still give a sound report. */
class AnyHistogramTest {
  @Property(tries = 80, seed = "6", shrinking = ShrinkingMode.OFF)
  void anyHistogramGivesAVerdictAndOrderedIntervals(@ForAll long seed) {
    check(seed);
  }

  static void check(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<FamilySizes> targets = new ArrayList<>();
    do {
      targets.add(anyHistogram(random));
    } while (random.nextInt(4) == 0);

    LibraryAssessment result = Analysis.of(Experiment.library(targets), anySettings(random), 1);

    result.targets().forEach(AnyHistogramTest::assertSound);
    assertSound(result.whole());
  }

  private static void assertSound(Assessment result) {
    assertEquals(result.verdict() == Verdict.PASS, result.findings().isEmpty());
    assertFalse(result.message().matches(".*(NaN|Infinity| -\\d).*"), result.message());
    FitFigures figures = result.figures();
    assertOrdered(new Interval(figures.pValue(), 0, 1), 1);
    assertOrdered(new Interval(figures.distance(), 0, 1), 1);
    assertOrdered(figures.inputCopies(), Double.MAX_VALUE);
    assertOrdered(figures.intervals().clusters(), Double.MAX_VALUE);
    assertOrdered(figures.intervals().depth(), Double.MAX_VALUE);
    assertOrdered(figures.intervals().multiStrandShare(), 1);
    assertOrdered(figures.intervals().firstCycleEfficiency(), 1);
    if (result.verdict() == Verdict.PASS) {
      assertTrue(
          figures.pValue() >= 0
              && figures.distance() >= 0
              && figures.clusters() >= Threshold.LEAST_CLUSTERS.value());
    }
    for (ClusterShare share : result.shares()) {
      assertOrdered(share.observed(), 1);
      assertOrdered(share.transferred(), 1);
    }
    result.rates().forEach(rate -> assertOrdered(rate.interval(), 1));
  }

  /** Comparisons with NaN are false, so unknown parts pass. */
  private static void assertOrdered(Interval interval, double most) {
    double slack = 1e-9;
    assertFalse(
        interval.low() < 0
            || interval.low() > interval.estimate() + slack
            || interval.estimate() > interval.high() + slack
            || interval.high() > most + slack,
        interval.toString());
  }

  private static FamilySizes anyHistogram(SplittableRandom random) {
    FamilySizes.Builder sizes = FamilySizes.builder();
    if (random.nextInt(3) == 0) {
      sizes.addAll(
          new Experiment(random.nextInt(2, 9), 1, Grid.IMPERFECT.get(1))
              .clusters(logUniform(random, 3000))
              .depth(logUniform(random, 500))
              .sizes(random.nextLong()));
    }
    double largest = logUniform(random, random.nextBoolean() ? 30 : 1e9);
    double fullest = logUniform(random, 1e7);
    for (int row = (int) logUniform(random, 100) - 1; row > 0; row--) {
      sizes.add((long) logUniform(random, largest), (long) logUniform(random, fullest));
    }
    return sizes.build();
  }

  private static FitSettings anySettings(SplittableRandom random) {
    FitSettings.Builder settings =
        FitSettings.builder(1 + (int) logUniform(random, 39.9))
            .observation(Observation.values()[random.nextInt(3)]);
    if (random.nextBoolean()) {
      settings.transfer(1 / logUniform(random, random.nextBoolean() ? 5 : 1e6));
    }
    if (random.nextInt(3) == 0) {
      settings.inputCopies(logUniform(random, 1e15));
    }
    if (random.nextInt(4) == 0) {
      settings.minFamilySize((int) logUniform(random, 3000));
    }
    if (random.nextInt(5) == 0) {
      settings.rates(Rates.common(1 / logUniform(random, 1000)));
    }
    if (random.nextInt(5) == 0) {
      settings.minRates(Rates.common(1 / logUniform(random, 1000)));
    }
    return settings.build();
  }

  private static double logUniform(SplittableRandom random, double most) {
    return Math.pow(most, random.nextDouble());
  }
}
