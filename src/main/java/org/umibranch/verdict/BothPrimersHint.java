package org.umibranch.verdict;

import org.umibranch.constants.Threshold;
import org.umibranch.estimate.LibraryEstimate;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;

/** Names UMIs on both primers as the cause, where they explain why no cluster has two strands. */
final class BothPrimersHint {

  private static final Finding HINT =
      new Finding(
          Verdict.WARN,
          Reason.BOTH_PRIMERS_NOT_STATED,
          "The UMI has two parts, and next to no cluster has more than one strand. No --umis was"
              + " given, and --umis both-primers would fit.");

  private BothPrimersHint() {}

  /** Takes the judgement on the whole library. */
  static boolean applies(LibraryEstimate library, TargetFindings whole) {
    return !library.settings().umisStated()
        && library.library().signs().twoPartUmis()
        && whole
            .estimate()
            .recovered()
            .filter(
                found -> found.shares().multiStrandShare().low() <= Threshold.ONE_STRAND.value())
            .isPresent()
        && whole.findings().stream().anyMatch(BothPrimersHint::explained);
  }

  static TargetFindings hinted(TargetFindings judged) {
    return judged.with(
        judged.findings().stream().map(each -> explained(each) ? HINT : each).toList());
  }

  private static boolean explained(Finding finding) {
    return finding.reason() == Reason.TOO_FEW_LARGE_CLUSTERS
        || finding.reason() == Reason.TRANSFER_NOT_STATED;
  }
}
