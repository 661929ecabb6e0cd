package org.umibranch.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.fit.VerdictCases.RATES;
import static org.umibranch.fit.VerdictCases.THIRD;
import static org.umibranch.fit.VerdictCases.assertFound;
import static org.umibranch.fit.VerdictCases.assess;
import static org.umibranch.fit.VerdictCases.simsen;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.Estimator;
import org.umibranch.estimate.Recovery;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;
import org.umibranch.step.Analysis;
import org.umibranch.validation.Experiment;
import org.umibranch.validation.Trial;

/** Each reason, from a library that has that fault and no other. */
class VerdictTest {

  @Test
  void tooManyCyclesFailAndTheFittingNumberIsNamed() {
    Assessment result =
        new Experiment(5, 1, RATES).direct().clusters(3e4).claimedAs(3, 1).run(1).whole();

    assertFound(result, Verdict.FAIL, Reason.TOO_MANY_LARGE_CLUSTERS, "would fit 5 cycles");
    assertTrue(Double.isNaN(result.figures().inputCopies().estimate()));
    assertTrue(result.rates().stream().allMatch(rate -> Double.isNaN(rate.interval().low())));
  }

  @Test
  void tooFewCyclesFail() {
    Assessment result = new Experiment(2, THIRD, RATES).claimedAs(3, THIRD).run(1).whole();

    assertFound(result, Verdict.FAIL, Reason.TOO_FEW_LARGE_CLUSTERS, "would fit 2 cycles");
  }

  @Test
  void anUnstatedTransferIsAWarningThatNamesTheFraction() {
    FamilySizes sizes = new Experiment(10, 0.25, RATES).clusters(4e4).sizes(1);

    Assessment result = assess(FitSettings.builder(10), sizes);

    assertFound(result, Verdict.WARN, Reason.TRANSFER_NOT_STATED, "a transfer of about 0.2");
    assertEquals(Verdict.FAIL, assess(FitSettings.builder(10).transfer(1), sizes).verdict());
  }

  @Test
  void ratesBelowTheMinimumFailYetAreStillEstimated() {
    Experiment weak = new Experiment(5, 1, Rates.common(0.15)).direct().clusters(5e4);

    Assessment result = weak.run(1).whole();

    assertEquals(Verdict.FAIL, result.verdict());
    assertEquals(
        0.15, result.rates().get(RateEstimate.Rate.COMMON.ordinal()).interval().estimate(), 0.02);
    assertEquals(
        Verdict.PASS, assess(weak.claim().minRates(Rates.common(0.1)), weak.sizes(1)).verdict());
  }

  @Test
  void statedRatesReplaceTheFittedOnes() {
    Experiment low = new Experiment(3, 1, Rates.common(0.5)).direct().clusters(2e4);

    Assessment result = assess(low.claim().rates(Rates.PERFECT), low.sizes(1));

    assertEquals(Verdict.FAIL, result.verdict());
    assertEquals(THIRD, result.shares().get(1).exact(), 1e-9);
    assertEquals(Verdict.PASS, low.run(1).verdict());
  }

  @Test
  void twoAmpliconsOfVeryUnequalDepthCountedAsOneAreUnexplained() {
    FamilySizes mixed =
        FamilySizes.builder()
            .addAll(simsen().depth(15).sizes(1))
            .addAll(simsen().depth(300).sizes(2))
            .build();

    assertFound(assess(simsen().claim(), mixed), Verdict.FAIL, Reason.UNEXPLAINED_FAMILY_SIZES, "");
  }

  @Test
  void manyJackpotsWarnButOneFreakOfTenMillionReadsChangesNothing() {
    FamilySizes healthy = simsen().sizes(1);
    FamilySizes freak = FamilySizes.builder().addAll(healthy).add(10_000_000, 1).build();

    Assessment result = assess(simsen().claim(), freak);

    assertEquals(Verdict.PASS, result.verdict());
    assertEquals(25, result.figures().depth(), 1);
    assertFound(simsen().jackpots(0.02).run(1).whole(), Verdict.WARN, Reason.JACKPOT_FAMILIES, "");
  }

