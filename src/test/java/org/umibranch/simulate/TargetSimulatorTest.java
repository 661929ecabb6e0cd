package org.umibranch.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Binomials;
import org.umibranch.model.GoodnessOfFit;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.molecules.CopyYield;

class TargetSimulatorTest {
  private static final int BINS = 12;

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @EnumSource(names = {"NONE", "RELABELLED", "EXTRA"})
  void pooledDrawsGiveTheFamiliesOfAPlainSimulationThatFollowsEachUmi(LateUmis late) {
    int strands = 30_000;
    FamilySizes pooled = simulate(Scenario.builder(2, strands / 2).lateUmis(late)).sizes();
    long[] ours = new long[BINS];
    long[] plain = new long[ours.length];
    for (int row = 0; row < pooled.rows(); row++) {
      ours[bin(pooled.sizeAt(row))] += pooled.countAt(row);
    }
    long plainFamilies = 0;
    for (int strand = 0; strand < strands; strand++) {
      for (long reads : followOneStrand(late)) {
        plain[bin(reads)]++;
        plainFamilies++;
      }
    }
    assertEquals(1, (double) pooled.families() / plainFamilies, 0.02);
    assertTrue(
        new ChiSquareTest().chiSquareTestDataSetsComparison(ours, plain)
            > GoodnessOfFit.FALSE_ALARM_RATE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 25})
  void perfectAdapterPcrLeavesPoissonReads(double depth) {
    FamilySizes sizes =
        simulate(
                Scenario.builder(2, 50_000)
                    .depth(depth)
                    .adapterEfficiency(1)
                    .firstCycleEfficiency(1))
            .sizes();
    PoissonDistribution poisson = new PoissonDistribution(depth);
    Map<Integer, Long> drawn = new TreeMap<>();
    Map<Integer, Double> law = new TreeMap<>();
    for (int k = 0; k < 80; k++) {
      drawn.put(k, k == 0 ? 100_000 - sizes.families() : sizes.countOf(k));
      law.put(k, poisson.probability(k));
    }
    assertTrue(GoodnessOfFit.pValue(drawn, law) > GoodnessOfFit.FALSE_ALARM_RATE);
  }

  @ParameterizedTest
  @CsvSource({"ONE_PRIMER, DOUBLE, 3", "ONE_PRIMER, SENSE, 5", "BOTH_PRIMERS, ANTISENSE, 4"})
  void copiesFollowedStrandByStrandShowAsTheGeneratingFunctionSays(
      Umis umis, Template template, int cycles) {
    Barcoding barcoding = Barcoding.of(umis, template, cycles);
    Rates rates = new Rates(0.3, 0.4, 0.5, 0.6, 0.9);
    int copies = 40_000;
    SimulatedTarget target =
        simulate(
            Scenario.builder(barcoding, copies)
                .rates(rates)
                .transfer(0.25)
                .depth(40)
                .lateUmis(LateUmis.FIRST_TAGGINGS));
    double[] expected = barcoding.expectedCounts(rates);
    for (int m = 1; m <= expected.length; m++) {
      assertEquals(1, target.clusters()[m - 1] / (copies * expected[m - 1]), 0.05);
    }
    Origins origins = target.origins().orElseThrow();
    double late = target.sizes().families() - origins.clusters().families();
    assertEquals(
        1,
        origins.molecules(1) / new CopyYield(barcoding, rates, 0.25).molecules(copies, 1, late),
        0.02);
  }

  @Test
  void anAttachedUmiThatComesLateIsAMoleculeOfItsOwn() {
    Barcoding attached = Barcoding.of(Umis.ATTACHED, Template.DOUBLE, 0);
    SimulatedTarget target =
        simulate(
            Scenario.builder(attached, 5000)
                .rates(Rates.common(0.5))
                .lateUmis(LateUmis.FIRST_TAGGINGS));
    assertEquals(target.sizes().families(), target.origins().orElseThrow().molecules(1));
    assertTrue(
        target.sizes().families() > 1.5 * target.clusters()[0]
            && target.sizes().families() <= 10_000);
  }

