package org.umibranch.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.fit.VerdictCases.RATES;
import static org.umibranch.fit.VerdictCases.THIRD;
import static org.umibranch.fit.VerdictCases.assertFound;
import static org.umibranch.fit.VerdictCases.assess;
import static org.umibranch.fit.VerdictCases.simsen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.SimulatedTarget;
import org.umibranch.validation.Experiment;
import org.umibranch.validation.Figure;
import org.umibranch.validation.Grid;
import org.umibranch.validation.Judged;
import org.umibranch.validation.Trial;

/** The verdict and the figures of a library of several targets. */
class PanelTest {
  @Test
  void oneBadTargetAmongHealthyOnesWarnsAndIsNamed() {
    Assessment result = simsen().targets(12).withLastTargetAllTransferred().run(1).whole();

    assertFound(result, Verdict.WARN, Reason.SOME_TARGETS_FLAGGED, "1 of 12 targets: t11 (FAIL");
    assertTrue(result.figures().distance() < 0.01);
  }

  @Test
  void targetsTooSmallToJudgeAloneAreJudgedTogether() {
    LibraryAssessment healthy = simsen().clusters(800).targets(24).run(1).result();
    LibraryAssessment faulty =
        new Experiment(2, THIRD, RATES)
            .clusters(1300)
            .targets(24)
            .claimedAs(3, THIRD)
            .run(1)
            .result();

    assertEquals(Verdict.PASS, healthy.whole().verdict());
    assertTrue(
        healthy.targets().stream().allMatch(target -> target.verdict() == Verdict.INCONCLUSIVE));
    assertEquals(Verdict.FAIL, faulty.whole().verdict());
    assertFalse(faulty.targets().stream().anyMatch(target -> target.verdict() == Verdict.FAIL));
  }

  @Test
  void targetsWithNextToNoReadsNeitherOutvoteNorDiluteTheRest() {
    FamilySizes stray = FamilySizes.builder().add(1, 1).build();
    FamilySizes faulty = new Experiment(3, 1, RATES).sizes(1);
    FamilySizes unexplained =
        FamilySizes.builder()
            .addAll(simsen().depth(15).sizes(1))
            .addAll(simsen().depth(300).sizes(2))
            .build();
    for (FamilySizes sizes :
        List.of(faulty, unexplained, simsen().sizes(1), simsen().depth(3).sizes(1))) {
      Assessment alone = assess(simsen().claim(), sizes);
      Assessment withStrays = assess(simsen().claim(), List.of(stray, sizes, stray, stray));
      assertEquals(alone.verdict(), withStrays.verdict());
      assertEquals(
          alone.findings().stream().map(Finding::reason).toList(),
          withStrays.findings().stream().map(Finding::reason).toList());
      assertEquals(alone.figures().pValue(), withStrays.figures().pValue());
    }
  }

  @Test
  void aFaultIsTheLibrarysIfItsTargetsHoldMostOfTheFamilies() {
    FamilySizes bad = new Experiment(3, 1, RATES).sizes(1);
    assertFound(
        assess(simsen().claim(), List.of(simsen().sizes(1), bad)),
        Verdict.FAIL,
        Reason.TOO_MANY_LARGE_CLUSTERS,
        "a transfer of about");
    assertFound(
        assess(simsen().claim(), List.of(simsen().clusters(2e4).sizes(1), bad)),
        Verdict.WARN,
        Reason.SOME_TARGETS_FLAGGED,
        "t1 (FAIL");
  }

  @Test
  void aFaultOfTheWholePanelKeepsTheTargetsThatShowItMost() {
    Experiment panel =
        new Experiment(3, 1, RATES)
            .clusters(700)
            .targets(10)
            .late(LateUmis.EXTRA)
            .claimedAs(3, THIRD);
    Trial trial = panel.run(1);
    assertFound(trial.whole(), Verdict.FAIL, Reason.TOO_MANY_LARGE_CLUSTERS, "a transfer of about");
    assertTrue(trial.coversTransferredShare(2));
  }

  @Test
  void aTargetThatDiffersFromTheOthersIsLeftOutAndNamedEvenUnderAPass() {
    List<FamilySizes> panel =
        new ArrayList<>(
            targets(new Experiment(3, 0.25, Rates.common(0.5)).clusters(5e4).targets(4)));
    panel.add(new Experiment(3, 0.45, Rates.PERFECT).clusters(3e4).sizes(1));
    Assessment result = assess(simsen().claim(), panel);
    assertEquals(Verdict.PASS, result.verdict());
    assertTrue(
        result.message().endsWith("differing from the other targets: t4."), result.message());
    assertEquals(0.045, result.figures().intervals().multiStrandShare().estimate(), 0.01);
  }

  @Test
  void oneDeepTargetDoesNotPassAShallowPanel() {
    List<FamilySizes> panel = new ArrayList<>(targets(simsen().depth(3).targets(4)));
    panel.add(simsen().sizes(1));

    assertFound(
        assess(simsen().claim(), panel),
        Verdict.INCONCLUSIVE,
        Reason.TOO_SHALLOW,
        "4 of 5 targets");
  }

  @Test
  void aRivalFitThatGainsALittleAtEveryTargetDoesNotFailAHealthyPanel() {
    Experiment healthy =
        new Experiment(2, THIRD, Grid.IMPERFECT.get(1))
            .depth(60)
            .clusters(3e3)
            .targets(40)
            .late(LateUmis.RELABELLED)
            .spread(0.15);
    Library panel = healthy.library(15);
    FitSettings claim = healthy.claim().build();
    Priors without = new Priors(Map.of(Prior.PANEL_HANDICAP, 0.0));

    assertEquals(Verdict.PASS, Judged.of(panel, claim, Priors.STANDARD).whole().verdict());
    assertEquals(Verdict.FAIL, Judged.of(panel, claim, without).whole().verdict());
  }

  @Test
  void theIntervalOfManyTargetsAllowsForTheErrorThatTheyShare() {
    Trial trial = simsen().clusters(3e3).targets(40).late(LateUmis.RELABELLED).spread(0.15).run(1);
    double truth = Figure.CLUSTERS.truth(trial);

    Interval clusters = trial.whole().figures().intervals().clusters();
    assertTrue(clusters.low() < truth && truth < clusters.high(), truth + " outside " + clusters);
  }

  private static List<FamilySizes> targets(Experiment panel) {
    return panel.simulate(7).stream().map(SimulatedTarget::sizes).toList();
  }
}
