package org.umibranch.report.page;

import java.util.List;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Umis;
import org.umibranch.report.text.MoleculeSentences;
import org.umibranch.text.Figures;

/** The top of the page: the verdict, why, and what to do. */
record VerdictView(
    String code,
    String headline,
    String message,
    String adviceIfPassed,
    List<FindingView> findings,
    List<String> notes) {
  private static final int MOST_NAMED = 30;

  record FindingView(String sentence, String code, String causes, String advice) {}

  static VerdictView of(LibraryAssessment result) {
    Assessment whole = result.whole();
    Umis umis = result.settings().barcoding().umis();
    return new VerdictView(
        whole.verdict().name(),
        headline(whole.verdict(), result.settings()),
        whole.explanation(),
        adviceIfPassed(result),
        whole.findings().stream()
            .map(
                found ->
                    new FindingView(
                        found.sentence(),
                        found.reason().code(),
                        found.reason().causes(umis),
                        found.reason().advice(umis)))
            .toList(),
        new MoleculeSentences(result).notes(MOST_NAMED));
  }

  private static String headline(Verdict verdict, FitSettings settings) {
    if (settings.control()) {
      return verdict == Verdict.PASS ? "The control is clean" : "The control is not empty";
    }
    boolean hasShares = !settings.barcoding().umis().oneStrandEach();
    return switch (verdict) {
      case PASS ->
          hasShares
              ? "The barcoding looks as the protocol predicts"
              : "The UMI families look sound";
      case INCONCLUSIVE ->
          "These data cannot tell whether "
              + (hasShares ? "the barcoding worked" : "the library is sound");
      case WARN -> "Look into this library before relying on it";
      case FAIL -> "This library does not match the stated protocol";
    };
  }

  private static String adviceIfPassed(LibraryAssessment result) {
    if (result.settings().control()) {
      return "Nothing. Whether its few reads came from another library shows only in a run.";
    }
    double limit = result.whole().molecules().callingLimit();
    return "No fault was found, but that alone does not clear the library. "
        + (Double.isNaN(limit)
            ? "It has no calling limit, so it cannot rule out a variant."
            : "Check that its calling limit, "
                + Figures.smallPercent(limit)
                + (new MoleculeSentences(result).ofPanel() ? " at the median target" : "")
                + ", is low enough for your assay.")
        + " Cross-talk, and most errors in a stated input, show only among the libraries of a run.";
  }
}
