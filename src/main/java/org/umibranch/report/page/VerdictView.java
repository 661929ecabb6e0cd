package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitFigures;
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
    List<String> thinTargets,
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
        new MoleculeSentences(result).thinTargets(MOST_NAMED),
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

  private static List<Tile> moleculeTiles(Molecules molecules, int targets) {
    boolean counted = Double.isFinite(molecules.count().estimate());
    return List.of(
        new Tile(
            (counted ? "≈ " : "") + Figures.molecules(molecules),
            targets > 1 ? "Molecules, all targets" : "Molecules",
            counted ? Figures.range(molecules.count(), Figures::roughly) : "could not be counted"),
        new Tile(
            Figures.smallPercent(molecules.detectionLimit()),
            "Detection limit",
            targets > 1 ? "allele fraction, median target" : "allele fraction"));
  }

  private static List<Tile> tiles(LibraryAssessment result) {
    Assessment whole = result.whole();
    FitFigures figures = whole.figures();
    int targets = result.library().onTargets().size();
    String perTarget = targets > 1 ? " per target" : "";
    String clusterReads = Figures.percent(figures.clusterReadShare());
    List<Tile> tiles = new ArrayList<>();
    if (whole.sizes().reads() > 0) {
      tiles.addAll(moleculeTiles(whole.molecules(), targets));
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
      tiles.add(new Tile(range, "Copies put in" + perTarget, "95% interval, if PCR was healthy"));
    }
    tiles.removeIf(tile -> tile.value().isEmpty());
    return tiles;
  }
}
