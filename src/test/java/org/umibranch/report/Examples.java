package org.umibranch.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitIntervals;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Observation;
import org.umibranch.fit.RateEstimate;
import org.umibranch.fit.Reason;
import org.umibranch.fit.ShareBands;
import org.umibranch.fit.Verdict;

/** Assessments made by hand, so that the reports are tested apart from the fit. */
public final class Examples {
  /** Each target has 145 families and 1,720 reads. */
  private static final FamilySizes SIZES =
      FamilySizes.builder().add(1, 70).add(10, 15).add(20, 45).add(40, 15).build();

  private static final double NAN = Double.NaN;

  private static final Molecules MOLECULES =
      new Molecules(
          75,
          new Interval(40, 30, 55),
          0.095,
          List.of(
              new Molecules.AtReads(1, 1720, 145, 75, 60, 40, 30, 55, 0.095, 0.25),
              new Molecules.AtReads(2, 3440, 200, 100, 66, 43, 32, 66, 0.089, 0.19)),
          List.of(
              new Molecules.AtCutoff(1, 145, 0.45, 0.99, 42, 31, 60, 0.092, 0.21),
              new Molecules.AtCutoff(3, 75, 0.8, 0.9, 40, 30, 55, 0.095, 0.25)),
          new Molecules.Basis(62, 0.9, 14, 1.3),
          0.25);

  private Examples() {}

  /**
   * A t = 3 library with targets amp1, amp2 and so on, one off-target region, and the worst
   * verdict.
   */
  public static LibraryAssessment library(String sample, Verdict... targetVerdicts) {
    List<Assessment> targets = new ArrayList<>();
    for (Verdict verdict : targetVerdicts) {
      targets.add(target("amp" + (targets.size() + 1), verdict, SIZES));
    }
    return library(sample, targets);
  }

  static LibraryAssessment library(String sample, List<Assessment> targets) {
    List<Target> regions = new ArrayList<>();
    targets.forEach(target -> regions.add(new Target(target.target(), true, target.sizes(), 0)));
    regions.add(new Target("chr9:500", false, FamilySizes.builder().add(3, 2).build(), 0));
    long reads = targets.stream().mapToLong(target -> target.sizes().reads()).sum();
    Library library =
        new Library(
            sample,
            regions,
            new Fates(Map.of(Fate.COUNTED, reads, Fate.OFF_TARGET, 6L)),
            1,
            List.of(new Library.Setting("UMI source", "tag RX")));
    Verdict worst = targets.stream().map(Assessment::verdict).max(Verdict::compareTo).orElseThrow();
    return new LibraryAssessment(
        library,
        FitSettings.builder(3).transfer(1.0 / 3).build(),
        Observation.READS,
        target(Target.ALL, worst, library.pooledSizes()),
        targets,
        Set.of(),
        new ShareBands(
            new Interval(0.07, 0.04, 0.091),
            new Interval(Double.NaN, 0.02, 0.151),
            new Interval(Double.NaN, 2.0 / 3, 0.871)));
  }

  /** No reads, and every figure unknown. */
  public static LibraryAssessment empty(String sample) {
    Interval unknown = Interval.UNKNOWN;
    return new LibraryAssessment(
        new Library(sample, List.of(), new Fates(Map.of()), 1, List.of()),
        FitSettings.builder(3).build(),
        Observation.AUTO,
        new Assessment(
            Target.ALL,
            Verdict.INCONCLUSIVE,
            List.of(new Finding(Verdict.INCONCLUSIVE, Reason.NO_READS, "There are no reads.")),
            "There are no reads.",
            FamilySizes.builder().build(),
            FitFigures.UNKNOWN,
            FittedCurve.NONE,
            List.of(new ClusterShare(1, false, NAN, unknown, NAN, unknown, 0.5, unknown, NAN)),
            Arrays.stream(RateEstimate.Rate.values())
                .map(rate -> new RateEstimate(rate, unknown, RateEstimate.Support.BOUNDS))
                .toList()),
        List.of());
  }

  static Assessment target(String name, Verdict verdict, FamilySizes sizes) {
    boolean passed = verdict == Verdict.PASS;
    return new Assessment(
        name,
        verdict,
        passed
            ? List.of()
            : List.of(
                new Finding(verdict, Reason.TOO_FEW_LARGE_CLUSTERS, "Too few have 2 strands.")),
        passed ? "As predicted." : "Too few have 2 strands, \"weak\" PCR.",
        sizes,
        new FitFigures(
            12345678.9,
            20.5,
            0.88,
            0.625,
            1.25,
            passed ? 0.4 : 1.5e-30,
            1.0 / 60,
            new Interval(1500, 1200, Double.POSITIVE_INFINITY),
            0.13,
            new FitIntervals(
                new Interval(12345678.9, 1e7, 2e7),
                new Interval(20.5, 19, 22),
                new Interval(0.07, 0.05, 0.1),
                new Interval(0.6, 0.5, 0.75))),
        size ->
            size < 2
                ? Optional.empty()
                : Optional.of(new FittedCurve.Point(400.0 / size, 40.0 / size, 0)),
        List.of(
            new ClusterShare(
                1,
                false,
                0.48,
                new Interval(0.7, 0.6, 0.8),
                2.0 / 3,
                new Interval(0.667, 0.65, 0.68),
                0.5,
                new Interval(0.93, 0.91, 0.95),
                10.0 / 11),
            new ClusterShare(
                2,
                true,
                0.52,
                new Interval(0.3, 0.2, 0.4),
                1.0 / 3,
                new Interval(0.333, 0.32, 0.35),
                0.5,
                new Interval(0.07, 0.05, 0.09),
                1.0 / 11)),
        List.of(
            new RateEstimate(
                RateEstimate.Rate.R1, new Interval(0.43, 0.01, 1), RateEstimate.Support.BOUNDS),
            new RateEstimate(
                RateEstimate.Rate.COMMON,
                new Interval(0.87, 0.79, 0.94),
                RateEstimate.Support.DATA)),
        MOLECULES);
  }
}
