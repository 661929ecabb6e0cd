package org.umibranch.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.umibranch.estimate.Estimate;
import org.umibranch.estimate.LibraryEstimate;
import org.umibranch.estimate.Outcome.NoData;
import org.umibranch.family.Target;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Reason;

/** Judges a library and each of its targets. It is a pure function of its two arguments. */
public final class LibraryVerdict {
  private static final Set<Reason> SET_ASIDE =
      Set.of(Reason.MANY_RECORDS_UNUSABLE, Reason.MANY_READS_OFF_TARGET);
  private static final Set<Reason> TOO_FEW_READS =
      Set.of(Reason.TOO_SHALLOW, Reason.TOO_FEW_FAMILIES);

  private final LibraryEstimate estimate;
  private final FitSettings settings;
  private final Thresholds thresholds;
  private final List<Finding> ofReading;
  private final List<Finding> voiding;

  private LibraryVerdict(LibraryEstimate estimate, Thresholds thresholds) {
    this.estimate = estimate;
    this.thresholds = thresholds;
    settings = estimate.settings();
    ofReading = ReadingFindings.of(estimate.library(), settings);
    voiding = ofReading.stream().filter(ReadingFindings::voidsTheFit).toList();
  }

  public static LibraryAssessment of(LibraryEstimate estimate, Thresholds thresholds) {
    return new LibraryVerdict(estimate, thresholds).assess();
  }

  private LibraryAssessment assess() {
    long judged = estimate.targets().stream().filter(t -> !(t.outcome() instanceof NoData)).count();
    TargetVerdict verdict = sharedBy(thresholds.tests(judged));
    List<Assessment> targets = estimate.targets().stream().map(t -> target(t, verdict)).toList();
    return new LibraryAssessment(
        estimate.library(),
        settings,
        estimate.observation(),
        voiding.isEmpty() ? whole(targets) : withheld(Target.ALL, estimate.whole(), ofReading),
        targets.stream().filter(target -> !target.target().equals(Target.ALL)).toList());
  }

  private TargetVerdict sharedBy(int tests) {
    return new TargetVerdict(settings, thresholds, estimate.smallest(), tests);
  }

  private Assessment target(Estimate target, TargetVerdict verdict) {
    String name = target.target().name();
    return voiding.isEmpty()
        ? Assessments.of(
            name, target, verdict.findings(target), verdict.passMessage(target), settings)
        : withheld(name, target, voiding);
  }

  /** Reads that were misunderstood say nothing of the barcoding. */
  private Assessment withheld(String name, Estimate misread, List<Finding> findings) {
    return Assessments.of(name, misread.withoutFit(), findings, "", settings);
  }

  private Assessment whole(List<Assessment> targets) {
    Estimate whole = estimate.whole();
    TargetVerdict verdict = sharedBy(1);
    List<Finding> findings = new ArrayList<>(ofReading);
    SideFindings.filtered(estimate.statedSmallest(), estimate.smallest()).ifPresent(findings::add);
    String passMessage = verdict.passMessage(whole);
    if (targets.size() <= 1 || whole.target().sizes().reads() == 0) {
      findings.addAll(verdict.findings(whole));
    } else {
      PanelVerdict panel = new PanelVerdict(targets, estimate.outlying());
      findings.addAll(
          panel.findings(whole.recovered().isPresent() ? verdict.findings(whole) : List.of()));
      passMessage += panel.notes();
    }
    return Assessments.of(
        Target.ALL, whole, withoutAdviceToSequence(findings), passMessage, settings);
  }

  /** Where many reads were set aside, the cure for too few is to read those rightly. */
  private static List<Finding> withoutAdviceToSequence(List<Finding> findings) {
    List<Finding> kept = new ArrayList<>(findings);
    if (findings.stream().noneMatch(finding -> SET_ASIDE.contains(finding.reason()))
        || !kept.removeIf(finding -> TOO_FEW_READS.contains(finding.reason()))) {
      return findings;
    }
    String rest = " The reads that are left are too few to judge the barcoding.";
    kept.replaceAll(
        finding ->
            SET_ASIDE.contains(finding.reason())
                ? new Finding(finding.severity(), finding.reason(), finding.sentence() + rest)
                : finding);
    return kept;
  }
}
