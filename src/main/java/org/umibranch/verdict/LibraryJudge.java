package org.umibranch.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.umibranch.estimate.Measurement;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.histogram.HistogramFit;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Judges each target, and the library from their pooled evidence. */
public final class LibraryJudge {
  private static final int MOST_TARGETS_NAMED = 3;

  /** The library's curve is left out if the targets that were not fitted would show in it. */
  private static final double LEAST_FAMILIES_FITTED = 0.95;

  /** A target's assessment, with its measurement and what, if anything, makes that useless. */
  public record Judged(
      Assessment assessment, Optional<Measurement> measured, Optional<Finding> obstacle) {}

  private final Library library;
  private final FitSettings settings;
  private final ClusterClasses classes;
  private final Judge judge;
  private final int smallest;
  private final int tests;

  /** Takes the smallest family size that is fitted. */
  public LibraryJudge(Library library, FitSettings settings, ClusterClasses classes, int smallest) {
    this.library = library;
    this.settings = settings;
    this.classes = classes;
    this.smallest = smallest;
    judge = new Judge(settings, classes);
    tests = library.onTargets().size();
  }

  /** Judges one target, which has no fit if it has too few families. */
  public Judged target(Target target, Optional<HistogramFit> fit) {
    FamilySizes fitted = target.sizes().atLeast(smallest);
    Optional<Measurement> measured =
        fit.map(found -> Measurement.of(found, classes, HealthyRates.of(settings), tests));
    Optional<Finding> obstacle =
        measured.isPresent()
            ? judge.obstacles().of(fitted, measured.get())
            : Optional.of(judge.obstacles().unfitted(target.sizes(), fitted));
    Assessment assessment =
        obstacle.isPresent()
            ? judge.blocked(target.name(), target.sizes(), List.of(obstacle.get()), measured)
            : judge.measured(target.name(), target.sizes(), measured.get(), tests);
    Optional<Finding> crowding = SideFindings.crowding(target.umiCrowding());
    if (crowding.isPresent() && assessment.verdict().atLeast(Verdict.WARN)) {
      // Clashing UMIs make large families of their own, which are no fault of the barcoding.
      obstacle = crowding;
      assessment = judge.blocked(target.name(), target.sizes(), List.of(crowding.get()), measured);
    }
    return new Judged(
        Judge.withFindings(assessment, crowding.stream().toList()), measured, obstacle);
  }

  /** Judges the library; {@code statedSmallest} is where the fit would start without a filter. */
  public Assessment whole(List<Judged> targets, int statedSmallest) {
    List<Finding> findings = new ArrayList<>(ReadingFindings.of(library, settings));
    FamilySizes sizes = library.pooledSizes();
    if (findings.stream().anyMatch(ReadingFindings::voidsTheFit)) {
      return judge.blocked(Target.ALL, sizes, findings, Optional.empty());
    }
    SideFindings.filtered(statedSmallest, smallest).ifPresent(findings::add);
    if (sizes.reads() == 0) {
      if (findings.isEmpty()) {
        findings.add(judge.obstacles().unfitted(sizes, sizes));
      }
      return judge.blocked(Target.ALL, sizes, findings, Optional.empty());
    }
    Assessment base = targets.size() == 1 ? targets.get(0).assessment() : pooled(targets, sizes);
    String message = base.message() + (base.verdict() == Verdict.PASS ? unjudgedNote(targets) : "");
    return Judge.withFindings(
        Judge.relabelled(base, Target.ALL, base.findings(), message, curve(targets, sizes)),
        findings);
  }

  private Assessment pooled(List<Judged> targets, FamilySizes sizes) {
    List<Measurement> usable =
        targets.stream()
            .filter(target -> target.obstacle().isEmpty())
            .map(target -> target.measured().orElseThrow())
            .toList();
    List<Finding> findings = new ArrayList<>(ofFlagged(targets));
    if (2 * usable.size() < targets.size()) {
      findings.add(ofBlocked(targets));
    }
    if (usable.isEmpty()) {
      return judge.blocked(Target.ALL, sizes, findings, Optional.empty());
    }
    Measurement pool = Measurement.pooled(usable, classes, HealthyRates.of(settings));
    Assessment assessment = judge.measured(Target.ALL, sizes, pool, 1);
    if (assessment.verdict().atLeast(Verdict.WARN)) {
      // Targets that share the library's fault are not a second finding.
      List<Reason> own = assessment.findings().stream().map(Finding::reason).toList();
      if (flagged(targets).stream().allMatch(t -> own.contains(t.findings().get(0).reason()))) {
        findings.removeIf(finding -> finding.reason() == Reason.SOME_TARGETS_FLAGGED);
      }
    }
    return Judge.withFindings(assessment, findings);
  }

