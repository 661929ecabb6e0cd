package org.umibranch.report.page;

import java.util.List;
import java.util.stream.Stream;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Molecules.AtCutoff;
import org.umibranch.fit.Molecules.AtReads;
import org.umibranch.model.Umis;
import org.umibranch.report.chart.MoleculeCharts;
import org.umibranch.report.text.MoleculeSentences;
import org.umibranch.text.Figures;

/**
 * The molecules behind the reads, and what more reads or another cutoff would make of them.
 *
 * @param narrowable whether stating the input would narrow the interval
 */
record MoleculesView(
    String count,
    String twiceTheReads,
    List<Tile> tiles,
    String mutantFamilies,
    boolean counted,
    boolean attached,
    boolean narrowable,
    List<TitledChart> panels,
    Grid table) {
  record Tile(String value, String label, String detail) {}

  static MoleculesView of(LibraryAssessment result) {
    Molecules molecules = result.whole().molecules();
    MoleculeSentences sentences = new MoleculeSentences(result);
    boolean attached = result.settings().barcoding().umis() == Umis.ATTACHED;
    boolean counted = molecules.count().estimate() > 0;
    int cutoff = result.settings().consensusCutoff();
    return new MoleculesView(
        sentences.count(),
        sentences.twiceTheReads(),
        tiles(result, sentences.ofPanel()),
        Figures.mutantFamilies(result.settings().minMutantFamilies()),
        counted,
        attached,
        sentences.narrowable(),
        molecules.consensusFamilies() > 0 ? panels(molecules, cutoff) : List.of(),
        Grid.of(molecules.cutoffs())
            .number(
                "Cutoff, reads", row -> (row.cutoff() == cutoff ? "in use: " : "") + row.cutoff())
            .number("Families", row -> Figures.count(row.families()))
            .number("Of which clusters", row -> Figures.percent(row.clusterShare()))
            .number("Clusters kept", row -> Figures.percent(row.clustersKept()))
            .number("Molecules", row -> counted ? Figures.range(row.count(), Figures::roughly) : "")
            .number("Calling limit", row -> Figures.smallPercent(row.callingLimit()))
            .build());
  }

  private static List<Tile> tiles(LibraryAssessment result, boolean panel) {
    Assessment whole = result.whole();
    FitFigures figures = whole.figures();
    FitSettings settings = result.settings();
    return Stream.of(
            new Tile(
                settings.control() ? "" : Figures.smallPercent(whole.molecules().callingLimit()),
                "Calling limit",
                panel ? "median target" : ""),
            new Tile(
                Figures.count(whole.sizes().reads()),
                "Reads",
                "in " + Figures.count(whole.sizes().families(), "family", "families")),
            new Tile(
                Figures.roughly(figures.clusters()),
                "Clusters",
                "with " + Figures.percent(figures.clusterReadShare()) + " of the reads"),
            new Tile(Figures.fixed(figures.depth(), 1), "Reads per strand", "sequencing depth"),
            // The interval can span a severalfold range, which a lone estimate would hide.
            new Tile(
                Figures.range(figures.inputCopies(), Figures::roughly),
                "Copies put in",
                panel ? "estimated, median target" : "estimated"))
        .filter(tile -> !tile.value().isEmpty())
        .toList();
  }

  private static List<TitledChart> panels(Molecules molecules, int cutoff) {
    List<AtReads> known =
        molecules.saturation().stream()
            .filter(row -> Double.isFinite(row.consensusFamilies()))
            .toList();
    List<AtCutoff> cutoffs = molecules.cutoffs();
    return List.of(
        new TitledChart(
            "Would more reads help?",
            "",
            MoleculeCharts.saturation(known),
            "Families of at least "
                + Figures.count(cutoff, "read", "reads")
                + (known.size() == molecules.saturation().size()
                    ? ". Right of the dashed line is a forecast."
                        + (molecules.count().estimate() > 0
                            ? " The calling limit rests on the lower edge of the molecules."
                            : "")
                    : ", up to the present reads. No forecast can be made beyond them.")),
        new TitledChart(
            "What would another cutoff keep?",
            "",
            MoleculeCharts.cutoffs(cutoffs),
            "A higher cutoff gives each consensus more reads, and loses molecules. A bar may run"
                + " off the top; the table below has them all."));
  }
}
