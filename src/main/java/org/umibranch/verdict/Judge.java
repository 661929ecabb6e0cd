package org.umibranch.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.umibranch.estimate.Measurement;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.Comparison;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.clusters.InputCopies;
import org.umibranch.estimate.clusters.RateProfile;
import org.umibranch.estimate.clusters.ShareTable;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Rates;
import org.umibranch.text.Figures;

/** Makes the assessment of one target, or of a pool of them, and says only what the data bear. */
record Judge(FitSettings settings, ClusterClasses classes) {
  /** Assesses families whose cluster sizes could not be recovered. */
  Assessment blocked(
      String name, FamilySizes sizes, List<Finding> findings, Optional<Measurement> measured) {
    double unknown = Double.NaN;
    FitFigures figures =
        measured
            .map(
                m ->
                    new FitFigures(
                        unknown,
                        findings.stream().anyMatch(f -> f.reason() == Reason.TOO_SHALLOW)
                            ? m.depth()
                            : unknown,
                        unknown,
                        unknown,
                        m.misfit().perDegree(),
                        unknown,
                        unknown,
                        Interval.UNKNOWN))
            .orElse(FitFigures.UNKNOWN);
    return withFindings(
        new Assessment(
            name,
            Verdict.PASS,
            List.of(),
            "",
            sizes,
            figures,
            measured.map(Measurement::curve).orElse(FittedCurve.NONE),
            new ShareTable(classes, sizes)
                .withoutObserved(
                    measured.map(m -> HealthyRates.of(settings).middle()).or(settings::rates)),
            RateProfile.unknown()),
        findings);
  }

  /**
   * Assesses recovered clusters.
   *
   * @param tests how many such assessments share the library's false-alarm rate
   */
  Assessment measured(String name, FamilySizes sizes, Measurement measured, int tests) {
    Comparison comparison = measured.comparison();
    List<Finding> findings = new ArrayList<>();
    Optional<Finding> deviation = Deviation.of(measured, settings, tests);
    boolean deviates =
        deviation.filter(found -> found.severity().atLeast(Verdict.WARN)).isPresent();
    (deviates ? deviation : obstacles().fewClusters(measured).or(() -> deviation))
        .ifPresent(findings::add);
    SideFindings.jackpots(measured, tests).ifPresent(findings::add);
    if (measured.clusters() >= Obstacles.LEAST_CLUSTERS || tests == 1) {
      SideFindings.fewReadsInClusters(measured).ifPresent(findings::add);
    }
    // The copies rest on the stated protocol, which a deviating library has just contradicted.
    Interval copies = Interval.UNKNOWN;
    if (settings.inputCopies().isPresent()) {
      double stated = settings.inputCopies().getAsDouble();
      copies = new Interval(stated, Double.NaN, Double.NaN);
      if (!deviates) {
        SideFindings.statedCopies(InputCopies.byYield(comparison), stated).ifPresent(findings::add);
      }
    } else if (!deviates) {
      copies = InputCopies.of(comparison);
      SideFindings.underOneCopy(copies).ifPresent(findings::add);
    }
    boolean modelHolds = measured.pValue() >= Measurement.RESTRICTED_HOLDS;
    return withFindings(
        new Assessment(
            name,
            Verdict.PASS,
            List.of(),
            passMessage(comparison),
            sizes,
            new FitFigures(
                measured.clusters(),
                measured.depth(),
                measured.adapterEfficiency(),
                measured.clusterReadShare(),
                measured.misfit().perDegree(),
                measured.pValue(),
                comparison.distance(),
                copies),
            measured.curve(),
            new ShareTable(classes, sizes).of(comparison, modelHolds, settings.seed()),
            RateProfile.of(comparison, settings.inputCopies())),
        findings);
  }

  Obstacles obstacles() {
    return new Obstacles(settings, classes);
  }

  private String passMessage(Comparison comparison) {
    HealthyRates healthy = HealthyRates.of(settings);
    double observed = comparison.observedLargeShare();
    double lowest = largeShare(healthy.lowest());
    double highest = largeShare(healthy.highest());
    String from = Figures.roughPercent(lowest);
    String to = Figures.roughPercent(highest);
    String range = from.equals(to) ? from : from + " to " + to;
    String relation = observed > lowest && observed < highest ? "within" : "close enough to";
    return "The cluster sizes fit "
        + Figures.protocol(settings.cycles(), settings.transfer())
        + ": about "
        + Figures.roughPercent(observed)
        + " of the clusters hold more than one strand, "
        + (range.equals(Figures.roughPercent(observed))
            ? "as"
            : relation + " the " + range + " that")
        + " healthy rates give.";
  }

  private double largeShare(Rates rates) {
    return 1 - Vectors.shares(classes.transferred(rates))[0];
  }

  /** Adds findings whose reasons are new or graver, and derives the verdict and the message. */
  static Assessment withFindings(Assessment base, List<Finding> more) {
    List<Finding> all = new ArrayList<>(base.findings());
    all.addAll(more);
    all.sort(Comparator.comparing(Finding::severity).reversed().thenComparing(Finding::reason));
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : all) {
      if (findings.stream().noneMatch(kept -> kept.reason() == finding.reason())) {
        findings.add(finding);
      }
    }
    return findings.isEmpty()
        ? base
        : relabelled(base, base.target(), findings, message(findings), base.curve());
  }

  static Assessment relabelled(
      Assessment base, String name, List<Finding> findings, String message, FittedCurve curve) {
    return new Assessment(
        name,
        findings.isEmpty() ? Verdict.PASS : findings.get(0).severity(),
        findings,
        message,
        base.sizes(),
        base.figures(),
        curve,
        base.shares(),
        base.rates());
  }

  private static String message(List<Finding> findings) {
    return findings.stream()
        .map(
            finding -> finding.sentence() + " Likely causes: " + lowered(finding.reason().causes()))
        .collect(Collectors.joining(" "));
  }

  /** Lowers a sentence's first letter, unless it starts an abbreviation such as UMI. */
  private static String lowered(String sentence) {
    return Character.isUpperCase(sentence.charAt(1))
        ? sentence
        : sentence.substring(0, 1).toLowerCase(Locale.ROOT) + sentence.substring(1);
  }
}
