package org.umibranch.report.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Target;
import org.umibranch.family.TargetStart;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;

/** A judged target, the whole library, or an off-target region, which has counts and no more. */
public record TargetRow(
    String sample,
    String target,
    String verdict,
    String reasons,
    String message,
    FamilySizes sizes,
    FitFigures figures,
    Molecules molecules,
    boolean weak,
    List<TargetStart> starts,
    boolean listed) {
  public static final String OFF_TARGET = "OFF_TARGET";

  /** The whole library, then its named targets. */
  static Stream<Assessment> judged(LibraryAssessment result) {
    return Stream.concat(Stream.of(result.whole()), result.targets().stream());
  }

  /** The reason codes, worst first and each once. */
  public static String reasons(Assessment assessment) {
    return assessment.findings().stream()
        .map(finding -> finding.reason().code())
        .distinct()
        .collect(Collectors.joining(";"));
  }

  static Stream<TargetRow> all(LibraryAssessment result) {
    String sample = result.library().sample();
    Map<String, Target> byName = new HashMap<>();
    result.library().onTargets().forEach(target -> byName.put(target.name(), target));
    return Stream.concat(
        judged(result)
            .map(
                assessment ->
                    of(result, assessment, Optional.ofNullable(byName.get(assessment.target())))),
        result.library().targets().stream()
            .filter(region -> !region.onTarget())
            .map(region -> offTarget(sample, region)));
  }

  public static TargetRow offTarget(String sample, Target region) {
    return new TargetRow(
        sample,
        region.name(),
        OFF_TARGET,
        "",
        "",
        region.sizes(),
        FitFigures.UNKNOWN,
        Molecules.UNKNOWN,
        false,
        region.starts(),
        false);
  }

  /** A row for a page, which shows no starts. */
  public static TargetRow of(LibraryAssessment result, Assessment assessment) {
    return of(result, assessment, Optional.empty());
  }

  private static TargetRow of(
      LibraryAssessment result, Assessment assessment, Optional<Target> read) {
    return new TargetRow(
        result.library().sample(),
        assessment.target(),
        assessment.verdict().name(),
        reasons(assessment),
        assessment.message(),
        assessment.sizes(),
        assessment.figures(),
        assessment.molecules(),
        result.weakTargets().contains(assessment.target()),
        read.map(Target::starts).orElse(List.of()),
        read.filter(Target::listed).isPresent());
  }
}
