package org.umibranch.decide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.constants.Advice;
import org.umibranch.files.FileException;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.run.saved.SavedCounts.Row;
import org.umibranch.run.saved.SavedTarget;
import org.umibranch.run.targets.RunAmplicons;
import org.umibranch.verdict.ReadsToJudge;

/** Gathers all that stands against one library. A reason that nothing explains is a check. */
final class Decider {
  /** What foreign reads can do to the family sizes of a healthy library. */
  private static final Set<Reason> OF_LEAKS =
      Set.of(
          Reason.UNEXPLAINED_FAMILY_SIZES, Reason.JACKPOT_FAMILIES, Reason.TOO_MANY_LARGE_CLUSTERS);

  private final RunRow row;
  private final RunGrounds ofRun;
  private final int place;
  private final RunAmplicons amplicons;

  Decider(RunSummary run, int place) {
    this.place = place;
    amplicons = run.amplicons();
    row = run.at(place);
    ofRun = new RunGrounds(run, row);
  }

  LibraryDecision decide(OptionalDouble maxCallingLimit) throws FileException {
    List<Ground> grounds = new ArrayList<>(ofRun.all());
    if (row.library().control()
        || (row.library().verdict() == Verdict.PASS && maxCallingLimit.isEmpty())) {
      return new LibraryDecision(row.name(), Optional.of(row), grounds, OptionalLong.empty());
    }
    SavedCounts report = SavedCounts.read(row.library());
    Goals goals = new Goals(report);
    for (String code : row.library().reasons().split(";", -1)) {
      if (!code.isEmpty()) {
        grounds.add(ofVerdict(code, report, goals));
      }
    }
    // A count of molecules may be missing for a reason that is already given.
    boolean doubtful =
        row.library().verdict().atLeast(Verdict.WARN)
            || grounds.stream().anyMatch(ground -> ground.decision() == Decision.CHECK);
    if (maxCallingLimit.isPresent()) {
      goals
          .callingLimit(wanted(report), maxCallingLimit.getAsDouble())
          .filter(ground -> !doubtful || ground.decision() != Decision.CHECK)
          .ifPresent(grounds::add);
    }
    double factor = grounds.stream().mapToDouble(Ground::readsFactor).max().orElse(1);
    boolean readsWillDo =
        factor > 1
            && grounds.stream()
                .allMatch(ground -> ground.decision().compareTo(Decision.SEQUENCE_MORE) >= 0);
    return new LibraryDecision(
        row.name(),
        Optional.of(row),
        grounds,
        readsWillDo
            ? OptionalLong.of(ReadsToJudge.extraReads(factor, report.sequencedReads()))
            : OptionalLong.empty());
  }

  /** A code of a later release is unknown here, and so is checked. */
  private Ground ofVerdict(String code, SavedCounts report, Goals goals) {
    Ground check = new Ground(Decision.CHECK, code, "");
    return Stream.of(Reason.values())
        .filter(reason -> reason.code().equals(code))
        .findFirst()
        .flatMap(
            reason ->
                switch (reason) {
                  case TOO_SHALLOW, TOO_FEW_FAMILIES -> goals.verdict(reason);
                  case TOO_FEW_MOLECULES -> goals.molecules(present(report));
                  case SOME_TARGETS_FLAGGED ->
                      flaggedTargets(report).map(decision -> explained(decision, reason));
                  default -> byLeak(reason).map(decision -> explained(decision, reason));
                })
        .orElse(check);
  }

  private static Ground explained(Decision decision, Reason reason) {
    return new Ground(
        decision,
        reason.code(),
        decision == Decision.FILTER
            ? "They may be why its barcoding did not pass: run it again once they are dropped."
            : "That may be why its barcoding did not pass.");
  }

  /** A small leak must not turn a library that failed by itself into one to filter. */
  private Optional<Decision> byLeak(Reason reason) {
    return ofRun.leaks().stream()
        .filter(
            leak ->
                OF_LEAKS.contains(reason) && row.foreignShare() >= Advice.LEAK_SPOILS_FIT.value())
        .map(Ground::decision)
        .min(Comparator.naturalOrder());
  }

  /** The gravest of what explains the flagged targets, if each is explained. */
  private Optional<Decision> flaggedTargets(SavedCounts report) {
    Set<String> lost = lost();
    List<Optional<Decision>> each =
        report.targets().stream()
            .filter(target -> target.verdict().atLeast(Verdict.WARN))
            .flatMap(
                target ->
                    lost.contains(target.target().name())
                        ? Stream.of(Optional.of(Decision.REMAKE))
                        : target.reasons().stream()
                            .filter(reason -> reason != Reason.TOO_FEW_MOLECULES)
                            .map(this::byLeak))
            .toList();
    return each.contains(Optional.<Decision>empty())
        ? Optional.empty()
        : each.stream().flatMap(Optional::stream).min(Comparator.naturalOrder());
  }

  /** The library's own names of the amplicons that it has lost. */
  private Set<String> lost() {
    return row.missingTargets().stream()
        .flatMap(name -> Stream.ofNullable(amplicons.targetsOf(place).get(name)))
        .map(SavedTarget::name)
        .collect(Collectors.toSet());
  }

  private List<Row> present(SavedCounts report) {
    Set<String> lost = lost();
    return report.targets().stream()
        .filter(target -> !lost.contains(target.target().name()))
        .toList();
  }

  /**
   * A weak target that no one lists, and that is weak wherever it is, may be a stray pile of reads;
   * and a side start is part of its amplicon.
   */
  private List<Row> wanted(SavedCounts report) {
    Set<String> real = new HashSet<>();
    amplicons.all().stream()
        .filter(amplicon -> amplicon.targets().containsKey(place))
        .filter(
            amplicon ->
                amplicon.targets().values().stream()
                    .anyMatch(target -> target.listed() || !target.weak()))
        .forEach(amplicon -> real.add(amplicon.targets().get(place).name()));
    return present(report).stream()
        .filter(target -> !target.weak() || real.contains(target.target().name()))
        .filter(target -> !target.target().isSideStartAmong(row.library().onTargets()))
        .toList();
  }
}
