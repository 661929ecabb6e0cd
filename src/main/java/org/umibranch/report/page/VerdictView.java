package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Observation;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Umis;
import org.umibranch.report.text.MoleculeSentences;
import org.umibranch.text.Figures;

/** The top of the page: the verdict, why, what to do, and the headline figures. */
record VerdictView(
    String code,
    String headline,
    String message,
    String adviceIfPassed,
    List<FindingView> findings,
    List<String> notes,
    List<Tile> tiles) {
  private static final int MOST_NAMED = 30;
  private static final String LIMIT = "Calling limit";

  record FindingView(String sentence, String code, String causes, String advice) {}

  record Tile(String value, String label, String detail) {}

  static VerdictView of(LibraryAssessment result) {
    Assessment whole = result.whole();
    Umis umis = result.settings().barcoding().umis();
    return new VerdictView(
        whole.verdict().name(),
        headline(whole.verdict(), result.settings()),
        whole.explanation(),
        result.settings().control()
            ? "Nothing. This control shows no contamination."
            : "Go ahead. The UMI counts give no reason to redo this library.",
        whole.findings().stream()
            .map(
                found ->
                    new FindingView(
                        found.sentence(),
                        found.reason().code(),
                        found.reason().causes(umis),
                        found.reason().advice(umis)))
            .toList(),
        new MoleculeSentences(result).notes(MOST_NAMED),
        tiles(result));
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

  private static List<Tile> moleculeTiles(Molecules molecules, int mutantFamilies, boolean panel) {
    Interval count = molecules.count();
    String label = panel ? "Molecules, all targets" : "Molecules";
    DoubleFunction<String> rounded = Figures.roughlyUpTo(molecules.consensusFamilies());
    Tile tile = new Tile(Figures.molecules(molecules), label, "could not be counted");
    if (Double.isFinite(count.estimate())) {
      tile =
          Figures.isWide(count)
              ? new Tile(
                  "at least " + rounded.apply(count.low()),
                  label,
                  "and up to " + rounded.apply(count.high()))
              : new Tile(
                  "≈ " + rounded.apply(count.estimate()), label, Figures.range(count, rounded));
    }
    return List.of(
        tile,
        new Tile(
            Figures.smallPercent(molecules.callingLimit()),
            LIMIT,
            "for " + Figures.mutantFamilies(mutantFamilies) + (panel ? ", median target" : "")));
  }

  private static List<Tile> tiles(LibraryAssessment result) {
    Assessment whole = result.whole();
    FitFigures figures = whole.figures();
    int targets = result.library().onTargets().size();
    boolean panel = new MoleculeSentences(result).ofPanel();
    String clusterReads = Figures.percent(figures.clusterReadShare());
    List<Tile> tiles = new ArrayList<>();
    if (whole.sizes().reads() > 0) {
      tiles.addAll(moleculeTiles(whole.molecules(), result.settings().minMutantFamilies(), panel));
    }
    tiles.add(
        new Tile(
            Figures.count(whole.sizes().reads()),
            "Reads",
            "at " + Figures.count(targets, "target", "targets")));
    tiles.add(
        new Tile(Figures.count(whole.sizes().families()), "UMI families", "reads grouped by UMI"));
    if (Double.isFinite(figures.clusters())) {
      tiles.add(
          new Tile(
              "≈ " + Figures.roughly(figures.clusters()),
              result.settings().barcoding().umis() == Umis.ATTACHED
                  ? "Clusters: UMIs of the main peak"
                  : "Clusters: UMIs from barcoding",
              clusterReads.isEmpty() ? "" : "hold " + clusterReads + " of the reads"));
    }
    if (result.observation() != Observation.DIRECT) {
      tiles.add(
          new Tile(Figures.fixed(figures.depth(), 1), "Reads per strand", "sequencing depth"));
    }
    if (result.settings().inputCopies().isEmpty()) {
      String range = Figures.range(figures.inputCopies(), Figures::roughly);
      // The interval can span a severalfold range, which a lone estimate in large type would hide.
      tiles.add(
          new Tile(range, "Copies put in", panel ? "95% interval, median target" : "95% interval"));
    }
    tiles.removeIf(
        tile ->
            tile.value().isEmpty() || (result.settings().control() && tile.label().equals(LIMIT)));
    return tiles;
  }
}