  @Test
  void transferThinsEachClusterBinomially() {
    SimulatedTarget target = simulate(Scenario.builder(4, 10_000).transfer(1.0 / 3).direct(true));
    assertArrayEquals(new long[] {80_000, 40_000, 20_000}, target.clusters());
    for (int kept = 1; kept <= 3; kept++) {
      double expected = 0;
      for (int m = 1; m <= 3; m++) {
        expected +=
            target.clusters()[m - 1] * new BinomialDistribution(m, 1.0 / 3).probability(kept);
      }
      assertEquals(expected, (double) target.transferred()[kept - 1], 4 * Math.sqrt(expected));
      assertEquals(target.transferred()[kept - 1], target.sizes().countOf(kept));
    }
  }

  @Test
  void anErrorReadLeavesItsFamilyAndStandsAlone() {
    Scenario.Builder deep =
        Scenario.builder(2, 5000).depth(200).adapterEfficiency(1).firstCycleEfficiency(1);
    FamilySizes sizes = simulate(deep.errorUmiRate(1.0 / 200)).sizes();
    assertEquals(10_000, (double) sizes.countOf(1), 400);
    assertEquals(10_000, sizes.atLeast(2).families());
    assertEquals(2e6, (double) sizes.reads(), 5000);
  }

  @Test
  void jackpotsAreTheStatedShareAndFactor() {
    Scenario.Builder even =
        Scenario.builder(2, 50_000).adapterEfficiency(1).firstCycleEfficiency(1);
    FamilySizes large = simulate(even.jackpots(0.01, 10)).sizes().atLeast(100);
    assertEquals(1000, (double) large.families(), 130);
    assertEquals(250, (double) large.reads() / large.families(), 2);
  }

  @Test
  void theSpreadIsStudentsTWithinAFactorOfEight() {
    int families = 100_000;
    double depth = 1e6;
    Scenario.Builder even =
        Scenario.builder(2, families / 2).adapterEfficiency(1).firstCycleEfficiency(1);
    FamilySizes sizes = simulate(even.depth(depth).spread(0.5)).sizes();
    for (double t : new double[] {-4, -2, -1, 0, 0.5, 2, 4}) {
      double share = 1 - new TDistribution(6).cumulativeProbability(t);
      assertEquals(
          families * share,
          (double) sizes.atLeast(Math.round(depth * Math.exp(0.5 * t))).families(),
          4 * Math.sqrt(families * share * (1 - share)));
    }
    assertEquals(8, sizes.largest() / depth, 0.02);
    assertEquals(1.0 / 8, sizes.sizeAt(0) / depth, 0.002);
  }

  private SimulatedTarget simulate(Scenario.Builder scenario) {
    return TargetSimulator.simulate(scenario.build(), random);
  }

  private static int bin(long reads) {
    return (int) Math.min(BINS - 1, reads <= 4 ? reads - 1 : 3 + reads / 5);
  }

  /** The model as it is worded, with the default settings. Returns each UMI's reads, if any. */
  private List<Long> followOneStrand(LateUmis late) {
    List<Long> molecules = new ArrayList<>(List.of(1L));
    for (int j = 0; j < 16; j++) {
      double lateChance = late == LateUmis.NONE ? 0 : 0.25 * Math.pow(0.55, j);
      int born = molecules.size();
      for (int umi = 0; umi < born; umi++) {
        long copies = Binomials.sample(random, molecules.get(umi), j == 0 ? 0.6 : 0.88);
        long fresh = Binomials.sample(random, copies, lateChance);
        molecules.set(umi, molecules.get(umi) + copies - (late == LateUmis.RELABELLED ? fresh : 0));
        for (long i = 0; i < fresh; i++) {
          molecules.add(1L);
        }
      }
    }
    double readChance = 25 / (1.6 * Math.pow(1.88, 15));
    // A million tries a molecule make the binomial a Poisson.
    return molecules.stream()
        .map(count -> Binomials.sample(random, count * 1_000_000, readChance / 1_000_000))
        .filter(reads -> reads > 0)
        .toList();
  }
}
