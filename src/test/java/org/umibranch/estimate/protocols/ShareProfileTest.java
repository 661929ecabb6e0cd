package org.umibranch.estimate.protocols;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.model.Barcoding;

/** Profiles of normal estimates, whose intervals and p-values are those of the textbook. */
class ShareProfileTest {
  private static final Protocols SIMSEN =
      new Protocols(
          Barcoding.onePrimer(3), 1.0 / 3, HealthyRates.of(FitSettings.builder(3).build()), false);
  private static final Priors EXACT = new Priors(Map.of(Prior.SHARE_ERROR, 0.0));

  private record Normal(double mean, double sd, double deviance) {
    ProfileSegment on(SharePath path) {
      return new ProfileSegment(
          path,
          DoubleStream.of(-6, -3, 0, 3, 6)
              .mapToObj(z -> new ProfileSegment.Node(mean + z * sd, deviance + z * z, 2 * z / sd))
              .toList());
    }
  }

  private static ShareProfile profile(Normal... modes) {
    List<ProfileSegment> segments = new ArrayList<>();
    for (SharePath path : SIMSEN.paths()) {
      List.of(modes).forEach(mode -> segments.add(mode.on(path)));
    }
    return ShareProfile.of(SIMSEN, segments);
  }

  private static ShareComparison compared(Normal... modes) {
    return new ProfileSummary(profile(modes), EXACT).comparison();
  }

  @Test
  void theStatedPathRunsThroughThePhysicalProtocols() {
    // Perfect PCR leaves four clusters of one strand and two of two.
    assertEquals(1.0 / 11, SIMSEN.healthy().high(), 1e-12);
    assertArrayEquals(new double[] {2.0 / 3, 1.0 / 3}, SIMSEN.stated().sharesAt(1.0 / 3), 1e-12);
    double[] many = SIMSEN.paths().get(1).sharesAt(0.25);
    assertArrayEquals(
        new double[] {0.75, 0.1875, 0.0469}, new double[] {many[0], many[1], many[2]}, 1e-3);
  }

  @Test
  void oneNormalModeGivesItsIntervalAndItsTestAgainstTheHealthyEdge() {
    Priors flat = new Priors(Map.of(Prior.SHARE_ERROR, 0.0, Prior.PROTOCOL_SCALE, 1e3));
    ShareComparison shares =
        new ProfileSummary(profile(new Normal(0.131, 0.02, 0)), flat).comparison();

    Interval x = shares.multiStrandShare();
    assertArrayEquals(
        new double[] {0.131, 0.092, 0.170}, new double[] {x.estimate(), x.low(), x.high()}, 1e-3);
    assertEquals(0.0455, shares.pValue(), 1e-3);
    assertEquals(0.04, shares.distance(), 1e-3);
    assertTrue(shares.rival().isEmpty());
  }

  @Test
  void poolingWeighsByPrecisionAndASharedErrorAddsItsVariance() {
    ShareProfile pool =
        profile(new Normal(0.05, 0.01, 0)).plus(profile(new Normal(0.075, 0.02, 0)));

    Interval x = new ProfileSummary(pool.withError(0.008), EXACT).comparison().multiStrandShare();

    assertEquals(0.055, x.estimate(), 1e-3);
    assertEquals(2 * 1.96 * 0.012, x.high() - x.low(), 2e-3);
  }

  @Test
  void twoModesThatTieAreBothSpannedAndTheEstimateNeverJumps() {
    ShareComparison tie = compared(new Normal(0.07, 0.01, 0), new Normal(0.3, 0.01, 0));
    assertTrue(tie.multiStrandShare().low() < 0.07 && tie.multiStrandShare().high() > 0.3);
    assertEquals(0.3, tie.rival().orElseThrow(), 1e-9);

    double before = 0.07;
    for (double lead = -10; lead <= 20; lead += 0.25) {
      double x =
          compared(new Normal(0.07, 0.01, lead), new Normal(0.3, 0.01, 0))
              .multiStrandShare()
              .estimate();
      assertEquals(before, x, 0.01);
      before = x;
    }
    assertEquals(0.3, before, 0.002);
  }

  @Test
  void tooFewAndTooManyDoNotAverageToHealthy() {
    ShareComparison shares = compared(new Normal(0, 0.005, 5), new Normal(0.3, 0.01, 0));

    assertTrue(shares.distance() > 0.03 && shares.pValue() < 1e-6);
  }
}
