package org.umibranch.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.umibranch.constants.Priors;
import org.umibranch.constants.Threshold;
import org.umibranch.constants.Thresholds;
import org.umibranch.estimate.Estimate;
import org.umibranch.estimate.Outcome.Recovered;
import org.umibranch.estimate.histogram.Jackpots;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.estimate.histogram.SecondPeak;
import org.umibranch.estimate.protocols.ShareComparison;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Target;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.Interval;
import org.umibranch.fit.RateEstimate;
import org.umibranch.fit.Reason;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

/** The verdict's rules, on estimates that are written down rather than fitted. */
class ThresholdsTest {
  private static final Pattern SHARES = Pattern.compile("About ([\\d.]+)% .* against ([\\d.]+)%");

  /** A healthy SiMSen-seq amplicon, for a test to spoil. */
  private static final class Case {
    private Interval healthy = new Interval(0.07, 0.04, 0.09);
    private double share = 0.07;
    private double overTwo;
    private double healthyOverTwo;
    private double pValue = 1;
    private double clusters = 2000;
    private int targets = 1;
    private double jackpots;
    private double clashes;
    private double clusterReads = 0.7;
    private double mostCopies = 10_000;
    private FitSettings.Builder settings = FitSettings.builder(3).transfer(1.0 / 3);
    private long familySize = 50;
    private SecondPeak secondPeak = SecondPeak.NONE;

    void attachedAndShallow() {
      settings = FitSettings.builder(Umis.ATTACHED, Template.DOUBLE, 0);
      familySize = 2;
    }

    Case shares(double multiStrand, double p) {
      share = multiStrand;
      pValue = p;
      return this;
    }

    List<Finding> findings(Thresholds thresholds) {
      Interval x = new Interval(share, 0, 1);
      double nearest = Math.max(healthy.low(), Math.min(healthy.high(), share));
      double distance = Math.max(Math.abs(share - nearest), Math.abs(overTwo - healthyOverTwo));
      ShareComparison shares =
          new ShareComparison(
              x,
              healthy,
              overTwo,
              healthyOverTwo,
              distance,
              pValue,
              OptionalDouble.empty(),
              Optional.empty(),
              Optional.empty());
      Interval count = new Interval(clusters, clusters, clusters);
      ReadFigures figures =
          new ReadFigures(
              100_000,
              count,
              new Interval(familySize, familySize, familySize),
              Interval.UNKNOWN,
              0.9,
              0.1,
              clusterReads,
              clashes);
      Interval copies = new Interval(Double.NaN, mostCopies / 12, mostCopies);
      Recovered found =
          new Recovered(
              figures,
              shares,
              new Jackpots(jackpots, 1),
              RateEstimate.unknown(),
              copies,
              true,
              secondPeak);
      Target target = new Target("a", true, FamilySizes.builder().add(familySize, 2000).build(), 0);
      return new TargetVerdict(
              settings.build(), Priors.STANDARD, thresholds, 1, thresholds.tests(targets))
          .ofTarget(
              new Estimate(target, found, FittedCurve.NONE, 1, List.of(), Optional.empty()), false);
    }

    String verdict(Thresholds thresholds) {
      return findings(thresholds).stream()
          .map(f -> f.severity() + " " + f.reason().code())
          .findFirst()
          .orElse("PASS");
    }
  }