  @Test
  void theLargestHealthyClustersAreNoJackpotsWhereFewerCyclesFitByChance() {
    Experiment healthy = new Experiment(5, THIRD, RATES).depth(60).clusters(3e3).spread(0.08);
    for (long seed : new long[] {604, 886}) {
      assertEquals(List.of(), healthy.run(seed).whole().findings());
    }
  }

  @Test
  void aVeryDeepLibraryIsFittedLikeAnyOther() {
    double sum = 0;
    for (long seed = 1; seed <= 4; seed++) {
      Assessment result = simsen().depth(3000).late(LateUmis.EXTRA).run(seed).whole();
      assertEquals(Verdict.PASS, result.verdict());
      assertEquals(1, result.figures().chi2PerDf(), 0.35);
      sum += result.figures().depth();
    }
    assertEquals(3000, sum / 4, 100);
  }

  @Test
  void aHiddenFilterWarnsAndAStatedOneDoesNot() {
    Experiment filtered = simsen().late(LateUmis.EXTRA).removingFamiliesUnder(3);

    assertFound(
        filtered.run(1).whole(), Verdict.WARN, Reason.SMALL_FAMILIES_FILTERED, "under 3 reads");
    assertEquals(
        Verdict.PASS, assess(filtered.claim().minFamilySize(3), filtered.sizes(1)).verdict());
  }

  @Test
  void aFloodOfErrorUmisLeavesTooFewReadsInClusters() {
    FamilySizes healthy = simsen().sizes(1);
    FamilySizes flooded =
        FamilySizes.builder().addAll(healthy).add(1, 7 * healthy.reads() / 2).build();

    assertFound(
        assess(simsen().claim(), flooded), Verdict.WARN, Reason.FEW_READS_IN_CLUSTERS, "22%");
  }

  @Test
  void statedCopiesThatHealthyRatesCannotExplainWarn() {
    FamilySizes sizes = simsen().sizes(1);
    double copies = (double) simsen().inputCopies();

    assertFound(
        assess(simsen().claim().inputCopies(30 * copies), sizes),
        Verdict.WARN,
        Reason.YIELD_TOO_LOW,
        "");
    assertFound(
        assess(simsen().claim().inputCopies(copies / 10), sizes),
        Verdict.WARN,
        Reason.YIELD_TOO_HIGH,
        "");
  }

  @Test
  void tenCyclesClaimedAsFortyShowInTheYieldAlone() {
    Assessment result = new Experiment(10, 1, RATES).claimedAs(40, 1).run(1).whole();

    assertFound(result, Verdict.WARN, Reason.YIELD_TOO_LOW, "A single input copy");
  }

  @Test
  void aFullUmiSpaceAndLostRecordsWarn() {
    FamilySizes sizes = simsen().sizes(1);
    Fates counted = new Fates(Map.of(Fate.COUNTED, 1000L, Fate.SECOND_OF_PAIR, 1000L));
    Fates halfLost = new Fates(Map.of(Fate.COUNTED, 1000L, Fate.MISSING_UMI, 1000L));
    Fates allLost = new Fates(Map.of(Fate.MISSING_UMI, 1000L));

    assertEquals(Verdict.PASS, assessCounted(sizes, 0.02, counted).verdict());
    assertFound(assessCounted(sizes, 0.6, counted), Verdict.WARN, Reason.UMI_SPACE_FILLING, "60%");
    assertFound(
        assessCounted(sizes, 0, halfLost), Verdict.WARN, Reason.MANY_RECORDS_UNUSABLE, "50%");
    assertFound(
        assessCounted(FamilySizes.builder().build(), 0, allLost),
        Verdict.INCONCLUSIVE,
        Reason.NO_USABLE_READS,
        "missing_umi");
  }

  @Test
  void aLibraryThatIsShallowForItsLostRecordsIsNotToldToSequenceDeeper() {
    Fates mostLost = new Fates(Map.of(Fate.COUNTED, 1000L, Fate.MISSING_UMI, 4000L));
    Assessment result = assessCounted(simsen().depth(4).sizes(1), 0, mostLost);
    assertFound(result, Verdict.WARN, Reason.MANY_RECORDS_UNUSABLE, "too few for a verdict");
  }

