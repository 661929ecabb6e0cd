package org.umibranch.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.umibranch.constants.Priors;
import org.umibranch.constants.Threshold;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.TargetEstimate;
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
    private double depth = 50;
    private FamilySizes sizes = FamilySizes.builder().add(50, 2000).build();
    private SecondPeak secondPeak = SecondPeak.NONE;

    void attachedWithConsensusReads(double share) {
      settings = FitSettings.builder(Umis.ATTACHED, Template.DOUBLE, 0);
      sizes =
          FamilySizes.builder()
              .add(1, Math.round(4000 * (1 - share)))
              .add(4, Math.round(1000 * share))
              .build();
    }

    Case small() {
      clusters = 500;
      return this;
    }

    Case shallow() {
      depth = 12;
      return this;
    }

    Case large() {
      clusters = 1e6;
      return this;
    }

    Case shares(double multiStrand, double p) {
      share = multiStrand;
      pValue = p;
      return this;
    }

    List<Finding> findings() {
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
              new Interval(depth, depth, depth),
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
      Target target = new Target("a", true, sizes, 0);
      return new TargetVerdict(
              settings.build(), Priors.STANDARD, 1, TargetVerdict.testsAmong(targets))
          .ofTarget(
              new TargetEstimate(target, found, FittedCurve.NONE, 1, List.of(), Optional.empty()),
              false);
    }

    String verdict() {
      return findings().stream()
          .map(f -> f.severity() + " " + f.reason().code())
          .findFirst()
          .orElse("PASS");
    }
  }

  /** Each threshold decides some library: to either side of it, that gets another verdict. */
  @ParameterizedTest
  @EnumSource
  void everyThresholdDecidesALibrary(Threshold threshold) {
    Edge edge = edgeOf(threshold);

    assertEquals(edge.under(), edge.verdictAt(0.9 * threshold.value()));
    assertEquals(edge.over(), edge.verdictAt(1.1 * threshold.value()));
  }

  /** How to set a library's figure, and its verdicts under and over the threshold. */
  private record Edge(ObjDoubleConsumer<Case> set, String under, String over) {
    String verdictAt(double value) {
      Case library = new Case();
      set.accept(library, value);
      return library.verdict();
    }
  }

  private static Edge edgeOf(Threshold threshold) {
    String pass = "PASS";
    String many = "WARN too_many_large_clusters";
    String few = "WARN too_few_large_clusters";
    String fail = "FAIL too_many_large_clusters";
    return switch (threshold) {
      case TOLERANCE_ABOVE -> new Edge((c, v) -> c.shares(0.09 + v, 1e-5), pass, many);
      case TOLERANCE_BELOW -> new Edge((c, v) -> c.shares(0.04 - v, 1e-5), pass, few);
      case TOLERANCE_SHARE ->
          new Edge(
              (c, v) -> c.shares(0.5 * (1 - v), 1e-9).healthy = new Interval(0.5, 0.5, 0.5),
              pass,
              few);
      case FAIL_FACTOR -> new Edge((c, v) -> c.shares(0.09 + 0.06 * v, 1e-9), many, fail);
      case WARN_P -> new Edge((c, v) -> c.shares(0.16, v), many, pass);
      case SMALL_LIBRARY -> new Edge((c, v) -> c.shares(0.16, 0.02).clusters = v, pass, many);
      case SMALL_SHALLOW_LIBRARY ->
          new Edge((c, v) -> c.shares(0.16, 0.02).shallow().clusters = v, pass, many);
      case SMALL_WARN_P -> new Edge((c, v) -> c.shares(0.16, v).clusters = 500, many, pass);
      case ADVISED_DEPTH -> new Edge((c, v) -> c.shares(0.015, 0.02).small().depth = v, pass, few);
      case FAIL_P -> new Edge((c, v) -> c.shares(0.3, v), fail, many);
      case TESTS_PER_TARGET ->
          new Edge((c, v) -> c.shares(0.16, 0.05 / (1 + 99 * v)).targets = 100, pass, many);
      case LEAST_CLUSTERS ->
          new Edge((c, v) -> c.clusters = v, "INCONCLUSIVE too_few_families", pass);
      case MOST_JACKPOTS ->
          new Edge((c, v) -> c.large().jackpots = v * 1e6, pass, "WARN jackpot_families");
      case MOST_CLASHES -> new Edge((c, v) -> c.clashes = v, pass, "WARN umi_space_filling");
      case LEAST_CLUSTER_READS ->
          new Edge((c, v) -> c.clusterReads = v, "WARN few_reads_in_clusters", pass);
      case LEAST_CONSENSUS_READS ->
          new Edge(Case::attachedWithConsensusReads, "INCONCLUSIVE too_shallow", pass);
      case SECOND_PEAK_GAIN ->
          new Edge(
              (c, v) -> c.secondPeak = new SecondPeak(4, v * 1e6, 1e6),
              pass,
              "WARN unexplained_family_sizes");
      case LEAST_COPIES -> new Edge((c, v) -> c.mostCopies = v, "WARN yield_too_low", pass);
      case ONE_STRAND ->
          new Edge(
              (c, v) -> c.shares(v, 0.02).small().healthy = new Interval(0.06, 0.055, 0.09),
              few,
              pass);
    };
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
    Interval band = new Deviation(shares, FitSettings.builder(3).build()).bands().tolerated();
    for (double share = 0.0005; share < 0.3; share += 0.001) {
      assertEquals(
          share > band.low() && share < band.high(),
          new Case().shares(share, 1e-9).findings().isEmpty(),
          "" + share);
    }
  }

  @Test
  void sharesThatAreFarOffFailIfSignificantAndNeverPass() {
    assertEquals("FAIL too_many_large_clusters", new Case().shares(0.3, 1e-6).verdict());
    assertEquals("FAIL too_few_large_clusters", new Case().shares(0.002, 1e-6).verdict());
    Finding unsure = new Case().shares(0.3, 0.2).findings().get(0);
    assertEquals(Reason.SHARES_UNCERTAIN, unsure.reason());
    assertTrue(unsure.sentence().contains("more reads"));
  }

  @Property(tries = 300, seed = "1")
  void aMessageNeverContradictsItsReasonCode(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Either the multi-strand share or that of over two strands is past its tolerance.
    boolean inOverTwo = random.nextBoolean();
    double off = random.nextDouble(0.07, 0.19);
    boolean above = random.nextBoolean();
    Case library =
        new Case().shares(inOverTwo ? random.nextDouble(0.5) : above ? 0.3 + off : 0.2 - off, 1e-9);
    library.healthy = new Interval(0.25, 0.2, 0.3);
    library.overTwo = random.nextDouble(library.share);
    library.healthyOverTwo =
        inOverTwo ? library.overTwo + (library.overTwo > off ? -off : off) : random.nextDouble(0.2);

    Finding finding = library.findings().get(0);

    Matcher shares = SHARES.matcher(finding.sentence());
    assertTrue(shares.find());
    double excess = Double.parseDouble(shares.group(1)) - Double.parseDouble(shares.group(2));
    assertTrue(
        finding.reason() == Reason.TOO_MANY_LARGE_CLUSTERS ? excess > 0 : excess < 0,
        finding.toString());
  }

  @Test
  void aDeviationThatLeavesConsensusReadsValidDoesNotOrderANewLibrary() {
    for (Reason reason :
        List.of(Reason.TOO_MANY_LARGE_CLUSTERS, Reason.UNEXPLAINED_FAMILY_SIZES, Reason.NO_PEAK)) {
      assertFalse(reason.advice().contains("redo"), reason.advice());
    }
  }
}