  /** Each threshold decides some library: switched off, it gives that one another verdict. */
  @ParameterizedTest
  // These two choose the words of a finding that is already there.
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"ONE_STRAND", "ADVISED_DEPTH"})
  void everyThresholdIsNeeded(Threshold threshold) {
    Case library = new Case();
    String right = spoil(library, threshold);
    double off =
        switch (threshold) {
          case WARN_P, SMALL_WARN_P, FAIL_P, MOST_CLASHES, FAIL_FACTOR, TESTS_PER_TARGET -> 1;
          default -> 0;
        };

    assertEquals(right, library.verdict(Thresholds.STANDARD));
    assertNotEquals(right, library.verdict(new Thresholds(Map.of(threshold, off))));
  }

  private static String spoil(Case library, Threshold threshold) {
    String tooMany = "WARN too_many_large_clusters";
    return switch (threshold) {
      case TOLERANCE_ABOVE -> then(() -> library.shares(0.135, 1e-5), "PASS");
      case TOLERANCE_BELOW -> then(() -> library.shares(0.028, 1e-5), "PASS");
      case TOLERANCE_SHARE ->
          then(() -> library.shares(0.45, 1e-9).healthy = new Interval(0.5, 0.49, 0.5), "PASS");
      case FAIL_FACTOR -> then(() -> library.shares(0.16, 1e-9), tooMany);
      case WARN_P -> then(() -> library.shares(0.16, 0.3), "PASS");
      case SMALL_LIBRARY, SMALL_WARN_P ->
          then(() -> library.shares(0.16, 0.02).clusters = 500, "PASS");
      case FAIL_P -> then(() -> library.shares(0.3, 0.001), tooMany);
      case TESTS_PER_TARGET -> then(() -> library.shares(0.16, 3e-4).targets = 100, "PASS");
      case LEAST_CLUSTERS ->
          then(() -> library.shares(0.25, 1e-5).clusters = 150, "INCONCLUSIVE too_few_families");
      case MOST_JACKPOTS ->
          then(
              () -> {
                library.clusters = 1e6;
                library.jackpots = 50;
              },
              "PASS");
      case MOST_CLASHES -> then(() -> library.clashes = 0.2, "WARN umi_space_filling");
      case LEAST_CLUSTER_READS ->
          then(() -> library.clusterReads = 0.2, "WARN few_reads_in_clusters");
      case LEAST_CONSENSUS_READS ->
          then(() -> library.attachedAndShallow(), "INCONCLUSIVE too_shallow");
      case SECOND_PEAK_GAIN -> then(() -> library.secondPeak = new SecondPeak(4, 500, 1e6), "PASS");
      case ONE_STRAND, ADVISED_DEPTH -> throw new AssertionError();
      case LEAST_COPIES -> then(() -> library.mostCopies = 1e-4, "WARN yield_too_low");
    };
  }

  private static String then(Runnable change, String verdict) {
    change.run();
    return verdict;
  }

  @Test
  void theBandThatAPageDrawsIsTheOneThatPasses() {
    Interval healthy = new Case().healthy;
    ShareComparison shares =
        new ShareComparison(
            healthy,
            healthy,
            0,
            0,
            0,
            1,
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty());
    Interval band =
        new Deviation(shares, FitSettings.builder(3).build(), Thresholds.STANDARD)
            .bands()
            .tolerated();
    for (double share = 0.0005; share < 0.3; share += 0.001) {
      assertEquals(
          share > band.low() && share < band.high(),
          new Case().shares(share, 1e-9).findings(Thresholds.STANDARD).isEmpty(),
          "" + share);
    }
  }

  @Test
  void sharesThatAreFarOffFailIfSignificantAndNeverPass() {
    assertEquals(
        "FAIL too_many_large_clusters", new Case().shares(0.3, 1e-6).verdict(Thresholds.STANDARD));
    assertEquals(
        "FAIL too_few_large_clusters", new Case().shares(0.002, 1e-6).verdict(Thresholds.STANDARD));
    Finding unsure = new Case().shares(0.3, 0.2).findings(Thresholds.STANDARD).get(0);
    assertEquals(Reason.SHARES_UNCERTAIN, unsure.reason());
    assertTrue(unsure.sentence().contains("more reads"));
  }

  @Property(tries = 300, seed = "1")
  void aMessageNeverContradictsItsReasonCode(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Case library = new Case().shares(random.nextDouble(0.5), 1e-9);
    library.healthy = new Interval(0.25, 0.2, 0.3);
    library.overTwo = random.nextDouble(library.share);
    library.healthyOverTwo = random.nextDouble(0.2);

    for (Finding finding : library.findings(Thresholds.STANDARD)) {
      Matcher shares = SHARES.matcher(finding.sentence());
      assertTrue(shares.find());
      double excess = Double.parseDouble(shares.group(1)) - Double.parseDouble(shares.group(2));
      assertTrue(
          finding.reason() == Reason.TOO_MANY_LARGE_CLUSTERS ? excess > 0 : excess < 0,
          finding.toString());
    }
  }

  @Test
  void aDeviationThatLeavesConsensusReadsValidDoesNotOrderANewLibrary() {
    for (Reason reason :
        List.of(Reason.TOO_MANY_LARGE_CLUSTERS, Reason.UNEXPLAINED_FAMILY_SIZES, Reason.NO_PEAK)) {
      assertFalse(reason.advice().contains("redo"), reason.advice());
    }
  }
}
