package org.umibranch.verdict;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.umibranch.estimate.TargetEstimate;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;

/**
 * The findings on one target, or on the whole library.
 *
 * @param findings worst first, and only the gravest of each reason
 * @param passMessage what to say if there are none
 */
record TargetFindings(TargetEstimate estimate, List<Finding> findings, String passMessage) {
  TargetFindings {
    Set<Reason> met = EnumSet.noneOf(Reason.class);
    findings =
        findings.stream()
            .sorted(
                Comparator.comparing(Finding::severity).reversed().thenComparing(Finding::reason))
            .filter(finding -> met.add(finding.reason()))
            .toList();
  }

  String name() {
    return estimate.target().name();
  }

  FamilySizes sizes() {
    return estimate.target().sizes();
  }

  Verdict verdict() {
    return findings.isEmpty() ? Verdict.PASS : findings.get(0).severity();
  }

  Stream<Reason> reasons() {
    return findings.stream().map(Finding::reason);
  }

  TargetFindings with(List<Finding> others) {
    return new TargetFindings(estimate, others, passMessage);
  }

  TargetFindings plus(Optional<Finding> more) {
    return with(Stream.concat(findings.stream(), more.stream()).toList());
  }
}
