package org.umibranch.report.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.fit.Interval;

class ComparisonTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private Interval measured(double truth, double sd) {
    double seen = random.nextGaussian(truth, sd);
    return new Interval(seen, seen - 1.96 * sd, seen + 1.96 * sd);
  }

  private Sibling library(String protocol, Interval firstCycle, double input) {
    Map<String, Interval> molecules = new HashMap<>();
    for (int target = 1; target <= 5; target++) {
      molecules.put("t" + target, measured(input * target, 0.1 * input * target));
    }
    return new Sibling(
        protocol,
        Map.of(
            Trait.FIRST_CYCLE_EFFICIENCY,
            firstCycle,
            Trait.MULTI_STRAND_SHARE,
            measured(0.08, 0.01)),
        molecules);
  }

  private List<Sibling> alike(int count, double scatter) {
    List<Sibling> libraries = new ArrayList<>();
    while (libraries.size() < count) {
      libraries.add(
          library(
              "p",
              measured(random.nextGaussian(0.65, scatter), 0.03),
              random.nextDouble(500, 5000)));
    }
    return libraries;
  }

  private static Standing among(List<Sibling> others, Sibling library) {
    return Comparison.of(List.of(library), others).get(0);
  }

  /** Also where libraries scatter three times as widely as the least scatter allows for. */
  @ParameterizedTest
  @CsvSource({"6, 0.05", "12, 0.05", "96, 0.05", "24, 0.15"})
  void underOnePercentOfLibrariesThatAreAlikeGetAMark(int size, double scatter) {
    long marked = 0;
    for (int run = 0; run < 4800 / size; run++) {
      marked +=
          Comparison.of(alike(size, scatter), List.of()).stream()
              .filter(standing -> !standing.codes().isEmpty())
              .count();
    }
    assertTrue(marked <= 48, marked + " of 4800");
  }

  @Test
  void aFigureStandsApartOnlyBeyondBothItsIntervalAndTheScatter() {
    Interval sharp = new Interval(0.3, 0.26, 0.34);

    assertEquals(
        "first_cycle_efficiency", among(alike(20, 0.03), library("p", sharp, 1000)).codes());
    assertEquals(
        "", among(alike(20, 0.03), library("p", new Interval(0.3, 0.25, 0.7), 1000)).codes());
    assertEquals("", among(alike(20, 0.25), library("p", sharp, 1000)).codes());
  }

  @Test
  void littleInputIsNoReasonButOneWeakTargetIs() {
    Sibling small = library("p", measured(0.65, 0.03), 40);
    assertEquals("", among(alike(11, 0.03), small).codes());

    for (Interval weak : List.of(new Interval(20, 15, 25), new Interval(Double.NaN, 0, 12))) {
      Map<String, Interval> molecules = new HashMap<>(small.molecules());
      molecules.put("t4", weak);
      Standing standing = among(alike(11, 0.03), new Sibling("p", small.figures(), molecules));
      assertEquals(
          List.of("t4"), standing.differences().stream().map(Standing.Difference::target).toList());
      assertEquals(160, standing.differences().get(0).usual(), 30);
    }
  }

  @Test
  void otherProtocolsAndTooFewLibrariesGiveNoComparison() {
    Interval low = new Interval(0.3, 0.26, 0.34);

    assertEquals(
        new Standing(0, Map.of(), List.of()), among(alike(20, 0.03), library("q", low, 1000)));
    assertEquals(
        new Standing(0, Map.of(), List.of()), among(alike(4, 0.03), library("p", low, 1000)));
    assertEquals(5, among(alike(5, 0.03), library("p", low, 1000)).comparedWith());
  }
}
