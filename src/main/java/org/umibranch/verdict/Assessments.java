package org.umibranch.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.umibranch.estimate.LibraryEstimate;
import org.umibranch.estimate.Recovery.NoData;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.TargetEstimate;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitIntervals;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.RateEstimate;
import org.umibranch.fit.ShareBands;
import org.umibranch.model.Umis;
import org.umibranch.molecules.MoleculeCounter;
import org.umibranch.molecules.Premises;
import org.umibranch.molecules.TargetCount;
import org.umibranch.parallel.ParallelJobs;

/** Builds a library's result, once its findings and its molecules are known. */
public final class Assessments {
  private Assessments() {}

  /** The result is the same on any number of threads. */
  public static LibraryAssessment of(LibraryEstimate estimate, int threads) {
    FitSettings settings = estimate.settings();
    LibraryVerdict judged = new LibraryVerdict(estimate);
    MoleculeCounter counter = new MoleculeCounter(estimate);
    List<TargetCount> counts = count(judged, counter, threads);
    TooFewMolecules tooFew = new TooFewMolecules(settings.minMolecules().orElse(0));
    // A control's molecules are counted as any library's, but it is judged on being empty.
    UnaryOperator<TargetFindings> last =
        settings.control()
            ? ControlVerdict.of(judged.whole().sizes(), settings)::judge
            : UnaryOperator.identity();
    List<Assessment> targets = new ArrayList<>();
    Map<String, Molecules> byName = new LinkedHashMap<>();
    for (int i = 0; i < counts.size(); i++) {
      TargetFindings target = judged.targets().get(i);
      Molecules molecules = counts.get(i).molecules();
      if (!target.estimate().target().unsplit()) {
        targets.add(
            of(last.apply(target.plus(tooFew.atTarget(molecules))), counts.get(i), settings));
        byName.put(target.name(), molecules);
      }
    }
    TargetCount total =
        counts.isEmpty() ? count(judged, counter, judged.whole()) : counter.whole(counts);
    TargetFindings whole =
        judged
            .whole()
            .plus(targets.isEmpty() ? tooFew.atTarget(total.molecules()) : tooFew.inPanel(byName));
    Assessment all = of(last.apply(whole), total, settings);
    List<String> notes = new ArrayList<>(estimate.library().signs().assumptions());
    new YieldFindings(settings, estimate.priors())
        .cap(targets.isEmpty() ? List.of(all) : targets)
        .ifPresent(notes::add);
    return new LibraryAssessment(
        estimate.library(),
        settings,
        estimate.observation(),
        all.withNotes(notes),
        targets,
        estimate.weak(),
        whole
            .estimate()
            .recovered()
            .map(found -> new Deviation(found.shares(), settings).bands())
            .orElse(ShareBands.UNKNOWN));
  }

  private static Assessment of(TargetFindings judged, TargetCount count, FitSettings settings) {
    TargetEstimate estimate = judged.estimate();
    Interval copies =
        settings.inputCopies().isPresent()
            ? new Interval(settings.inputCopies().getAsDouble(), Double.NaN, Double.NaN)
            : count.copies();
    String message =
        judged.findings().isEmpty()
            ? judged.passMessage()
            : message(judged.findings(), settings.barcoding().umis());
    return new Assessment(
        judged.name(),
        judged.verdict(),
        judged.findings(),
        message,
        judged.sizes(),
        estimate.recovery() instanceof Recovered recovered
            ? figures(
                recovered,
                estimate.chi2PerDf(),
                copies,
                !settings.barcoding().umis().oneStrandEach())
            : unrecovered(estimate),
        estimate.curve(),
        estimate.shares(),
        estimate.recovered().map(Recovered::rates).orElseGet(RateEstimate::unknown),
        count.molecules());
  }

  private static List<TargetCount> count(
      LibraryVerdict judged, MoleculeCounter counter, int threads) {
    List<TargetFindings> targets = judged.targets();
    try (ParallelJobs jobs = new ParallelJobs(threads)) {
      return jobs.map(targets.size(), i -> count(judged, counter, targets.get(i)));
    }
  }

  private static TargetCount count(
      LibraryVerdict judged, MoleculeCounter counter, TargetFindings target) {
    return judged.misread()
        ? counter.none(target.estimate())
        : counter.count(target.estimate(), Premises.of(target.reasons(), judged.whole().reasons()));
  }

  private static FitFigures figures(
      Recovered found, double chi2PerDf, Interval copies, boolean hasShares) {
    ReadFigures read = found.figures();
    return new FitFigures(
        read.clusters().estimate(),
        read.depth().estimate(),
        read.efficiency(),
        read.clusterReadShare(),
        chi2PerDf,
        hasShares ? found.shares().pValue() : Double.NaN,
        hasShares ? found.shares().distance() : Double.NaN,
        copies,
        read.spread(),
        new FitIntervals(
            read.clusters(),
            read.depth(),
            hasShares ? found.shares().multiStrandShare() : Interval.UNKNOWN,
            read.firstEfficiency()));
  }

  private static FitFigures unrecovered(TargetEstimate estimate) {
    double unknown = Double.NaN;
    double depth = estimate.recovery() instanceof NoData missing ? missing.depth() : unknown;
    return new FitFigures(
        unknown, depth, unknown, unknown, estimate.chi2PerDf(), unknown, unknown, Interval.UNKNOWN);
  }

  private static String message(List<Finding> findings, Umis umis) {
    return findings.stream()
        .map(
            finding ->
                finding.sentence() + " Likely causes: " + lowered(finding.reason().causes(umis)))
        .collect(Collectors.joining(" "));
  }

  /** Lowers a sentence's first letter, unless it starts an abbreviation such as UMI. */
  private static String lowered(String sentence) {
    return Character.isUpperCase(sentence.charAt(1))
        ? sentence
        : sentence.substring(0, 1).toLowerCase(Locale.ROOT) + sentence.substring(1);
  }
}
