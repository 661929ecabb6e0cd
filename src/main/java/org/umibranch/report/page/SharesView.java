package org.umibranch.report.page;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Observation;
import org.umibranch.fit.Verdict;
import org.umibranch.report.chart.ShareCharts;
import org.umibranch.report.text.Shares;
import org.umibranch.text.Figures;

/**
 * The library's cluster sizes against the model's.
 *
 * @param recovered whether the fit could tell the library's own shares
 * @param immaterial whether the library passed with a p-value that a reader would take for bad
 */
record SharesView(
    boolean recovered,
    boolean ratesGiven,
    boolean direct,
    String observed,
    String healthy,
    String tolerated,
    String pValue,
    boolean immaterial,
    List<TitledChart> panels,
    Grid table) {
  /** From here on the exact shares lie within about 0.01 of 2^-m. */
  private static final int CYCLES_NEAR_LIMIT = 10;

  private static final double NOTICEABLE_P = 0.05;

  static SharesView of(LibraryAssessment result) {
    List<ClusterShare> shares = Shares.occurring(result.whole().shares());
    boolean recovered = Shares.recovered(shares);
    boolean thinned = result.settings().transfer() < 1;
    List<TitledChart> panels = recovered ? panels(result, shares, thinned) : List.of();
    FitFigures figures = result.whole().figures();
    return new SharesView(
        recovered,
        result.settings().rates().isPresent(),
        result.observation() == Observation.DIRECT,
        Figures.percent(figures.intervals().multiStrandShare().estimate()),
        Figures.range(result.shareBands().healthy(), Figures::percent),
        Figures.range(result.shareBands().tolerated(), Figures::percent),
        figures.distance() > 0 && figures.pValue() < NOTICEABLE_P
            ? Figures.pValue(figures.pValue()).replaceFirst("^\\d", "= $0")
            : "",
        result.whole().verdict() == Verdict.PASS && figures.pValue() < NOTICEABLE_P,
        panels,
        table(shares, thinned));
  }

  private static List<TitledChart> panels(
      LibraryAssessment result, List<ClusterShare> shares, boolean thinned) {
    int cycles = result.settings().cycles();
    String barcoded = "After " + cycles + " barcoding cycles";
    String limitNote =
        cycles < CYCLES_NEAR_LIMIT
            ? "A healthy library is not expected to be on the dashed limit after "
                + cycles
                + " cycles."
            : "";
    List<TitledChart> panels = new ArrayList<>();
    panels.add(
        new TitledChart(
            thinned
                ? "After the transfer of " + Figures.fraction(result.settings().transfer())
                : "Against the protocol",
            "",
            ShareCharts.againstBands(
                result.whole().figures().intervals().multiStrandShare(), result.shareBands()),
            "The verdict rests on this comparison."));
    if (shares.stream().anyMatch(share -> Double.isFinite(share.observed().estimate()))) {
      panels.add(
          new TitledChart(
              barcoded + (thinned ? ", before the transfer" : ""),
              "",
              ShareCharts.afterBarcoding(shares),
              (thinned ? "Calculated back from the transferred strands, and so less certain. " : "")
                  + limitNote));
    }
    return panels;
  }

  private static Grid table(List<ClusterShare> shares, boolean thinned) {
    Grid.Builder<ClusterShare> table =
        Grid.of(shares)
            .number("m", Shares::label)
            .estimate(
                thinned ? "Library, after transfer" : "Library",
                share -> Figures.percent(share.transferred().estimate()),
                share -> Figures.range(share.transferred(), Figures::percent))
            .number(
                thinned ? "Nearest healthy, after transfer" : "Nearest healthy",
                share -> Figures.percent(share.transferredExact()));

    if (thinned) {
      table
          .estimate(
              "Library, before",
              share -> Figures.percent(share.observed().estimate()),
              share -> Figures.range(share.observed(), Figures::percent))
          .number("Nearest healthy, before", share -> Figures.percent(share.exact()));
    }
    return table
        .estimate(
            thinned ? "Simulated, before" : "Simulated",
            share -> Figures.percent(share.simulated().estimate()),
            share -> Figures.range(share.simulated(), Figures::percent))
        .number("Limit 2⁻ᵐ", share -> Figures.percent(share.limit()))
        .number(
            "Families with m reads",
            share -> Double.isNaN(share.raw()) ? "unknown" : Figures.percent(share.raw()))
        .build();
  }
}