  private static List<Assessment> flagged(List<Judged> targets) {
    return targets.stream()
        .map(Judged::assessment)
        .filter(target -> target.verdict().atLeast(Verdict.WARN))
        .sorted(Comparator.comparing(Assessment::verdict).reversed())
        .toList();
  }

  /** What over half of the targets show is the library's; the other flags make one warning. */
  private static List<Finding> ofFlagged(List<Judged> targets) {
    List<Assessment> flagged = flagged(targets);
    List<Finding> findings = new ArrayList<>();
    List<Assessment> others = new ArrayList<>(flagged);
    for (Reason reason : Reason.values()) {
      List<Finding> alike =
          flagged.stream()
              .flatMap(target -> target.findings().stream())
              .filter(f -> f.reason() == reason && f.severity().atLeast(Verdict.WARN))
              .toList();
      if (2 * alike.size() > targets.size()) {
        findings.add(typical(alike.get(targets.size() / 2), alike.size(), targets.size()));
        others.removeIf(target -> target.findings().get(0).reason() == reason);
      }
    }
    if (!others.isEmpty()) {
      findings.add(new Finding(Verdict.WARN, Reason.SOME_TARGETS_FLAGGED, named(others, targets)));
    }
    return findings;
  }

  private static String named(List<Assessment> flagged, List<Judged> targets) {
    int unnamed = flagged.size() - MOST_TARGETS_NAMED;
    return flagged.stream()
        .limit(MOST_TARGETS_NAMED)
        .map(
            t -> t.target() + " (" + t.verdict() + ", " + t.findings().get(0).reason().code() + ")")
        .collect(
            Collectors.joining(
                ", ",
                "Flagged at "
                    + Figures.count(flagged.size())
                    + " of "
                    + Figures.count(targets.size())
                    + " targets: ",
                unnamed > 0 ? " and " + Figures.count(unnamed) + " more." : "."));
  }

  /** Speaks for the targets that cannot be judged through the one of median reads. */
  private static Finding ofBlocked(List<Judged> targets) {
    List<Judged> blocked =
        targets.stream()
            .filter(target -> target.obstacle().isPresent())
            .sorted(Comparator.comparingLong(target -> target.assessment().sizes().reads()))
            .toList();
    Finding median = blocked.get(blocked.size() / 2).obstacle().orElseThrow();
    return new Finding(
        Verdict.INCONCLUSIVE,
        median.reason(),
        Figures.count(blocked.size())
            + " of "
            + Figures.count(targets.size())
            + " targets cannot be judged. At a typical one: "
            + median.sentence());
  }

  private static Finding typical(Finding finding, int count, int targets) {
    return new Finding(
        finding.severity(),
        finding.reason(),
        "At "
            + Figures.count(count)
            + " of "
            + Figures.count(targets)
            + " targets, as at this one: "
            + finding.sentence());
  }

  private static String unjudgedNote(List<Judged> targets) {
    long blocked = targets.stream().filter(target -> target.obstacle().isPresent()).count();
    return blocked == 0
        ? ""
        : " "
            + Figures.count(blocked)
            + " of "
            + Figures.count(targets.size())
            + " targets had too little data to take part.";
  }

  private FittedCurve curve(List<Judged> targets, FamilySizes sizes) {
    List<Assessment> fitted =
        targets.stream().filter(t -> t.measured().isPresent()).map(Judged::assessment).toList();
    long families = fitted.stream().mapToLong(target -> target.sizes().families()).sum();
    return families < LEAST_FAMILIES_FITTED * sizes.families()
        ? FittedCurve.NONE
        : FittedCurve.sum(fitted.stream().map(Assessment::curve).toList());
  }
}
