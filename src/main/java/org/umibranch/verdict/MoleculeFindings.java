package org.umibranch.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** What the verdict tells the count of molecules, and what that count adds to the verdict. */
public final class MoleculeFindings {
  private static final int MOST_NAMED = 10;

  private MoleculeFindings() {}

  /** Whether the reads were misunderstood, so that the families stand for nothing. */
  public static boolean misread(LibraryAssessment judged) {
    return ReadingFindings.of(judged.library(), judged.settings()).stream()
        .anyMatch(ReadingFindings::voidsTheFit);
  }

  /** Warns of the targets that have fewer molecules than the settings ask for, or must have. */
  public static LibraryAssessment withTooFew(LibraryAssessment counted) {
    double least = counted.settings().minMolecules().orElse(0);
    String limit = " than the " + Figures.brief(least) + " required";
    UnaryOperator<Assessment> judge =
        target ->
            fallsShort(target, least)
                ? warned(
                    target,
                    "Fewer molecules" + limit + ": " + Figures.molecules(target.molecules()) + ".")
                : target;
    if (counted.targets().isEmpty()) {
      return counted.with(judge.apply(counted.whole()), List.of());
    }
    List<String> names =
        counted.targets().stream()
            .filter(target -> fallsShort(target, least))
            .sorted(Comparator.comparingDouble(target -> target.molecules().estimateOrMost()))
            .map(target -> target.target() + " (" + Figures.molecules(target.molecules()) + ")")
            .toList();
    if (names.isEmpty()) {
      return counted;
    }
    String sentence =
        "Fewer molecules"
            + limit
            + " at "
            + Figures.count(names.size())
            + " of "
            + Figures.count(counted.targets().size(), "target", "targets")
            + ": "
            + Figures.names(names, MOST_NAMED)
            + ".";
    return counted.with(
        warned(counted.whole(), sentence), counted.targets().stream().map(judge).toList());
  }

  private static boolean fallsShort(Assessment target, double least) {
    return target.molecules().estimateOrMost() < least;
  }

  private static Assessment warned(Assessment assessment, String sentence) {
    Finding finding = new Finding(Verdict.WARN, Reason.TOO_FEW_MOLECULES, sentence);
    return Assessments.withFindings(
        assessment, Stream.concat(assessment.findings().stream(), Stream.of(finding)).toList());
  }
}
