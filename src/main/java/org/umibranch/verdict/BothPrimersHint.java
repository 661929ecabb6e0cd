package org.umibranch.verdict;

import java.util.List;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;

/** Names UMIs on both primers as the cause, where they explain why no cluster has two strands. */
public final class BothPrimersHint {
  /** Real libraries with one strand per UMI show a multi-strand share of up to this. */
  private static final double ONE_STRAND = 0.03;

  private static final Finding HINT =
      new Finding(
          Verdict.WARN,
          Reason.BOTH_PRIMERS_NOT_STATED,
          "The UMI has two parts, and next to no cluster has more than one strand. No --umis was"
              + " given, and --umis both-primers would fit.");

  private BothPrimersHint() {}

  public static LibraryAssessment apply(LibraryAssessment judged) {
    boolean applies =
        !judged.settings().umisStated()
            && judged.library().signs().twoPartUmis()
            && judged.whole().figures().intervals().multiStrandShare().low() <= ONE_STRAND
            && judged.whole().findings().stream().anyMatch(BothPrimersHint::explained);
    return applies
        ? judged.with(
            hinted(judged.whole()), judged.targets().stream().map(BothPrimersHint::hinted).toList())
        : judged;
  }

  private static Assessment hinted(Assessment assessment) {
    List<Finding> findings =
        assessment.findings().stream().map(each -> explained(each) ? HINT : each).toList();
    return findings.isEmpty() ? assessment : Assessments.withFindings(assessment, findings);
  }

  private static boolean explained(Finding finding) {
    return finding.reason() == Reason.TOO_FEW_LARGE_CLUSTERS
        || finding.reason() == Reason.TRANSFER_NOT_STATED;
  }
}
