package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.validation.Table.share;
import static org.umibranch.validation.Tables.only;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.umibranch.fit.Interval;
import org.umibranch.fit.RateEstimate.Rate;
import org.umibranch.fit.RateEstimate.Support;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Rates;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.simulate.LateUmis;
import org.umibranch.validation.RunStudy.Kind;

/** A small seeded slice of the validation study, held to the bars that the whole study meets. */
class StudySliceTest {
  private static final Rates GREEN = Grid.IMPERFECT.get(0);

  private static List<Trial> healthy;

  @BeforeAll
  static void runHealthyLibraries() {
    healthy =
        Grid.sample(
            100,
            7001,
            random ->
                Grid.healthy(Grid.any(Grid.IMPERFECT, random), random)
                    .clusters(random.nextInt(3_000, 20_000))
                    .statingCopies(random.nextBoolean()));
  }

  @Test
  void healthyLibrariesRarelyFailAndMostlyPass() {
    List<Trial> deep = only(healthy, trial -> trial.experiment().depth >= 25);

    assertTrue(share(healthy, trial -> trial.verdict() == Verdict.FAIL) <= 0.01);
    assertTrue(share(deep, trial -> trial.verdict() == Verdict.PASS) >= 0.9);
  }

  @Test
  void theSmallestLibrariesThatAreJudgedAreRarelyFlagged() {
    assertTrue(share(Grid.sample(200, 7008, Grid::smallSimsen), Trial::flagged) <= 0.01);
  }

  @Test
  void intervalsCoverTheTruth() {
    List<Trial> trials = only(healthy, Trial::recovered);

    assertTrue(Tables.overSizes(trials, Trial::coversShare) >= 0.9);
    assertTrue(share(only(trials, trial -> !trial.copiesStated()), Trial::coversCopies) >= 0.9);
    for (Figure figure : Figure.values()) {
      assertTrue(share(trials, figure::covered) >= 0.9, figure.label);
    }
    for (Rate rate : List.of(Rate.R1, Rate.R2, Rate.R3, Rate.R4, Rate.R, Rate.R1R3)) {
      assertTrue(share(trials, trial -> trial.coversRate(rate)) >= 0.9, rate.code());
    }
  }

  @Test
  void aLargePanelAndAMillionClustersPass() {
    Experiment simsen = new Experiment(3, 1.0 / 3, GREEN).late(LateUmis.RELABELLED);

    assertEquals(Verdict.PASS, simsen.clusters(1e6).run(7002).verdict());
    assertEquals(Verdict.PASS, simsen.clusters(3e3).targets(200).run(7003).verdict());
  }

  @Test
  void faultsAreFlagged() {
    List<Trial> withLate = new ArrayList<>();
    for (Fault fault : Fault.values()) {
      List<Trial> late = new ArrayList<>();
      for (LateUmis kind : List.of(LateUmis.RELABELLED, LateUmis.EXTRA)) {
        late.addAll(Grid.sample(4, 7100 + fault.ordinal(), random -> fault.draw(kind, random)));
      }
      if (fault == Fault.FILTERED) {
        assertTrue(late.stream().allMatch(trial -> trial.found(fault.rightReason)));
      } else {
        withLate.addAll(late);
        List<Trial> clean =
            Grid.sample(6, 7200 + fault.ordinal(), random -> fault.draw(LateUmis.NONE, random));
        assertTrue(clean.stream().allMatch(trial -> trial.found(fault.rightReason)), fault.label);
      }
    }
    assertTrue(share(withLate, Trial::flagged) >= 0.8);
  }

  @Test
  void inARunOfTwelveOnlyTheFaultyLibrariesStandApart() {
    RunStudy study = new RunStudy(7300);
    List<SavedLibrary> run = study.reports(Kind.HEALTHY, 12);

    assertFalse(RunStudy.results(run, List.of(), 12).stream().anyMatch(RunStudy::marked));
    for (Kind kind : List.of(Kind.WEAK_FIRST_CYCLE, Kind.ONE_MORE_CYCLE, Kind.WEAK_TARGET)) {
      assertTrue(
          RunStudy.results(run, study.reports(kind, 1), 12).get(0).differsIn(kind.metric),
          kind.name());
    }
  }

  @Test
  void nothingShallowPasses() {
    List<Trial> shallow =
        Grid.sample(
            30,
            7004,
            random -> Grid.healthy(random).clusters(5e3).depth(random.nextDouble(0.5, 7)));

    assertFalse(shallow.stream().anyMatch(trial -> trial.verdict() == Verdict.PASS));
  }

  @Test
  void directObservationWithStatedCopiesPinsTheLastRate() {
    Trial trial =
        new Experiment(5, 1, GREEN).copies(100_000).direct().statingCopies(true).run(7005);

    assertTrue(trial.coversRate(Rate.R) && trial.width(Rate.R) <= 0.1);
    assertEquals(Support.DATA, trial.rate(Rate.R).support());
  }

  @Test
  void twoCyclesWithoutCopiesDetermineNoRate() {
    Trial trial = new Experiment(2, 1, GREEN).clusters(50_000).run(7006);

    for (Rate rate : Rate.values()) {
      assertEquals(new Interval(Double.NaN, 0, 1), trial.rate(rate).interval());
      assertEquals(Support.BOUNDS, trial.rate(rate).support());
    }
  }

  @Test
  void directIntervalsUseTheBranchingCovarianceRatherThanTheMultinomialOne() {
    Trial trial = new Experiment(10, 1, GREEN).clusters(1e6).direct().run(7007);

    Interval observed = trial.whole().shares().get(0).observed();
    Interval simulated = trial.whole().shares().get(0).simulated();
    double multinomialWidth = 2 * 1.96 * Math.sqrt(0.25 / 1e6);
    double width = observed.high() - observed.low();
    assertTrue(width < 0.7 * multinomialWidth);
    assertEquals(1, width / (simulated.high() - simulated.low()), 0.3);
  }
}
