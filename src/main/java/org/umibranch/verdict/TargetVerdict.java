package org.umibranch.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Priors;
import org.umibranch.constants.Threshold;
import org.umibranch.estimate.Recovery.NoData;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.TargetEstimate;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;

/**
 * The findings on one estimate: a target's, or that of a pool of them.
 *
 * @param smallest the least family size that was fitted
 * @param tests how many such estimates share the library's false-alarm rate
 */
record TargetVerdict(FitSettings settings, Priors priors, int smallest, int tests) {
  /** A lone target rarely uses up its false-alarm rate, but the worst of many small ones does. */
  static int testsAmong(long targets) {
    return 1 + (int) (Threshold.TESTS_PER_TARGET.value() * (double) Math.max(0, targets - 1));
  }

  /** The findings that a pool can have too, and those on the yield. */
  List<Finding> ofTarget(TargetEstimate target, boolean weak) {
    List<Finding> findings = new ArrayList<>(findings(target));
    YieldFindings ofYield = new YieldFindings(settings, priors);
    // The copies rest on the stated protocol, which a deviating library has just contradicted.
    if (findings.stream().map(Finding::reason).noneMatch(Deviation.REASONS::contains)) {
      target
          .recovered()
          .flatMap(found -> ofYield.of(found.copiesNeeded()))
          .ifPresent(findings::add);
    }
    if (weak && target.recovered().isEmpty()) {
      ofYield.ofDropout(target.target().sizes().families()).ifPresent(findings::add);
    }
    return findings;
  }

  List<Finding> findings(TargetEstimate estimate) {
    Obstacles obstacles = new Obstacles(settings, smallest);
    if (estimate.recovery() instanceof Recovered found) {
      return oneStrandEach()
          ? findings(found, obstacles.withOneStrandEach(estimate, found), false)
          : findings(found, obstacles.fewClusters(found.figures()), true);
    }
    return List.of(
        estimate.recovery() instanceof NoData missing
            ? obstacles.of(estimate, missing)
            : obstacles.unexplained());
  }

  private boolean oneStrandEach() {
    return settings.barcoding().umis().oneStrandEach();
  }

  private List<Finding> findings(Recovered found, Optional<Finding> obstacle, boolean hasShares) {
    List<Finding> findings = new ArrayList<>();
    obstacle.ifPresent(findings::add);
    // With a few hundred clusters, some outsize families can pass for a fault.
    if (hasShares && obstacle.isEmpty()) {
      deviation(found).finding(found.figures(), tests).ifPresent(findings::add);
    }
    SideFindings side = new SideFindings(found);
    side.jackpots(tests).ifPresent(findings::add);
    side.clashes().ifPresent(findings::add);
    side.secondPeak(tests).ifPresent(findings::add);
    // The share has no p-value, so a panel's small targets would raise it by chance.
    boolean many = found.figures().clusters().estimate() >= Threshold.LEAST_CLUSTERS.value();
    if ((many || tests == 1)
        && found.peaked()
        && !(found.figures().depth().estimate() < FitLimit.LEAST_DEPTH.value())) {
      side.fewReadsInClusters().ifPresent(findings::add);
    }

    return findings;
  }

  /** What to say if there is no finding. */
  String passMessage(TargetEstimate estimate) {
    if (oneStrandEach()) {
      return "The family sizes are those of one strand per UMI, with no second peak, no filter, and"
          + " few if any outsize families.";
    }
    return estimate.recovered().map(found -> deviation(found).passMessage()).orElse("");
  }

  private Deviation deviation(Recovered found) {
    return new Deviation(found.shares(), settings);
  }
}
