package org.umibranch.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Findings on how a library's reads were understood, whatever its clusters are like. */
final class ReadingFindings {
  private static final double MOST_UNUSABLE = 0.25;

  private ReadingFindings() {}

  static List<Finding> of(Library library, FitSettings settings) {
    return unusable(library.fates()).stream().toList();
  }

  /** Whether the families that were counted say nothing of the barcoding, given this finding. */
  static boolean voidsTheFit(Finding finding) {
    return finding.reason() == Reason.NO_USABLE_READS;
  }

  private static Optional<Finding> unusable(Fates fates) {
    long lost = fates.of(Fate.Kind.UNUSABLE);
    long templates = fates.total() - fates.of(Fate.Kind.REDUNDANT);
    if (lost <= MOST_UNUSABLE * templates) {
      return Optional.empty();
    }
    Fate commonest =
        Stream.of(Fate.values())
            .filter(fate -> fate.kind() == Fate.Kind.UNUSABLE)
            .max(Comparator.comparingLong(fates::of))
            .orElseThrow();
    String mostly = ", most often as " + commonest.code() + ".";
    if (fates.of(Fate.Kind.USED) == 0) {
      String sentence = "None of the " + Figures.count(templates) + " reads could be counted";
      return Optional.of(
          new Finding(Verdict.INCONCLUSIVE, Reason.NO_USABLE_READS, sentence + mostly));
    }
    return Optional.of(
        new Finding(
            Verdict.WARN,
            Reason.MANY_RECORDS_UNUSABLE,
            Figures.roughPercent((double) lost / templates)
                + " of the reads were skipped"
                + mostly));
  }
}
