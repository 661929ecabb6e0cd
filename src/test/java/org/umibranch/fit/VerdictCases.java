package org.umibranch.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Rates;
import org.umibranch.step.Analysis;
import org.umibranch.validation.Experiment;
import org.umibranch.validation.Grid;

/** What the tests of verdicts share. */
final class VerdictCases {
  static final Rates RATES = Grid.IMPERFECT.get(0);
  static final double THIRD = 1.0 / 3;

  private VerdictCases() {}

  static Experiment simsen() {
    return new Experiment(3, THIRD, RATES);
  }

  static void assertFound(Assessment result, Verdict verdict, Reason reason, String words) {
    assertEquals(
        List.of(reason),
        result.findings().stream().map(Finding::reason).toList(),
        result.message());
    assertEquals(verdict, result.verdict(), result.message());
    assertTrue(result.message().contains(words), result.message());
  }

  static Assessment assess(FitSettings.Builder claim, FamilySizes sizes) {
    return assess(claim, List.of(sizes));
  }

  static Assessment assess(FitSettings.Builder claim, List<FamilySizes> targets) {
    return Analysis.of(Experiment.library(targets), claim.build(), 2).whole();
  }
}
