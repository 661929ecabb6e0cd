package org.umibranch.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.umibranch.estimate.Estimate;
import org.umibranch.estimate.Outcome.NoData;
import org.umibranch.estimate.Outcome.Recovered;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitIntervals;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.RateEstimate;
import org.umibranch.fit.Verdict;

/** Puts an estimate and its findings into the form that the reports and the Java API take. */
final class Assessments {
  private Assessments() {}

  static Assessment of(
      String name,
      Estimate estimate,
      List<Finding> found,
      String passMessage,
      FitSettings settings) {
    List<Finding> findings = worstFirst(found);
    boolean deviates = findings.stream().map(Finding::reason).anyMatch(Deviation.REASONS::contains);
    return new Assessment(
        name,
        findings.isEmpty() ? Verdict.PASS : findings.get(0).severity(),
        findings,
        findings.isEmpty() ? passMessage : message(findings),
        estimate.target().sizes(),
        estimate.outcome() instanceof Recovered recovered
            ? figures(recovered, estimate.chi2PerDf(), copies(recovered, deviates, settings))
            : unrecovered(estimate),
        estimate.curve(),
        estimate.shares(),
        estimate.recovered().map(Recovered::rates).orElseGet(RateEstimate::unknown));
  }

  /** The same assessment with other findings, of which there is at least one. */
  static Assessment withFindings(Assessment old, List<Finding> found) {
    List<Finding> findings = worstFirst(found);
    return new Assessment(
        old.target(),
        findings.get(0).severity(),
        findings,
        message(findings),
        old.sizes(),
        old.figures(),
        old.curve(),
        old.shares(),
        old.rates(),
        old.molecules());
  }

  /** Keeps the gravest finding of each reason. */
  private static List<Finding> worstFirst(List<Finding> found) {
    List<Finding> all = new ArrayList<>(found);
    all.sort(Comparator.comparing(Finding::severity).reversed().thenComparing(Finding::reason));
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : all) {
      if (findings.stream().noneMatch(kept -> kept.reason() == finding.reason())) {
        findings.add(finding);
      }
    }
    return findings;
  }

  private static Interval copies(Recovered found, boolean deviates, FitSettings settings) {
    if (settings.inputCopies().isPresent()) {
      return new Interval(settings.inputCopies().getAsDouble(), Double.NaN, Double.NaN);
    }
    return deviates ? Interval.UNKNOWN : found.copies();
  }

  private static FitFigures figures(Recovered found, double chi2PerDf, Interval copies) {
    ReadFigures read = found.figures();
    return new FitFigures(
        read.clusters().estimate(),
        read.depth().estimate(),
        read.efficiency(),
        read.clusterReadShare(),
        chi2PerDf,
        found.shares().pValue(),
        found.shares().distance(),
        copies,
        read.spread(),
        new FitIntervals(
            read.clusters(),
            read.depth(),
            found.shares().multiStrandShare(),
            read.firstEfficiency()));
  }

  private static FitFigures unrecovered(Estimate estimate) {
    double unknown = Double.NaN;
    double depth = estimate.outcome() instanceof NoData missing ? missing.depth() : unknown;
    return new FitFigures(
        unknown, depth, unknown, unknown, estimate.chi2PerDf(), unknown, unknown, Interval.UNKNOWN);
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
