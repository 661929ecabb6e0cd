package org.umibranch.report.csv;

import static org.umibranch.report.csv.Column.amount;
import static org.umibranch.report.csv.Column.flag;
import static org.umibranch.report.csv.Column.integer;
import static org.umibranch.report.csv.Column.number;

import java.util.List;
import org.umibranch.plan.Forecast;
import org.umibranch.plan.Plan;

/** The CSV of {@code plan}. New columns go at the end. */
public final class PlanTable {
  public static final Table<Plan, Forecast> FORECASTS =
      new Table<>(
          ".csv",
          plan -> plan.rows().stream(),
          List.of(
              integer("cycles", Forecast::cycles, "Barcoding cycles; 0 for attached UMIs."),
              number("transfer", Forecast::transfer, "The fraction carried into adapter PCR."),
              amount("input_copies", Forecast::inputCopies, "Copies of each target put in."),
              amount("reads", Forecast::reads, "Usable on-target reads of the whole library."),
              number("depth", Forecast::depth, "Mean reads per strand."),
              amount("clusters", Forecast::clusters, "One target's clusters that get a read."),
              amount(
                  "consensus_families",
                  Forecast::consensusFamilies,
                  "One target's families of at least `--consensus-cutoff` reads."),
              amount("molecules", row -> row.molecules().estimate(), "One target's molecules."),
              amount(
                  "molecules_low",
                  row -> row.molecules().low(),
                  "The fewest over the range of rates, if half of the first taggings add nothing."),
              amount(
                  "molecules_high",
                  row -> row.molecules().high(),
                  "The most over that range, with all of them."),
              number(
                  "detection_limit",
                  Forecast::detectionLimit,
                  "As in `qc`, from `molecules_low`; empty if that is under 1."),
              number(
                  "umi_clash_share",
                  Forecast::umiClashShare,
                  "The share of the clusters that are lost because their UMI equals another's, or"
                      + " is merged with it by correction. No other column allows for this loss."),
              flag(
                  "judgeable",
                  Forecast::judgeable,
                  "`true` if `qc` would have the depth, families and clusters that a verdict needs,"
                      + " and few enough clashes."),
              number(
                  "calling_limit",
                  Forecast::callingLimit,
                  "As in `qc`; empty if no fraction would give `--min-mutant-families`.")));

  private PlanTable() {}
}
