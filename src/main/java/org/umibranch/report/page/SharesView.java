package org.umibranch.report.page;

import java.util.List;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Observation;
import org.umibranch.fit.Verdict;
import org.umibranch.report.chart.ShareCharts;
import org.umibranch.report.text.ShareSentences;
import org.umibranch.report.text.Shares;
import org.umibranch.text.Figures;

/**
 * The library's cluster sizes against the model's, which the fit must have recovered.
 *
 * @param immaterial whether the library passed with a p-value that a reader would take for bad
 */
record SharesView(
    String nearness,
    boolean direct,
    String pValue,
    boolean immaterial,
    List<TitledChart> panels,
    RatesView rates,
    Grid table) {
  /** Enough for 2^-m to show as a pattern, where the cycles make no cluster that large. */
  private static final int FEWEST_DRAWN = 4;

  private static final double NOTICEABLE_P = 0.05;

  static SharesView of(LibraryAssessment result) {
    List<ClusterShare> all = result.whole().shares();
    List<ClusterShare> shares = Shares.occurring(all);
    boolean thinned = result.settings().transfer() < 1;
    double p = result.whole().figures().pValue();
    return new SharesView(
        new ShareSentences(result).nearness("2⁻ᵐ"),
        result.observation() == Observation.DIRECT,
        Figures.pValue(p).replaceFirst("^\\d", "= $0"),
        result.whole().verdict() == Verdict.PASS && p < NOTICEABLE_P,
        List.of(
            new TitledChart(
                "After " + result.settings().cycles() + " barcoding cycles",
                "",
                ShareCharts.afterBarcoding(
                    all.stream().limit(Math.max(FEWEST_DRAWN, shares.size())).toList()),
                thinned ? "Calculated back through the stated transfer, and so less certain." : ""),
            verdictPanel(result, thinned)),
        RatesView.of(result),
        table(shares, thinned));
  }

  private static TitledChart verdictPanel(LibraryAssessment result, boolean thinned) {
    Interval share = result.whole().figures().intervals().multiStrandShare();
    return new TitledChart(
        "What the verdict rests on",
        "",
        ShareCharts.againstBands(share, result.shareBands()),
        (thinned
                ? "After the transfer of " + Figures.fraction(result.settings().transfer()) + ", "
                : "Here ")
            + Figures.percent(share.estimate())
            + " ("
            + Figures.range(share, Figures::percent)
            + ") of the clusters have several strands. "
            + (result.settings().rates().isPresent()
                ? "The rates given lead to "
                : "Healthy rates give ")
            + Figures.range(result.shareBands().healthy(), Figures::percent)
            + ", and "
            + Figures.range(result.shareBands().tolerated(), Figures::percent)
            + " is tolerated."
            + (result.observation() == Observation.DIRECT
                ? " This interval allows for an error of the model, which that of the counted"
                    + " shares does not."
                : ""));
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
                thinned ? "Exact, after transfer" : "Exact",
                share -> Figures.percent(share.transferredExact()));

    if (thinned) {
      table
          .estimate(
              "Library, before",
              share -> Figures.percent(share.observed().estimate()),
              share -> Figures.range(share.observed(), Figures::percent))
          .number("Exact, before", share -> Figures.percent(share.exact()));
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
