package org.umibranch.estimate.histogram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.histogram.SizeModel.Expectation;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.SimulatedTarget;
import org.umibranch.simulate.TargetSimulator;

class SizeModelTest {
  private static final BinnedSizes UP_TO_200 =
      new BinnedSizes(FamilySizes.builder().add(90, 1000).build(), 1);

  @Test
  void perfectAdapterPcrGivesPoissonReads() {
    ReadModel model = new ReadModel(UP_TO_200, new ClusterClasses(3, 1));
    double[] nuisances = {Math.log(15), 1, 1, 0, 0, 0, 0, 0, 0};

    Expectation expected = model.expect(nuisances, new double[] {1, 1, 1, 1, 1, 1});

    SizeBins bins = UP_TO_200.bins();
    for (int m = 1; m <= 6; m++) {
      PoissonDistribution reads = new PoissonDistribution(30 * m);
      for (int bin = 0; bin < bins.count(); bin++) {
        double upTo =
            bin + 1 < bins.count() ? reads.cumulativeProbability(bins.start(bin + 1) - 1) : 1;
        double chance = upTo - reads.cumulativeProbability(bins.start(bin) - 1);
        assertEquals(chance, expected.byClass[m - 1][bin], 1e-7);
      }
    }
  }

  /** Nothing is fitted here: the parameters are the simulator's own. False alarms: 1 in 1,000. */
  @ParameterizedTest
  @EnumSource(names = {"NONE", "RELABELLED"})
  void theReadModelPredictsWhatTheMoleculeSimulatorMakes(LateUmis late) {
    Scenario scenario = Scenario.builder(4, 3000).rates(Rates.common(0.8)).lateUmis(late).build();
    SimulatedTarget truth = TargetSimulator.simulate(scenario, new SplittableRandom(5));
    BinnedSizes data = new BinnedSizes(truth.sizes(), 1);
    double[] clusters = Arrays.stream(truth.transferred()).asDoubleStream().toArray();
    double strands = Vectors.dot(clusters, new double[] {1, 2, 3});
    double lag = late == LateUmis.NONE ? 0 : 0.25;
    double unit = 25 / 1.6;
    for (int j = 1; j <= AdapterPcr.LAST_CYCLE; j++) {
      unit *= (1 + 0.88 * (1 - lag * Math.pow(0.55, j))) / 1.88;
    }
    double bornInCycleTwo = strands * 1.6 * 1.88 * 0.88 * lag * 0.55 * 0.55;
    double[] nuisances = {
      Math.log(unit), 0.6, 0.88, lag, Math.log(1.88 * 0.55), 0, bornInCycleTwo, 0, 0
    };

    double[] expected =
        new ReadModel(data, new ClusterClasses(4, 1)).expect(nuisances, clusters).total;

    Misfit misfit = Misfit.of(data.counts(), expected, 0);
    assertTrue(misfit.pValue() > 1e-3, misfit.toString());
  }

  @Property(tries = 20, seed = "2")
  void theReadModelsDerivativesAreThoseOfFiniteDifferences(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ClusterClasses classes = new ClusterClasses(random.nextBoolean() ? 3 : 20, 0.5);
    double[] nuisances = random.doubles(ReadModel.NUISANCES, 0.05, 0.3).toArray();
    nuisances[ReadModel.LOG_UNIT] = random.nextDouble(0, 5.5);
    nuisances[ReadModel.FIRST_EFFICIENCY] = random.nextDouble(0.3, 0.9);
    nuisances[ReadModel.EFFICIENCY] = random.nextDouble(0.6, 0.95);

    assertDerivatives(
        new ReadModel(UP_TO_200, classes), nuisances, random.doubles(classes.count()).toArray());
  }

  @Property(tries = 20, seed = "3")
  void theDirectModelsDerivativesAreThoseOfFiniteDifferences(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    ClusterClasses classes = new ClusterClasses(random.nextBoolean() ? 3 : 20, 1);

    assertDerivatives(
        new DirectModel(UP_TO_200, classes, 0.05),
        random.doubles(2, 0.01, 0.3).toArray(),
        random.doubles(classes.count()).toArray());
  }

  @Test
  void thinningKeepsTheFamiliesAndScalesTheirMeanSize() {
    BinnedSizes data = new BinnedSizes(FamilySizes.builder().add(50_000, 700).build(), 1);

    int fullest = data.bins().binOf(Math.round(50_000 * data.keptReads()));
    assertTrue(data.keptReads() < 0.02);
    assertEquals(700, data.families(), 1e-3);
    assertEquals(Arrays.stream(data.counts()).max().orElseThrow(), data.counts()[fullest]);
  }

  private static void assertDerivatives(SizeModel model, double[] nuisances, double[] weights) {
    Expectation at = model.expect(nuisances, weights);
    for (int i = 0; i < nuisances.length; i++) {
      assertArrayEquals(slope(model, nuisances, weights, nuisances, i), at.byNuisance[i], 2e-5);
    }
    for (int c = 0; c < weights.length; c++) {
      assertArrayEquals(slope(model, nuisances, weights, weights, c), at.byClass[c], 2e-5);
    }
  }

  private static double[] slope(
      SizeModel model, double[] nuisances, double[] weights, double[] varied, int index) {
    double step = 1e-4;
    varied[index] += step;
    double[] above = model.expect(nuisances, weights).total;
    varied[index] -= 2 * step;
    double[] below = model.expect(nuisances, weights).total;
    varied[index] += step;
    return Vectors.scaled(0.5 / step, Vectors.minus(above, below));
  }
}
