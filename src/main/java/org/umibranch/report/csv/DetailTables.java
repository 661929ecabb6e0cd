package org.umibranch.report.csv;

import static org.umibranch.report.csv.Column.amount;
import static org.umibranch.report.csv.Column.flag;
import static org.umibranch.report.csv.Column.integer;
import static org.umibranch.report.csv.Column.number;
import static org.umibranch.report.csv.Column.text;
import static org.umibranch.report.csv.VerdictTables.SAMPLE;
import static org.umibranch.report.csv.VerdictTables.TARGET;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.ClusterShare;
import org.umibranch.fit.FittedCurve;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.RateEstimate;

/** The files that hold the evidence behind the verdicts. New columns go at the end. */
public final class DetailTables {
  private static final String SIMULATED_BAND = "The band that holds 95% of those libraries.";

  private record SizeCount(long size, long count, double fitted) {}

  private record FateCount(String sample, Fate fate, long records) {}

  private static final Table<LibraryAssessment, TargetItem<SizeCount>> FAMILY_SIZES =
      new Table<>(
          ".family_sizes.csv",
          TargetItem.perTarget(DetailTables::sizeCounts),
          List.of(
              text("sample", TargetItem::sample, SAMPLE),
              text("target", TargetItem::target, TARGET),
              integer("family_size", row -> row.item().size(), "Reads that share a UMI."),
              integer("count", row -> row.item().count(), "Families of that size."),
              amount(
                  "fitted_count",
                  row -> row.item().fitted(),
                  "Families of that size that the model expects; empty for a size that was not"
                      + " fitted.")));

  private static final Table<LibraryAssessment, TargetItem<ClusterShare>> CLUSTER_SIZES =
      new Table<>(
          ".cluster_sizes.csv",
          TargetItem.perTarget(assessment -> assessment.shares().stream()),
          List.of(
              text("sample", TargetItem::sample, SAMPLE),
              text("target", TargetItem::target, TARGET),
              integer("m", row -> row.item().m(), "Cluster size: strands that share a UMI."),
              number(
                  "raw_share",
                  row -> row.item().raw(),
                  "The share of families with `m` reads; empty if the input leaves those out. It is"
                      + " expected to match the model only under direct observation."),
              number(
                  "observed_share",
                  row -> row.item().observed().estimate(),
                  "The library's share of clusters of size `m` when barcoding ended, with"
                      + " sequencing and the transfer undone."),
              number("observed_low", row -> row.item().observed().low(), Column.END),
              number("observed_high", row -> row.item().observed().high(), Column.END),
              number(
                  "exact_share",
                  row -> row.item().exact(),
                  "The model's share when barcoding ended, at the healthy rates that fit best, or"
                      + " at `--rates`."),
              number(
                  "simulated_share",
                  row -> row.item().simulated().estimate(),
                  "The mean share in libraries of the same size simulated at those rates."),
              number("simulated_low", row -> row.item().simulated().low(), SIMULATED_BAND),
              number("simulated_high", row -> row.item().simulated().high(), SIMULATED_BAND),
              number(
                  "limit_share",
                  row -> row.item().limit(),
                  "2^-m, which the shares approach only after many cycles."),
              number(
                  "transferred_share",
                  row -> row.item().transferred().estimate(),
                  "The library's share after transfer. The verdict rests on this column and the"
                      + " next."),
              number(
                  "transferred_exact_share",
                  row -> row.item().transferredExact(),
                  "The model's share after transfer."),
              number("transferred_low", row -> row.item().transferred().low(), Column.END),
              number("transferred_high", row -> row.item().transferred().high(), Column.END),
              flag(
                  "and_larger",
                  row -> row.item().andLarger(),
                  "`true` if the row's shares are those of size `m` and all larger sizes"
                      + " together.")));

  private static final Table<LibraryAssessment, TargetItem<RateEstimate>> RATES =
      new Table<>(
          ".rates.csv",
          TargetItem.perTarget(assessment -> assessment.rates().stream()),
          List.of(
              text("sample", TargetItem::sample, SAMPLE),
              text("target", TargetItem::target, TARGET),
              text(
                  "rate",
                  row -> row.item().rate().code(),
                  "`r1`, `r2`, `r3`, `r4` or `r` of [the model](../evidence/model.md); `r1r3`, the"
                      + " product of two of them; or `common`, the one rate that fits best if all"
                      + " five are equal."),
              number(
                  "estimate",
                  row -> row.item().interval().estimate(),
                  "The chance per cycle that a strand is copied. It is a measurement only where"
                      + " `support` is `data`."),
              number("low", row -> row.item().interval().low(), Column.END),
              number("high", row -> row.item().interval().high(), Column.END),
              text(
                  "support",
                  row -> row.item().support().code(),
                  "`data` if the library narrowed the interval materially; `bounds` if little but"
                      + " the order of the rates did.")));

  private static final Table<LibraryAssessment, FateCount> RECORDS =
      new Table<>(
          ".records.csv",
          result -> fateCounts(result.library()),
          List.of(
              text("sample", FateCount::sample, SAMPLE),
              text(
                  "fate",
                  row -> row.fate().code(),
                  "[What became of the records](inputs.md#filters)."),
              integer("records", FateCount::records, "Records with that fate.")));

  public static final List<Table<LibraryAssessment, ?>> ALL =
      List.of(
          FAMILY_SIZES,
          CLUSTER_SIZES,
          RATES,
          RECORDS,
          MoleculeTables.SATURATION,
          MoleculeTables.CUTOFFS);

  private DetailTables() {}

  private static Stream<SizeCount> sizeCounts(Assessment target) {
    FamilySizes sizes = target.sizes();
    return IntStream.range(0, sizes.rows())
        .mapToObj(
            row ->
                new SizeCount(
                    sizes.sizeAt(row),
                    sizes.countAt(row),
                    target
                        .curve()
                        .at(sizes.sizeAt(row))
                        .map(FittedCurve.Point::total)
                        .orElse(Double.NaN)));
  }

  // Counted records always get their row, so that an empty library says 0 rather than nothing.
  private static Stream<FateCount> fateCounts(Library library) {
    return Arrays.stream(Fate.values())
        .map(fate -> new FateCount(library.sample(), fate, library.fates().of(fate)))
        .filter(row -> row.records() > 0 || row.fate() == Fate.COUNTED);
  }
}
