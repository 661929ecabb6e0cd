package org.umibranch.verdict;

import static org.umibranch.text.Figures.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;

/**
 * What a panel's targets add to the findings on their pool. Targets count by their families, so
 * those with next to no reads neither outvote nor dilute the rest.
 *
 * @param outlying the targets whose shares differ from the others, and were not pooled
 */
record PanelVerdict(List<Assessment> targets, List<String> outlying) {
  private static final int MOST_NAMED = 3;

  /** Takes the pool's own findings, and gives them with those of the targets. */
  List<Finding> findings(List<Finding> ofPool) {
    List<Finding> findings = new ArrayList<>(ofPool);
    for (Reason reason : Reason.values()) {
      if (ofPool.stream().noneMatch(own -> own.reason() == reason)) {
        shared(reason).ifPresent(findings::add);
      }
    }
    if (faultIsLocal()) {
      findings.removeIf(finding -> Deviation.REASONS.contains(finding.reason()));
    }
    List<Reason> known = findings.stream().map(Finding::reason).toList();
    List<Assessment> others =
        where(t -> t.verdict().atLeast(Verdict.WARN) && !sharesTheFault(t, known));
    if (!others.isEmpty()) {
      findings.add(new Finding(Verdict.WARN, Reason.SOME_TARGETS_FLAGGED, flagged(others)));
    }
    List<Assessment> unjudged = unjudged();
    if (holdMost(unjudged) || unjudged.size() == targets.size()) {
      Finding typical = worst(typical(unjudged));
      findings.add(
          new Finding(
              Verdict.INCONCLUSIVE,
              typical.reason(),
              ofAll(unjudged) + " cannot be judged. At a typical one: " + typical.sentence()));
    }
    return findings;
  }

  /** Where as many targets pass apart from the pool as are in it, the barcoding as such worked. */
  private boolean faultIsLocal() {
    List<Assessment> pooled =
        where(t -> Double.isFinite(t.figures().pValue()) && !outlying.contains(t.target()));
    return pooled.stream().anyMatch(t -> t.verdict().atLeast(Verdict.WARN))
        && where(t -> t.verdict() == Verdict.PASS && outlying.contains(t.target())).size()
            >= pooled.size();
  }

  /** A small target can show the library's fault in the shares with the wrong direction. */
  private boolean sharesTheFault(Assessment target, List<Reason> ofLibrary) {
    Reason own = worst(target).reason();
    return ofLibrary.contains(own)
        || (Deviation.REASONS.contains(own)
            && ofLibrary.stream().anyMatch(Deviation.REASONS::contains)
            && !outlying.contains(target.target()));
  }

  /** A WARN or a FAIL at targets that hold most of the families is the library's. */
  private Optional<Finding> shared(Reason reason) {
    List<Assessment> alike = where(target -> flag(target, reason).isPresent());
    if (!holdMost(alike)) {
      return Optional.empty();
    }
    Assessment typical = typical(alike);
    return flag(typical, reason)
        .map(
            flag ->
                new Finding(
                    flag.severity(),
                    reason,
                    "At " + ofAll(alike) + ", as at " + typical.target() + ": " + flag.sentence()));
  }

  /** What a PASS leaves out, as sentences to follow it. */
  String notes() {
    List<Assessment> unjudged = unjudged();
    return (unjudged.isEmpty() ? "" : " " + ofAll(unjudged) + " had too little data to take part.")
        + (outlying.isEmpty()
            ? ""
            : " Left out of the library's shares for differing from the other targets: "
                + named(outlying));
  }

  private String flagged(List<Assessment> flagged) {
    return "Flagged at "
        + ofAll(flagged)
        + ": "
        + named(
            flagged.stream()
                .sorted(Comparator.comparing(Assessment::verdict).reversed())
                .map(t -> t.target() + " (" + t.verdict() + ", " + worst(t).reason().code() + ")")
                .toList());
  }

  private static String named(List<String> names) {
    int unnamed = names.size() - MOST_NAMED;
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (unnamed > 0 ? " and " + count(unnamed) + " more." : ".");
  }

  private String ofAll(List<Assessment> some) {
    return count(some.size()) + " of " + count(targets.size()) + " targets";
  }

  private List<Assessment> unjudged() {
    return where(t -> t.verdict() == Verdict.INCONCLUSIVE && Double.isNaN(t.figures().pValue()));
  }

  private List<Assessment> where(Predicate<Assessment> test) {
    return targets.stream().filter(test).toList();
  }

  private boolean holdMost(List<Assessment> some) {
    return 2 * families(some) > families(targets);
  }

  /** The target of the median family, with the targets in the order of their reads. */
  private static Assessment typical(List<Assessment> some) {
    double left = families(some) / 2;
    List<Assessment> sorted =
        some.stream().sorted(Comparator.comparingLong(target -> target.sizes().reads())).toList();
    int at = 0;
    while (at < sorted.size() - 1 && left > (double) sorted.get(at).sizes().families()) {
      left -= (double) sorted.get(at++).sizes().families();
    }
    return sorted.get(at);
  }

  private static double families(List<Assessment> some) {
    return some.stream().mapToDouble(target -> (double) target.sizes().families()).sum();
  }

  private static Optional<Finding> flag(Assessment target, Reason reason) {
    return target.findings().stream()
        .filter(finding -> finding.reason() == reason && finding.severity().atLeast(Verdict.WARN))
        .findFirst();
  }

  private static Finding worst(Assessment target) {
    return target.findings().get(0);
  }
}
