package org.umibranch.verdict;

import static org.umibranch.text.Figures.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/**
 * What a panel's targets add to the findings on their pool. Targets count by their families.
 *
 * @param targets the members, which speak for the library
 * @param weak the weak targets that the user listed, whose flags are passed on
 * @param outlying the members whose shares differ from the others, and were not pooled
 */
record PanelVerdict(
    List<TargetFindings> targets, List<TargetFindings> weak, List<String> outlying) {
  private static final int MOST_NAMED = 3;

  /**
   * Takes the pool's own findings, and gives them with those of the targets.
   *
   * @param ofReading the library's findings on reading, which need not be repeated for a target
   */
  List<Finding> findings(List<Finding> ofPool, List<Finding> ofReading) {
    List<Finding> findings =
        new ArrayList<>(targets.size() == 1 ? targets.get(0).findings() : ofPool);
    for (Reason reason : Reason.values()) {
      if (findings.stream().noneMatch(own -> own.reason() == reason)) {
        shared(reason).ifPresent(findings::add);
      }
    }

    List<Reason> known =
        Stream.concat(findings.stream(), ofReading.stream()).map(Finding::reason).toList();
    List<TargetFindings> others =
        Stream.concat(targets.stream(), weak.stream())
            .filter(t -> t.verdict().atLeast(Verdict.WARN) && !sharesTheFault(t, known))
            .toList();
    if (!others.isEmpty()) {
      findings.add(new Finding(Verdict.WARN, Reason.SOME_TARGETS_FLAGGED, flagged(others)));
    }
    List<TargetFindings> unjudged = unjudged();
    if (targets.size() > 1 && holdMost(unjudged)) {
      Finding typical = worst(typical(unjudged));
      findings.add(
          new Finding(
              Verdict.INCONCLUSIVE,
              typical.reason(),
              ofAll(unjudged) + " cannot be judged. At a typical one: " + typical.sentence()));
    }
    return findings;
  }

  /** A small target can show the library's fault in the shares with the wrong direction. */
  private boolean sharesTheFault(TargetFindings target, List<Reason> ofLibrary) {
    Reason own = worst(target).reason();
    return ofLibrary.contains(own)
        || (Deviation.REASONS.contains(own)
            && ofLibrary.stream().anyMatch(Deviation.REASONS::contains)
            && !outlying.contains(target.name()));
  }

  /**
   * A WARN or a FAIL at targets that hold most of the families is the library's. So is a yield past
   * perfect PCR at any target, since an input that is stated too low shows first at the best
   * primers.
   */
  private Optional<Finding> shared(Reason reason) {
    List<TargetFindings> alike = where(target -> flag(target, reason).isPresent());
    if (alike.isEmpty() || !(holdMost(alike) || reason == Reason.YIELD_TOO_HIGH)) {
      return Optional.empty();
    }
    TargetFindings typical = typical(alike);
    return flag(typical, reason)
        .map(
            flag ->
                new Finding(
                    flag.severity(),
                    reason,
                    "At " + ofAll(alike) + ", as at " + typical.name() + ": " + flag.sentence()));
  }

  /** What a PASS leaves out, as sentences to follow it. */
  String notes() {
    List<TargetFindings> unjudged = unjudged();
    return (unjudged.isEmpty() ? "" : " " + ofAll(unjudged) + " had too little data to take part.")
        + (outlying.isEmpty()
            ? ""
            : " Left out of the library's shares for differing from the other targets: "
                + named(outlying));
  }

  private String flagged(List<TargetFindings> flagged) {
    return "Flagged at "
        + ofAll(flagged)
        + ": "
        + named(
            flagged.stream()
                .sorted(Comparator.comparing(TargetFindings::verdict).reversed())
                .map(t -> t.name() + " (" + t.verdict() + ", " + worst(t).reason().code() + ")")
                .toList())
        + (flagged.stream()
                .anyMatch(t -> targets.contains(t) && flag(t, Reason.YIELD_TOO_LOW).isPresent())
            ? " Check any stated input first: one that is too high shows first at the weakest"
                + " primers."
            : "");
  }

  private static String named(List<String> names) {
    return Figures.names(names, MOST_NAMED) + ".";
  }

  private String ofAll(List<TargetFindings> some) {
    return count(some.size()) + " of " + count(targets.size() + weak.size()) + " targets";
  }

  private List<TargetFindings> unjudged() {
    return where(t -> t.verdict() == Verdict.INCONCLUSIVE && t.estimate().recovered().isEmpty());
  }

  private List<TargetFindings> where(Predicate<TargetFindings> test) {
    return targets.stream().filter(test).toList();
  }

  private boolean holdMost(List<TargetFindings> some) {
    return 2 * families(some) > families(targets);
  }

  /** The target of the median family, with the targets in the order of their reads. */
  private static TargetFindings typical(List<TargetFindings> some) {
    double left = families(some) / 2;
    List<TargetFindings> sorted =
        some.stream().sorted(Comparator.comparingLong(target -> target.sizes().reads())).toList();
    int at = 0;
    while (at < sorted.size() - 1 && left > (double) sorted.get(at).sizes().families()) {
      left -= (double) sorted.get(at++).sizes().families();
    }
    return sorted.get(at);
  }

  private static double families(List<TargetFindings> some) {
    return some.stream().mapToDouble(target -> (double) target.sizes().families()).sum();
  }

  private static Optional<Finding> flag(TargetFindings target, Reason reason) {
    return target.findings().stream()
        .filter(finding -> finding.reason() == reason && finding.severity().atLeast(Verdict.WARN))
        .findFirst();
  }

  private static Finding worst(TargetFindings target) {
    return target.findings().get(0);
  }
}
