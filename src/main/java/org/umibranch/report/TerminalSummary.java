package org.umibranch.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Umis;
import org.umibranch.report.csv.TargetRow;
import org.umibranch.report.text.MoleculeSentences;
import org.umibranch.report.text.ShareSentences;
import org.umibranch.text.Figures;
import org.umibranch.text.Plain;

/** The few lines that {@code qc} prints: the verdict, why, and the figures that it rests on. */
public final class TerminalSummary {
  private static final int MOST_TARGETS_NAMED = 5;

  private TerminalSummary() {}

  /** Lines without line ends or other control characters. */
  public static List<String> lines(LibraryAssessment result) {
    Assessment whole = result.whole();
    String reasons = TargetRow.reasons(whole);
    Umis umis = result.settings().barcoding().umis();
    List<String> lines = new ArrayList<>();
    lines.add(
        result.library().sample()
            + ": "
            + whole.verdict()
            + (reasons.isEmpty() ? "" : " (" + reasons.replace(";", ", ") + ")"));
    if (whole.findings().isEmpty()) {
      lines.add("  " + whole.explanation());
    }
    for (Finding finding : whole.findings()) {
      lines.add("  " + finding.sentence());
      lines.add("    Likely causes: " + finding.reason().causes(umis));
      lines.add("    What to do: " + finding.reason().advice(umis));
    }
    ShareSentences shares = new ShareSentences(result);
    if (shares.apply()) {
      lines.add("  " + shares.nearness("2^-m"));
      lines.add("  " + shares.rates());
    }
    lines.addAll(flaggedTargets(result));
    MoleculeSentences molecules = new MoleculeSentences(result);
    Stream.concat(
            Stream.of(molecules.count(), molecules.callingLimit(), molecules.twiceTheReads()),
            molecules.notes(MOST_TARGETS_NAMED).stream())
        .filter(sentence -> !sentence.isEmpty())
        .forEach(sentence -> lines.add("  " + sentence));
    lines.add("  " + counts(result));
    result
        .library()
        .umiSource()
        .ifPresent(source -> lines.add("  " + source.name() + ": " + source.value()));
    return lines.stream().map(Plain::line).toList();
  }

  private static String counts(LibraryAssessment result) {
    Assessment whole = result.whole();
    FitFigures figures = whole.figures();
    String text =
        Figures.count(whole.sizes().reads(), "read", "reads")
            + " in "
            + Figures.count(whole.sizes().families(), "family", "families")
            + " at "
            + Figures.count(result.library().onTargets().size(), "target", "targets");
    if (Double.isFinite(figures.clusters())) {
      text +=
          figures.clusters() < 1.5
              ? "; hardly any clusters"
              : "; about " + Figures.roughly(figures.clusters()) + " clusters";
    }
    if (Double.isFinite(figures.depth())) {
      text += "; " + Figures.fixed(figures.depth(), 1) + " reads per strand";
    }
    if (result.library().offTargetShare() > 0) {
      text +=
          "; "
              + Figures.percent(result.library().offTargetShare())
              + " of the usable reads off-target";
    }
    return text;
  }

  private static List<String> flaggedTargets(LibraryAssessment result) {
    List<Assessment> flagged =
        result.targets().stream()
            .filter(
                target ->
                    target.verdict().atLeast(Verdict.WARN)
                        && !result.weakTargets().contains(target.target()))
            .sorted(Comparator.comparing(Assessment::verdict).reversed())
            .toList();
    boolean namedAlready =
        result.whole().findings().stream()
            .anyMatch(finding -> finding.reason() == Reason.SOME_TARGETS_FLAGGED);
    if (flagged.isEmpty() || namedAlready || result.targets().size() == 1) {
      return List.of();
    }
    List<String> names =
        flagged.stream().map(target -> target.target() + " " + target.verdict()).toList();
    return List.of("  Flagged targets: " + Figures.names(names, MOST_TARGETS_NAMED));
  }
}
