package org.umibranch.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

class FollowerTest {
  private static final Rates RATES = new Rates(0.35, 0.5, 0.6, 0.75, 0.85);

  static List<Barcoding> chemistries() {
    return List.of(
        Barcoding.onePrimer(3),
        Barcoding.of(Umis.ONE_PRIMER, Template.SENSE, 5),
        Barcoding.of(Umis.BOTH_PRIMERS, Template.DOUBLE, 4),
        Barcoding.of(Umis.ATTACHED, Template.ANTISENSE, 0));
  }

  @ParameterizedTest
  @MethodSource("chemistries")
  void followingChangesNothingInTheLibrary(Barcoding barcoding) {
    Scenario scenario = untidy(barcoding, 2000).spread(0.1).build();
    SimulatedTarget pooled = TargetSimulator.simulate(scenario, new SplittableRandom(1));
    SimulatedTarget followed = follow(scenario, 1);
    assertEquals(pooled.sizes(), followed.sizes());
    assertArrayEquals(pooled.clusters(), followed.clusters());
  }

  /** In a tube of one copy there is nothing to pick, and without late UMIs no other family. */
  @ParameterizedTest
  @MethodSource("chemistries")
  void asManyCopiesAreSeenAsInTubesOfOneCopy(Barcoding barcoding) {
    int copies = 20_000;
    int cutoff = 8;
    Scenario single = untidy(barcoding, 1).lateUmis(LateUmis.NONE).build();
    SplittableRandom random = new SplittableRandom(2);
    double seen = 0;
    for (int copy = 0; copy < copies; copy++) {
      seen += TargetSimulator.simulate(single, random).sizes().largest() >= cutoff ? 1 : 0;
    }
    // Extra late UMIs take nothing from the clusters, and must not be counted.
    Origins origins = follow(untidy(barcoding, copies).build(), 3).origins().orElseThrow();
    assertEquals(
        seen, (double) origins.molecules(cutoff), 4 * Math.sqrt(2 * seen * (1 - seen / copies)));
  }

  @Test
  void eachAttachedUmiIsAMoleculeOfItsOwn() {
    Barcoding attached = Barcoding.of(Umis.ATTACHED, Template.DOUBLE, 0);
    SimulatedTarget target = follow(Scenario.builder(attached, 500).depth(3).build(), 1);
    for (int cutoff : new int[] {1, 3, 6}) {
      assertEquals(
          target.sizes().countOfAtLeast(cutoff), target.origins().orElseThrow().molecules(cutoff));
    }
  }

  private static Scenario.Builder untidy(Barcoding barcoding, long copies) {
    return Scenario.builder(barcoding, copies)
        .rates(RATES)
        .transfer(0.5)
        .depth(8)
        .lateUmis(LateUmis.EXTRA)
        .errorUmiRate(0.02)
        .jackpots(0.01, 5);
  }

  private static SimulatedTarget follow(Scenario scenario, long seed) {
    return TargetSimulator.follow(scenario, new SplittableRandom(seed), new SplittableRandom(99));
  }
}
