package org.umibranch.run.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitIntervals;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.run.saved.SavedTarget;
import org.umibranch.run.targets.RunAmplicons;

class ComparisonTest {
  private final SplittableRandom random = new SplittableRandom(1);
  private int made;

  private Interval measured(double truth, double sd) {
    double seen = random.nextGaussian(truth, sd);
    return new Interval(seen, seen - 1.96 * sd, seen + 1.96 * sd);
  }

  private SavedLibrary library(int cycles, Interval firstCycle, double input) {
    Map<String, Interval> molecules = new HashMap<>();
    for (int target = 1; target <= 5; target++) {
      molecules.put("t" + target, measured(input * target, 0.1 * input * target));
    }
    return library(cycles, firstCycle, molecules, false);
  }

  private SavedLibrary library(
      int cycles, Interval firstCycle, Map<String, Interval> molecules, boolean control) {
    return library(cycles, firstCycle, molecules, control, Double.NaN);
  }

  /** Real replicates of one input scatter by about 15%, and these by more. */
  private List<SavedLibrary> yielding(int count, double perCopy, String amplicon) {
    return Stream.generate(
            () ->
                library(
                    3,
                    Interval.UNKNOWN,
                    Map.of(amplicon, Interval.UNKNOWN),
                    false,
                    perCopy * Math.exp(0.2 * random.nextGaussian())))
        .limit(count)
        .toList();
  }

  private static List<Boolean> unusualYields(
      List<List<SavedLibrary>> run, List<SavedLibrary> baseline) {
    return compared(run.stream().flatMap(List::stream).toList(), baseline).stream()
        .map(result -> result.differsIn(Metric.INPUT_YIELD))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 4})
  void amongSixAnInputThatIsWrongFourfoldIsNamedAndTheOthersAreNot(double factor) {
    int named = 0;
    int wrongly = 0;
    for (int plate = 0; plate < 500; plate++) {
      List<Boolean> found =
          unusualYields(List.of(yielding(1, factor, "a"), yielding(5, 1, "a")), List.of());
      named += found.get(0) ? 1 : 0;
      wrongly += Collections.frequency(found.subList(1, 6), true);
    }
    assertTrue(named >= 475 && wrongly <= 2, named + " named, and " + wrongly + " wrongly");
  }

  @Test
  void aPlateThatOutnumbersItsBaselineIsStillHeldAgainstIt() {
    List<Boolean> found =
        unusualYields(List.of(yielding(2, 1, "a"), yielding(40, 0.2, "a")), yielding(4, 1, "a"));
    assertEquals(List.of(false, false), found.subList(0, 2));
    assertEquals(40, Collections.frequency(found, true));
  }

  @Test
  void anotherPanelHasAYieldOfItsOwn() {
    assertEquals(
        0,
        Collections.frequency(
            unusualYields(List.of(yielding(10, 1, "a"), yielding(3, 0.2, "b")), List.of()), true));
  }

  private SavedLibrary library(
      int cycles,
      Interval firstCycle,
      Map<String, Interval> molecules,
      boolean control,
      double perCopy) {
    double none = Double.NaN;
    Interval unknown = Interval.UNKNOWN;
    FitIntervals fit = new FitIntervals(unknown, unknown, measured(0.08, 0.01), firstCycle);
    FitFigures figures =
        new FitFigures(none, none, none, none, none, none, none, unknown, none, fit);
    String sample = "s" + made++;
    return new SavedLibrary(
        Path.of(sample),
        sample,
        Verdict.PASS,
        "",
        "",
        cycles,
        1,
        Umis.ONE_PRIMER,
        Template.DOUBLE,
        "",
        0,
        0,
        0,
        5,
        0,
        figures,
        "",
        none,
        3,
        none,
        unknown,
        none,
        molecules.entrySet().stream()
            .map(target -> SavedTarget.named(target.getKey(), none, target.getValue()))
            .toList(),
        control,
        Double.NaN,
        5,
        perCopy);
  }

  private List<SavedLibrary> alike(int count, double scatter) {
    List<SavedLibrary> libraries = new ArrayList<>();
    while (libraries.size() < count) {
      libraries.add(
          library(
              3, measured(random.nextGaussian(0.65, scatter), 0.03), random.nextDouble(500, 5000)));
    }
    return libraries;
  }

  private static OutlierResult among(List<SavedLibrary> others, SavedLibrary library) {
    return compared(List.of(library), others).get(0);
  }

  /** Also where libraries scatter three times as widely as the least scatter allows for. */
  @ParameterizedTest
  @CsvSource({"6, 0.05", "12, 0.05", "96, 0.05", "24, 0.15"})
  void underOnePercentOfLibrariesThatAreAlikeGetAMark(int size, double scatter) {
    long marked = 0;
    for (int run = 0; run < 4800 / size; run++) {
      marked +=
          compared(alike(size, scatter), List.of()).stream()
              .filter(result -> !result.codes().isEmpty())
              .count();
    }
    assertTrue(marked <= 48, marked + " of 4800");
  }

  @Test
  void aFigureStandsApartOnlyBeyondBothItsIntervalAndTheScatter() {
    Interval sharp = new Interval(0.3, 0.26, 0.34);

    assertEquals("first_cycle_efficiency", among(alike(20, 0.03), library(3, sharp, 1000)).codes());
    assertEquals(
        "", among(alike(20, 0.03), library(3, new Interval(0.3, 0.25, 0.7), 1000)).codes());
    assertEquals("", among(alike(20, 0.25), library(3, sharp, 1000)).codes());
  }

  @Test
  void littleInputIsNoReasonButOneWeakTargetIs() {
    SavedLibrary small = library(3, measured(0.65, 0.03), 40);
    assertEquals("", among(alike(11, 0.03), small).codes());

    for (Interval weak : List.of(new Interval(20, 15, 25), new Interval(Double.NaN, 0, 12))) {
      Map<String, Interval> molecules = new HashMap<>();
      small.onTargets().forEach(target -> molecules.put(target.name(), target.molecules()));
      molecules.put("t4", weak);
      OutlierResult result =
          among(alike(11, 0.03), library(3, measured(0.65, 0.03), molecules, false));
      assertEquals(
          List.of("t4"), result.outliers().stream().map(OutlierResult.Outlier::target).toList());
      assertEquals(160, result.outliers().get(0).usual(), 30);
    }
  }

  @Test
  void otherProtocolsAndTooFewLibrariesGiveNoComparison() {
    Interval low = new Interval(0.3, 0.26, 0.34);

    assertEquals(OutlierResult.NOT_COMPARED, among(alike(20, 0.03), library(4, low, 1000)));
    assertEquals(OutlierResult.NOT_COMPARED, among(alike(4, 0.03), library(3, low, 1000)));
    assertEquals(5, among(alike(5, 0.03), library(3, low, 1000)).comparedWith());
  }

  @Test
  void aControlIsNeitherMarkedNorOneOfTheOthers() {
    SavedLibrary control = library(3, new Interval(0.3, 0.26, 0.34), Map.of(), true);
    List<SavedLibrary> run = new ArrayList<>(List.of(control));
    run.addAll(alike(8, 0.03));

    List<OutlierResult> results = compared(run, List.of());

    assertEquals(OutlierResult.NOT_COMPARED, results.get(0));
    assertEquals(compared(run.subList(1, 9), List.of()), results.subList(1, 9));
  }

  private static List<OutlierResult> compared(List<SavedLibrary> run, List<SavedLibrary> baseline) {
    return Comparison.of(run, baseline, RunAmplicons.of(run));
  }
}
