package org.umibranch.molecules;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.umibranch.constants.Priors;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;

class RateWeighingTest {
  private final RateGrid grid =
      RateGrid.of(FitSettings.builder(2).transfer(1.0 / 3).build(), Priors.STANDARD);

  @Test
  void lessCertainClustersNeverGiveABetterCallingLimit() {
    double last = Double.POSITIVE_INFINITY;
    for (double fewestClusters : new double[] {550, 300, 10, 1e-30, 1e-230, 0}) {
      double reach = count(new Interval(600, fewestClusters, 650)).reach(5);

      assertTrue(reach <= last, fewestClusters + " clusters reach " + reach);
      last = reach;
    }
    assertTrue(Double.isNaN(MoleculeCount.callingLimit(last)));
  }

  private MoleculeCount count(Interval clusters) {
    return RateWeighing.of(
            grid,
            new CountedClusters(clusters, Interval.UNKNOWN),
            OptionalDouble.empty(),
            new Premises(Set.of()))
        .count(draw -> new ConsensusCounts(1200, 1, 550));
  }
}