  @Test
  void clashingUmisWarnWithoutBeingTakenForLargeClusters() {
    Trial trial = simsen().clusters(2e4).umis(9).run(1);
    assertFound(trial.whole(), Verdict.WARN, Reason.UMI_SPACE_FILLING, "filling up");
    assertTrue(trial.coversTransferredShare(2));
  }

  @Test
  void aShallowLibrarySaysHowManyReadsItNeedsAndThoseSuffice() {
    Assessment result = simsen().depth(5).clusters(2e4).run(1).whole();

    assertFound(result, Verdict.INCONCLUSIVE, Reason.TOO_SHALLOW, "more reads");
    assertTrue(Double.isNaN(result.shares().get(0).observed().estimate()));
    double factor = Double.parseDouble(result.message().replaceAll(".*\\(([\\d.]+) times.*", "$1"));
    assertEquals(Verdict.PASS, simsen().depth(5 * factor).clusters(2e4).run(1).verdict());
  }

  @Test
  void fewFamiliesOrFewClustersAreInconclusive() {
    assertFound(
        simsen().clusters(100).run(1).whole(),
        Verdict.INCONCLUSIVE,
        Reason.TOO_FEW_FAMILIES,
        "more reads");
    assertFound(
        simsen().clusters(700).run(1).whole(),
        Verdict.INCONCLUSIVE,
        Reason.TOO_FEW_FAMILIES,
        "input DNA");
  }

  @Test
  void aDeduplicatedLibraryIsNeverPass() {
    FamilySizes singletons = FamilySizes.builder().add(1, 137_082).add(2, 1).build();
    for (int cycles : new int[] {2, 3, 10}) {
      assertFound(
          assess(FitSettings.builder(cycles), singletons),
          Verdict.INCONCLUSIVE,
          Reason.SINGLE_READ_FAMILIES,
          "duplicates are removed");
    }
  }

  @Test
  void aFewDirectClustersAreInconclusiveUntilTheObservationIsStated() {
    Experiment few = new Experiment(10, 1, RATES).direct().clusters(1500);

    Assessment auto = assess(few.claim().observation(Observation.AUTO), few.sizes(1));

    assertFound(auto, Verdict.INCONCLUSIVE, Reason.TOO_SHALLOW, "--observation direct");
    assertEquals(Verdict.PASS, few.run(1).verdict());
  }

  @Test
  void outliersCannotStandInForASecondPeak() {
    Experiment half = new Experiment(3, THIRD, Rates.PERFECT).clusters(10_000);
    Library mixed =
        Experiment.library(
            List.of(
                FamilySizes.builder()
                    .addAll(half.depth(15).sizes(1))
                    .addAll(half.depth(250).sizes(2))
                    .build()));
    Priors unbounded = new Priors(Map.of(Prior.MOST_OUTLIERS, 1e3));
    FitSettings claim = simsen().claim().build();
    assertEquals(
        new Recovery.Unexplained(),
        Estimator.estimate(mixed, claim, Priors.STANDARD, 1).whole().recovery());
    assertNotEquals(
        new Recovery.Unexplained(),
        Estimator.estimate(mixed, claim, unbounded, 1).whole().recovery());
  }

  @Test
  void familiesThatOnlyGetRarerHaveNoPeak() {
    FamilySizes.Builder sizes = FamilySizes.builder();
    for (int size = 1; size < 200; size++) {
      sizes.add(size, Math.round(1e5 * Math.pow(size, -1.7) * Math.exp(-Math.pow(size / 70.0, 3))));
    }
    assertFound(
        assess(simsen().claim(), sizes.build()), Verdict.INCONCLUSIVE, Reason.NO_PEAK, "no peak");
  }

  private static Assessment assessCounted(FamilySizes sizes, double crowding, Fates fates) {
    Library library =
        new Library("s", List.of(new Target("a", true, sizes, crowding)), fates, 1, List.of());
    return Analysis.of(library, simsen().claim().build(), 1).whole();
  }
}
