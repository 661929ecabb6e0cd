package org.umibranch.report.csv;

import static org.umibranch.report.csv.Column.amount;
import static org.umibranch.report.csv.Column.integer;
import static org.umibranch.report.csv.Column.number;
import static org.umibranch.report.csv.Column.text;
import static org.umibranch.report.csv.VerdictTables.SAMPLE;
import static org.umibranch.report.csv.VerdictTables.TARGET;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Molecules.AtCutoff;
import org.umibranch.fit.Molecules.AtReads;

/** The columns and files that count molecules. New columns go at the end. */
final class MoleculeTables {
  private static final String LIMITS = "The limits that they would give.";

  static final Table<LibraryAssessment, TargetItem<AtReads>> SATURATION =
      new Table<LibraryAssessment, TargetItem<AtReads>>(
              ".saturation.csv",
              TargetItem.perTarget(target -> target.molecules().saturation().stream()),
              List.of(
                  text("sample", TargetItem::sample, SAMPLE),
                  text("target", TargetItem::target, TARGET),
                  number(
                      "reads_factor",
                      row -> row.item().factor(),
                      "A multiple of the present reads, from 0.05 to 4."),
                  amount("reads", row -> row.item().reads(), "That many reads."),
                  amount(
                      "families",
                      row -> row.item().families(),
                      "The families that they would show: exact in expectation up to a factor of 1,"
                          + " and from the fitted model above it."),
                  amount(
                      "consensus_families",
                      row -> row.item().consensusFamilies(),
                      "Of those, the ones that reach the consensus cutoff."),
                  amount(
                      "consensus_clusters",
                      row -> row.item().consensusClusters(),
                      "Of those, the clusters."),
                  amount("molecules", row -> row.item().molecules(), "The molecules behind them.")))
          .plus(
              bounds(
                  row -> row.item().count(),
                  row -> row.item().detectionLimit(),
                  row -> row.item().callingLimit()));

  static final Table<LibraryAssessment, TargetItem<AtCutoff>> CUTOFFS =
      new Table<LibraryAssessment, TargetItem<AtCutoff>>(
              ".cutoffs.csv",
              TargetItem.perTarget(target -> target.molecules().cutoffs().stream()),
              List.of(
                  text("sample", TargetItem::sample, SAMPLE),
                  text("target", TargetItem::target, TARGET),
                  integer(
                      "cutoff",
                      row -> row.item().cutoff(),
                      "The least reads of a family: seven usual cutoffs from 1 to 30, and the"
                          + " stated one."),
                  integer(
                      "families",
                      row -> row.item().families(),
                      "Families with that many reads or more."),
                  number(
                      "cluster_share",
                      row -> row.item().clusterShare(),
                      "The share of them that are clusters."),
                  number(
                      "clusters_kept",
                      row -> row.item().clustersKept(),
                      "The share of all transferred clusters that reach the cutoff."),
                  amount(
                      "molecules", row -> row.item().molecules(), "The molecules at that cutoff.")))
          .plus(
              bounds(
                  row -> row.item().count(),
                  row -> row.item().detectionLimit(),
                  row -> row.item().callingLimit()));

  private MoleculeTables() {}

  private static <R> List<Column<R>> bounds(
      Function<R, Interval> count, ToDoubleFunction<R> detection, ToDoubleFunction<R> calling) {
    return List.of(
        amount("molecules_low", row -> count.apply(row).low(), Column.END),
        amount("molecules_high", row -> count.apply(row).high(), Column.END),
        number("detection_limit", detection, LIMITS),
        number("calling_limit", calling, LIMITS));
  }

  static <R> Column<R> callingLimit(Function<R, Molecules> of) {
    return number(
        "calling_limit",
        row -> of.apply(row).callingLimit(),
        "The allele fraction that, with 95% chance, [gives"
            + " `min_mutant_families`](molecules.md#the-calling-limit); for a library, the median"
            + " target's.");
  }

  /** What a target's count rests on; {@code plan --like} starts from these. */
  static <R> List<Column<R>> basis(Function<R, Molecules.Basis> of) {
    return List.of(
        amount(
            "transferred_clusters",
            row -> of.apply(row).transferredClusters(),
            "`clusters` and those that got too few reads to be fitted."),
        number(
            "clusters_kept",
            row -> of.apply(row).clustersKept(),
            "The share of them that are consensus families."),
        amount(
            "first_taggings",
            row -> of.apply(row).firstTaggings(),
            "The consensus families that are taken for late first taggings."),
        number(
            "late_growth",
            row -> of.apply(row).lateGrowth(),
            "How many times the late UMIs of one cycle the next makes. This and the three above are"
                + " empty for a panel's `all`."));
  }

  /** The five columns that each file of verdicts has. They are empty where nothing was counted. */
  static <R> List<Column<R>> figures(Function<R, Molecules> of) {
    return List.of(
        new Column<>(
            "consensus_families",
            "integer",
            "Families with at least `--consensus-cutoff` reads; for a library, at the targets that"
                + " are not weak.",
            row ->
                of.apply(row).equals(Molecules.UNKNOWN)
                    ? ""
                    : Long.toString(of.apply(row).consensusFamilies())),
        amount(
            "molecules",
            row -> of.apply(row).count().estimate(),
            "[Input copies behind those families](molecules.md); for a library, the sum. Empty"
                + " where there are only bounds."),
        amount(
            "molecules_low",
            row -> of.apply(row).count().low(),
            "The lower end of its 95% interval."),
        amount(
            "molecules_high",
            row -> of.apply(row).count().high(),
            "The upper end of that interval, or else the most that the families and the input"
                + " allow."),
        number(
            "detection_limit",
            row -> of.apply(row).detectionLimit(),
            "The allele fraction at which, with 95% chance, one of `molecules_low` is mutant; for a"
                + " library, the median target's."));
  }
}
