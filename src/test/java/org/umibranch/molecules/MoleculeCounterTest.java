package org.umibranch.molecules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Observation;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Rates;
import org.umibranch.report.text.MoleculeSentences;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Origins;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.SimulatedTarget;
import org.umibranch.simulate.TargetSimulator;
import org.umibranch.step.Analysis;
import org.umibranch.validation.Experiment;

class MoleculeCounterTest {
  private static final Rates RATES = new Rates(0.6, 0.6, 0.7, 0.8, 0.9);

  @Test
  void theCutoffsKeepWhatTheSimulatorKept() {
    SimulatedTarget target = follow(simsen(10_000));
    Origins truth = target.origins().orElseThrow();
    Molecules found = whole(claim().rates(RATES).consensusCutoff(7), target).molecules();
    assertEquals(
        List.of(1, 2, 3, 5, 7, 10, 20, 30),
        found.cutoffs().stream().map(Molecules.AtCutoff::cutoff).toList());
    double transferred = (double) (target.transferred()[0] + target.transferred()[1]);
    for (Molecules.AtCutoff row : found.cutoffs()) {
      double clusters = (double) truth.clusters().atLeast(row.cutoff()).families();
      assertEquals(target.sizes().atLeast(row.cutoff()).families(), row.families());
      assertEquals(clusters / row.families(), row.clusterShare(), 0.04);
      assertEquals(clusters / transferred, row.clustersKept(), 0.03);
      assertEquals(1, row.molecules() / truth.molecules(row.cutoff()), 0.05);
    }
    assertEquals(found.count().estimate(), found.cutoffs().get(4).molecules(), 1e-6);
    assertEquals(found.count().estimate(), found.atReadsTimes(1).orElseThrow().molecules(), 1e-6);
  }

  @Test
  void saturationIsWhatLibrariesOfOtherDepthsShow() {
    int cutoff = 10;
    Molecules found =
        whole(claim().rates(RATES).consensusCutoff(cutoff), follow(simsen(20_000).depth(16)))
            .molecules();
    for (double factor : new double[] {0.5, 2, 4}) {
      SimulatedTarget other = follow(simsen(20_000).depth(16 * factor));
      Origins truth = other.origins().orElseThrow();
      Molecules.AtReads row = found.atReadsTimes(factor).orElseThrow();
      assertEquals(1, row.consensusFamilies() / other.sizes().atLeast(cutoff).families(), 0.05);
      assertEquals(1, row.consensusClusters() / truth.clusters().atLeast(cutoff).families(), 0.05);
      assertEquals(1, row.molecules() / truth.molecules(cutoff), 0.05);
    }
  }

  @Test
  void aFewHundredClustersGetMoleculesThoughNoVerdict() {
    SimulatedTarget target = follow(simsen(250));
    Assessment whole = whole(claim(), target);
    assertEquals(Verdict.INCONCLUSIVE, whole.verdict());
    assertHolds(whole.molecules().count(), target);
  }

  @Test
  void aShallowOrContradictedLibraryGetsOnlyTheBound() {
    for (Scenario.Builder scenario : List.of(simsen(5000).depth(3), simsen(5000).transfer(1))) {
      SimulatedTarget target = follow(scenario);
      Molecules found = whole(claim(), target).molecules();
      double families = (double) target.sizes().atLeast(3).families();
      assertEquals(new Interval(Double.NaN, Double.NaN, families), found.count());
      assertEquals(Double.NaN, found.detectionLimit());
      assertTrue(found.atReadsTimes(0.5).orElseThrow().consensusFamilies() < families);
    }
  }

  @Test
  void aWrongInputOrAnUnstatedTransferDoesNotMisleadTheInterval() {
    SimulatedTarget target = follow(simsen(5000));
    assertHolds(whole(claim().inputCopies(500), target).molecules().count(), target);
    assertHolds(whole(claim().inputCopies(200_000), target).molecules().count(), target);
    assertHolds(whole(FitSettings.builder(3), target).molecules().count(), target);
  }

  @Test
  void strandsThatAreReadOnceEachAreCountedToo() {
    SimulatedTarget target = follow(simsen(5000).lateUmis(LateUmis.NONE).direct(true));
    Molecules found =
        whole(claim().observation(Observation.DIRECT).consensusCutoff(1).rates(RATES), target)
            .molecules();
    assertEquals(1, found.count().estimate() / target.origins().orElseThrow().molecules(1), 0.03);
    assertEquals(found.count().estimate(), found.atReadsTimes(4).orElseThrow().molecules(), 1e-6);
  }

  @Test
  void aLibraryAddsUpItsTargetsAndNamesThePoorOnesUnderAPass() {
    LibraryAssessment result = panel(claim());
    Molecules whole = result.whole().molecules();
    List<Molecules> targets = result.targets().stream().map(Assessment::molecules).toList();
    assertEquals(Verdict.PASS, result.whole().verdict());
    assertEquals(
        targets.subList(0, 3).stream().mapToDouble(each -> each.count().estimate()).sum(),
        whole.count().estimate(),
        1e-6);
    assertEquals(
        targets.subList(0, 3).stream().mapToDouble(each -> each.count().high()).sum(),
        whole.count().high(),
        1e-6);
    assertEquals(targets.get(1).detectionLimit(), whole.detectionLimit());
    assertEquals(
        List.of(
            "No reads at t4.",
            "Left out of the library's figures, for having under a tenth of the typical target's"
                + " families: t3 ("
                + result.targets().get(3).sizes().families()
                + ")."),
        new MoleculeSentences(result).notes(5));
  }

  @Test
  void tooFewMoleculesIsAWarningThatNamesTheTargets() {
    LibraryAssessment result = panel(claim().minMolecules(2000));
    Finding finding = result.whole().findings().get(0);
    assertEquals(Reason.TOO_FEW_MOLECULES, finding.reason());
    assertTrue(
        finding.sentence().matches(".* at 3 of 5 targets: t4 \\(0\\), t3 .*, t2 .*"),
        finding.sentence());
    assertEquals(
        List.of(Verdict.PASS, Verdict.PASS, Verdict.WARN, Verdict.WARN, Verdict.WARN),
        result.targets().stream().map(Assessment::verdict).toList());
  }

  private static LibraryAssessment panel(FitSettings.Builder claim) {
    List<FamilySizes> sizes =
        Stream.of(6000, 5000, 1500, 10, 0).map(copies -> follow(simsen(copies)).sizes()).toList();
    return Analysis.of(Experiment.library(sizes), claim.build(), 2);
  }

  private static void assertHolds(Interval count, SimulatedTarget target) {
    double truth = (double) target.origins().orElseThrow().molecules(3);
    assertTrue(count.low() <= truth && truth <= count.high(), truth + " in " + count);
  }

  private static Scenario.Builder simsen(long copies) {
    return Scenario.builder(3, copies)
        .rates(RATES)
        .transfer(1.0 / 3)
        .lateUmis(LateUmis.FIRST_TAGGINGS);
  }

  private static FitSettings.Builder claim() {
    return FitSettings.builder(3).transfer(1.0 / 3);
  }

  private static SimulatedTarget follow(Scenario.Builder scenario) {
    return TargetSimulator.follow(
        scenario.build(), new SplittableRandom(1), new SplittableRandom(2));
  }

  private static Assessment whole(FitSettings.Builder claim, SimulatedTarget target) {
    return Analysis.of(Experiment.library(List.of(target.sizes())), claim.build(), 1).whole();
  }
}
