package org.umibranch.estimate.clusters;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.junit.jupiter.api.Test;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.TargetSimulator;

class ClusterClassesTest {
  @Test
  void perfectSimsenLeavesTwoNinthsOfATwoStrandClusterPerCopy() {
    // Four clusters of one strand and two of two, each strand kept with chance 1/3.
    double[] expected = {4.0 / 3 + 2 * 4.0 / 9, 2.0 / 9, 0, 0, 0, 0};

    assertArrayEquals(
        expected,
        new ClusterClasses(Barcoding.onePrimer(3), 1.0 / 3).transferred(Rates.PERFECT),
        1e-12);
  }

  @Test
  void theCovarianceAfterTransferIsThatOfSimulatedCopies() {
    Rates rates = new Rates(0.4, 0.4, 0.6, 0.7, 0.9);
    Scenario copy = Scenario.builder(4, 1).rates(rates).transfer(0.5).direct(true).build();
    SplittableRandom random = new SplittableRandom(1);
    double[][] counts = new double[40_000][];
    Arrays.setAll(
        counts,
        i ->
            Arrays.stream(TargetSimulator.simulate(copy, random).transferred())
                .asDoubleStream()
                .toArray());
    ClusterClasses classes = new ClusterClasses(Barcoding.onePrimer(4), 0.5);

    double[][] exact = classes.covarianceBeyondPoisson(rates);

    double[][] simulated = new Covariance(counts).getCovarianceMatrix().getData();
    for (int c = 0; c < 3; c++) {
      exact[c][c] += classes.transferred(rates)[c];
      assertArrayEquals(simulated[c], Arrays.copyOf(exact[c], 3), 0.04 * Math.sqrt(exact[c][c]));
    }
  }

  @Property(tries = 50, seed = "5")
  void slopesByLogRateAreThoseOfAKnownProduct(@ForAll long seed) {
    Rates rates = anyRates(new SplittableRandom(seed));
    double[][] slopes = LogRates.slopes(ClusterClassesTest::product, rates, product(rates));

    for (int i = 0; i < LogRates.COUNT; i++) {
      assertEquals(i + 1, slopes[i][0] / product(rates)[0], 1e-3);
    }
  }

  private static double[] product(Rates r) {
    return new double[] {
      r.r1() * Math.pow(r.r2(), 2) * Math.pow(r.r3(), 3) * Math.pow(r.r4(), 4) * Math.pow(r.r(), 5)
    };
  }

  /** Ties between rates come up often, since those are the edges of the ordered region. */
  private static Rates anyRates(SplittableRandom random) {
    double[] factors = random.doubles(5, 0.02, 1.4).map(u -> Math.min(1, u)).toArray();
    double r3 = factors[4] * factors[2];
    double r4 = factors[4] * factors[3];
    double ceiling = Math.min(r3, r4);
    return new Rates(ceiling * factors[0], ceiling * factors[1], r3, r4, factors[4]);
  }
}
