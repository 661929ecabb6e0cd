package org.umibranch.decide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.compare.Metric;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.text.Figures;

/** What only the other libraries of a run can show against one. */
record RunGrounds(RunSummary run, RunRow row) {
  static final String MISSING_TARGETS = "missing_targets";

  private static final int MOST_NAMED = 4;

  List<Ground> all() {
    List<Ground> grounds = new ArrayList<>();
    sameLibrary().ifPresent(grounds::add);
    if (row.library().control()) {
      dirtyControl().ifPresent(grounds::add);
      return grounds;
    }
    inputYield().ifPresent(grounds::add);
    missingTargets().ifPresent(grounds::add);
    grounds.addAll(leaks());
    return grounds;
  }

  /** Those that could give a false call. */
  List<Ground> leaks() {
    List<Ground> grounds = new ArrayList<>();
    leak(
            Leak::isHeavy,
            Decision.CHECK,
            "mixed_libraries",
            "It holds far more of %s than a sequencer misplaces",
            "Check the indexes and the pooling.")
        .ifPresent(grounds::add);
    leak(
            leak -> leak.kind() == Leak.Kind.CARRY_OVER,
            Decision.REMAKE,
            "carry_over",
            "It shares enough PCR product with %s for a false call",
            "Product got into the wrong tube, unless they are replicates"
                + " from one barcoding reaction.")
        .ifPresent(grounds::add);
    leak(
            leak -> leak.kind() == Leak.Kind.INDEX && !leak.isHeavy(),
            Decision.FILTER,
            "wrong_index",
            "It holds enough reads of %s for a false call",
            "The run's .foreign.csv lists the families to drop.")
        .ifPresent(grounds::add);
    return grounds;
  }

  private Optional<Ground> leak(
      Predicate<Leak> kind, Decision decision, String code, String found, String cure) {
    List<Leak> leaks =
        row.riskyLeaks().stream()
            .filter(kind)
            .sorted(Comparator.comparingDouble(Leak::foreignFamilies).reversed())
            .toList();
    if (leaks.isEmpty()) {
      return Optional.empty();
    }
    List<String> sources = leaks.stream().map(leak -> run.at(leak.source()).name()).toList();
    return Optional.of(
        new Ground(
            decision,
            code,
            found.replace("%s", Figures.names(sources, MOST_NAMED))
                + ": "
                + Figures.smallPercent(row.foreignShare())
                + " of its consensus families are foreign. "
                + cure));
  }

  private Optional<Ground> sameLibrary() {
    return Optional.of(run.sameAs(row).stream().map(RunRow::name).toList())
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                new Ground(
                    Decision.CHECK,
                    "same_library_as",
                    "It is the same library as "
                        + Figures.names(names, MOST_NAMED)
                        + ". Join them in the sample sheet if they are lanes; otherwise a file or"
                        + " an index went to the wrong sample."));
  }

  private Optional<Ground> dirtyControl() {
    boolean dirty =
        row.library().verdict().atLeast(Verdict.WARN)
            || row.crossTalk().leaks().stream()
                .anyMatch(leak -> leak.kind() == Leak.Kind.CARRY_OVER);
    return Optional.of(
            new Ground(
                Decision.CHECK, Reason.CONTROL_NOT_EMPTY.code(), "The control is not clean."))
        .filter(ground -> dirty);
  }

  private Optional<Ground> inputYield() {
    return row.comparison().outliers().stream()
        .filter(outlier -> outlier.metric() == Metric.INPUT_YIELD)
        .findFirst()
        .map(
            outlier ->
                new Ground(
                    Decision.CHECK,
                    Metric.INPUT_YIELD.code(),
                    "For its stated input it has "
                        + Figures.twoDigits(outlier.value() / outlier.usual())
                        + " times the usual yield. Suspect the stated input first"
                        + (outlier.value() < outlier.usual()
                            ? ", then the DNA's quality and the reagents."
                            : ", then contamination.")));
  }

  private Optional<Ground> missingTargets() {
    return Optional.of(row.missingTargets())
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                new Ground(
                    Decision.REMAKE,
                    MISSING_TARGETS,
                    "It has next to no reads at "
                        + Figures.names(names, MOST_NAMED)
                        + ", so a variant there would go unseen."));
  }
}
