package org.umibranch.estimate.reads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.estimate.clusters.Transfer;
import org.umibranch.estimate.solve.ChiSquare;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.SimulatedTarget;
import org.umibranch.simulate.TargetSimulator;

class ReadModelTest {
  /** Nothing is fitted here: the parameters are the simulator's own. False alarms: 1 in 1,000. */
  @ParameterizedTest
  @CsvSource({
    "NONE, 25, 0",
    "NONE, 400, 0.15",
    "RELABELLED, 25, 0.15",
    "RELABELLED, 100, 0.08",
    "RELABELLED, 12, 0"
  })
  void predictsWhatTheMoleculeSimulatorMakes(LateUmis late, double depth, double spread) {
    Scenario scenario =
        Scenario.builder(4, 600)
            .rates(Rates.common(0.8))
            .lateUmis(late)
            .depth(depth)
            .spread(spread)
            .build();
    SimulatedTarget truth = TargetSimulator.simulate(scenario, new SplittableRandom(5));
    double[] clusters = Arrays.stream(truth.transferred()).asDoubleStream().toArray();
    double strands = late == LateUmis.NONE ? 0 : Vectors.dot(clusters, new double[] {1, 2, 3});
    // A new copy of cycle j takes a fresh UMI with chance 0.25 × 0.55^j.
    LateFamilies born =
        new LateFamilies(strands * 0.6 * 0.25, strands * 1.6 / 1.88 * 0.88 * 0.25, 1.88 * 0.55);
    double lag = late == LateUmis.RELABELLED ? 0.25 / 0.3 : 0;
    double e1 = late == LateUmis.RELABELLED ? 0.6 * 0.75 : 0.6;
    double kept = (1 + e1) / 1.6 * (1 - lag * Amplification.lostToLag(0.88));
    ReadModel model =
        new ReadModel(
            new Amplification(kept * depth, e1, 0.88, spread, lag),
            clusters,
            born,
            ErrorFamilies.NONE);

    assertTrue(pValue(model, truth.sizes()) > 1e-3);
  }

  private static double pValue(ReadModel model, FamilySizes sizes) {
    double chi2 = 0;
    int bins = 0;
    for (long from = 1, to; model.atLeast(from).total() > 20; from = to) {
      to = (long) Math.ceil(1.2 * from);
      double expected = model.atLeast(from).total() - model.atLeast(to).total();
      if (expected > 5) {
        chi2 +=
            Math.pow(sizes.atLeast(from).families() - sizes.atLeast(to).families() - expected, 2)
                / expected;
        bins++;
      }
    }
    return ChiSquare.tail(chi2, bins);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.75, 0.9, 0.97})
  void moleculesHaveTheMeanAndVarianceOfAGaltonWatsonProcess(double e) {
    for (int k : new int[] {1, 4, 26}) {
      GridDistribution law = new GaltonWatson(e, 0).mixture(Vectors.unit(k, k - 1));
      double squares = 0;
      for (int point = law.first(); point < law.end(); point++) {
        squares += law.at(point) * Math.pow(Math.exp(point * GridDistribution.STEP) - k, 2);
      }
      assertEquals(1, law.sumFrom(law.first()), 1e-12);
      assertEquals(1, law.totalAmount() / k, 0.01);
      // The grid's own width adds up to STEP² / 4 to the relative variance.
      assertEquals(
          (1 - e) / (1 + e) / k,
          squares / (k * k),
          0.02 / k * (1 - e) + GridDistribution.STEP * GridDistribution.STEP / 4);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-40, 0, 37, 100})
  void sequencingOneAmountIsPoisson(int point) {
    GridDistribution amount = new GridDistribution(point, new double[] {1});
    PoissonDistribution reads = new PoissonDistribution(Math.exp(point * GridDistribution.STEP));
    SizeBins bins = new SizeBins(1, 500);

    double[] byBin = new Sequencing(bins).byBin(amount);

    for (int bin = 0; bin < bins.open(); bin++) {
      int from = (int) bins.start(bin);
      assertEquals(
          reads.cumulativeProbability(from - 1, (int) bins.start(bin + 1) - 1), byBin[bin], 1e-5);
      assertEquals(reads.probability(from), Sequencing.exactly(from).dot(amount), 1e-5);
    }
  }

  @Property(tries = 30, seed = "1")
  void aProductOfAmountsIsTheirConvolution(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    GridDistribution a =
        new GridDistribution(
            random.nextInt(-9, 9), random.doubles(random.nextInt(1, 12)).toArray());
    GridDistribution b =
        new GridDistribution(
            random.nextInt(-9, 9), random.doubles(random.nextInt(1, 12)).toArray());

    GridDistribution product = a.times(b);

    for (int point = -20; point < 45; point++) {
      double expected = 0;
      for (int i = a.first(); i < a.end(); i++) {
        expected += a.at(i) * b.at(point - i);
      }
      assertEquals(expected, product.at(point), 1e-12);
    }
  }

  @Test
  void halfTheReadsAreWhatThinningLeaves() {
    ReadModel whole =
        new ReadModel(
            new Amplification(30, 0.6, 0.9, 0.1, 0.5),
            new double[] {900, 100},
            new LateFamilies(300, 350, 1.1),
            new ErrorFamilies(2000, 0.1));
    double[] bySize =
        LongStream.rangeClosed(1, 600)
            .mapToDouble(k -> whole.at(k).orElseThrow().total())
            .toArray();

    double[] thinned = Transfer.of(bySize, 0.5);

    ReadModel half = whole.withReadsTimes(0.5);
    for (int size = 1; size <= 40; size++) {
      assertEquals(
          1, half.at(size).orElseThrow().total() / thinned[size - 1], 0.01, "size " + size);
    }
  }
}
