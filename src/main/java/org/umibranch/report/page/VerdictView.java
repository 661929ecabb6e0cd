package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Observation;
import org.umibranch.fit.Verdict;
import org.umibranch.report.text.MoleculeSentences;
import org.umibranch.text.Figures;

/** The top of the page: the verdict, why, what to do, and the headline figures. */
record VerdictView(
    String code,
    String headline,
    String message,
    List<Finding> findings,
    List<String> weakTargets,
    List<Tile> tiles) {
  private static final int MOST_NAMED = 30;

  record Tile(String value, String label, String detail) {}

  static VerdictView of(LibraryAssessment result) {
    Assessment whole = result.whole();
    return new VerdictView(
        whole.verdict().name(),
        headline(whole.verdict()),
        whole.message(),
        whole.findings(),
        new MoleculeSentences(result).weakTargets(MOST_NAMED),
        tiles(result));
  }

  private static String headline(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "The barcoding looks as the protocol predicts";
      case INCONCLUSIVE -> "These data cannot tell whether the barcoding worked";
      case WARN -> "Look into this library before relying on it";
      case FAIL -> "This library does not match the stated protocol";
    };
  }

  private static List<Tile> moleculeTiles(Molecules molecules, boolean panel) {
    Interval count = molecules.count();
    String label = panel ? "Molecules, all targets" : "Molecules";
    Tile tile = new Tile(Figures.molecules(molecules), label, "could not be counted");
    if (Double.isFinite(count.estimate())) {
      tile =
          Figures.isWide(count)
              ? new Tile(
                  "at least " + Figures.roughly(count.low()),
                  label,
                  "and up to " + Figures.roughly(count.high()))
              : new Tile(
                  "≈ " + Figures.roughly(count.estimate()),
                  label,
                  Figures.range(count, Figures::roughly));
    }
    return List.of(
        tile,
        new Tile(
            Figures.smallPercent(molecules.detectionLimit()),
            "Detection limit",
            panel ? "allele fraction, median target" : "allele fraction"));
  }

  private static List<Tile> tiles(LibraryAssessment result) {
    Assessment whole = result.whole();
    FitFigures figures = whole.figures();
    int targets = result.library().onTargets().size();
    boolean panel = new MoleculeSentences(result).ofPanel();
    String clusterReads = Figures.percent(figures.clusterReadShare());
    List<Tile> tiles = new ArrayList<>();
    if (whole.sizes().reads() > 0) {
      tiles.addAll(moleculeTiles(whole.molecules(), panel));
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
              "Clusters: UMIs from barcoding",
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
    tiles.removeIf(tile -> tile.value().isEmpty());
    return tiles;
  }
}
