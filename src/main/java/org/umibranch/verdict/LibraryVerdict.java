package org.umibranch.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.umibranch.checks.ReadingFindings;
import org.umibranch.estimate.LibraryEstimate;
import org.umibranch.estimate.Recovery.NoData;
import org.umibranch.estimate.Recovery.Recovered;
import org.umibranch.estimate.TargetEstimate;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Reason;

/** Judges a library and each of its targets. It is a pure function of the estimate. */
final class LibraryVerdict {
  private static final Set<Reason> SET_ASIDE =
      Set.of(
          Reason.MANY_RECORDS_UNUSABLE, Reason.MANY_READS_OFF_TARGET, Reason.LOW_MAPPING_QUALITY);
  private static final Set<Reason> TOO_FEW_READS =
      Set.of(Reason.TOO_SHALLOW, Reason.TOO_FEW_FAMILIES);

  private final LibraryEstimate estimate;
  private final FitSettings settings;
  private final List<Finding> ofReading;
  private final List<Finding> voiding;

  private final List<TargetFindings> targets;
  private final TargetFindings whole;

  LibraryVerdict(LibraryEstimate estimate) {
    this.estimate = estimate;
    settings = estimate.settings();
    ofReading = ReadingFindings.of(estimate.library(), settings);
    voiding = ofReading.stream().filter(ReadingFindings::voidsTheFit).toList();
    long judged =
        estimate.targets().stream()
            .filter(t -> !estimate.isWeak(t) && !(t.recovery() instanceof NoData))
            .count();
    TargetVerdict verdict = sharedBy(TargetVerdict.testsAmong(judged));
    List<TargetFindings> each = estimate.targets().stream().map(t -> target(t, verdict)).toList();
    TargetFindings all = misread() ? withheld(estimate.whole(), ofReading) : pooled(each);
    boolean hint = BothPrimersHint.applies(estimate, all);
    targets = hint ? each.stream().map(BothPrimersHint::hinted).toList() : each;
    whole = hint ? BothPrimersHint.hinted(all) : all;
  }

  /** In the library's order. */
  List<TargetFindings> targets() {
    return targets;
  }

  TargetFindings whole() {
    return whole;
  }

  /** Whether the reads were misunderstood, so that the families stand for nothing. */
  boolean misread() {
    return !voiding.isEmpty();
  }

  private TargetVerdict sharedBy(int tests) {
    return new TargetVerdict(settings, estimate.priors(), estimate.smallest(), tests);
  }

  private TargetFindings target(TargetEstimate target, TargetVerdict verdict) {
    return misread()
        ? withheld(target, voiding)
        : new TargetFindings(
            target,
            ReadingFindings.ofTarget(estimate.library(), target.target().name())
                .map(List::of)
                .orElseGet(() -> verdict.ofTarget(target, estimate.isWeak(target))),
            verdict.passMessage(target));
  }

  /** Reads that were misunderstood say nothing of the barcoding. */
  private static TargetFindings withheld(TargetEstimate misread, List<Finding> findings) {
    return new TargetFindings(misread.withoutFit(), findings, "");
  }

  private TargetFindings pooled(List<TargetFindings> each) {
    TargetEstimate all = estimate.whole();
    TargetVerdict verdict = sharedBy(1);
    List<Finding> findings = new ArrayList<>(ofReading);
    SideFindings.filtered(estimate.statedSmallest(), estimate.smallest()).ifPresent(findings::add);
    String passMessage = verdict.passMessage(all);
    if (all.target().sizes().reads() == 0) {
      findings.addAll(verdict.findings(all));
    } else {
      Map<Boolean, List<TargetFindings>> weak =
          each.stream()
              .collect(Collectors.partitioningBy(target -> estimate.isWeak(target.estimate())));
      // A weak target that nobody listed may be a stray pile of reads, and no amplicon at all.
      List<TargetFindings> listed =
          estimate.library().signs().targetsGiven() ? weak.get(true) : List.of();
      PanelVerdict panel = new PanelVerdict(weak.get(false), listed, estimate.outlying());
      findings.addAll(
          panel.findings(
              all.recovered().isPresent() ? verdict.findings(all) : List.of(), ofReading));
      passMessage += panel.notes();
    }
    return withAdviceOnReads(
        new TargetFindings(all, withoutAdviceToSequence(findings), passMessage), each);
  }

  /** One target's need says little of the library's, so only the whole gets such advice. */
  private TargetFindings withAdviceOnReads(TargetFindings all, List<TargetFindings> each) {
    List<Finding> findings = new ArrayList<>(all.findings());
    for (int at = 0; at < findings.size(); at++) {
      Finding lack = findings.get(at);
      if (TOO_FEW_READS.contains(lack.reason())) {
        String advice =
            ReadsToJudge.of(
                    each.stream()
                        .filter(one -> !estimate.isWeak(one.estimate()))
                        .map(LibraryVerdict::member)
                        .toList(),
                    settings.barcoding().umis().oneStrandEach())
                .sentence(estimate.library().sequencedReads());
        findings.set(
            at, new Finding(lack.severity(), lack.reason(), lack.sentence() + " " + advice));
        break;
      }
    }
    return all.with(findings);
  }

  private static ReadsToJudge.Member member(TargetFindings target) {
    Optional<ReadFigures> figures = target.estimate().recovered().map(Recovered::figures);
    return new ReadsToJudge.Member(
        (double) target.sizes().reads(),
        (double) target.sizes().families(),
        target.estimate().recovery() instanceof NoData missing
            ? missing.depth()
            : figures.map(found -> found.depth().estimate()).orElse(Double.NaN),
        figures.map(found -> found.clusters().estimate()).orElse(Double.NaN),
        target.reasons().anyMatch(Reason.TOO_SHALLOW::equals));
  }

  /** Where many reads were set aside, the cure for too few is to read those rightly. */
  private static List<Finding> withoutAdviceToSequence(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>(findings);
    if (findings.stream().noneMatch(finding -> SET_ASIDE.contains(finding.reason()))
        || !kept.removeIf(finding -> TOO_FEW_READS.contains(finding.reason()))) {
      return findings;
    }
    String rest = " The reads that are left are too few for a verdict.";
    kept.replaceAll(
        finding ->
            SET_ASIDE.contains(finding.reason())
                ? new Finding(finding.severity(), finding.reason(), finding.sentence() + rest)
                : finding);
    return kept;
  }
}
