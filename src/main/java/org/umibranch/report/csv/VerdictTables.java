package org.umibranch.report.csv;

import static org.umibranch.report.csv.Column.amount;
import static org.umibranch.report.csv.Column.integer;
import static org.umibranch.report.csv.Column.number;
import static org.umibranch.report.csv.Column.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.umibranch.files.Prefix;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Observation;
import org.umibranch.model.Rates;
import org.umibranch.run.saved.SavedTarget;

/** The two files that hold verdicts. New columns go at the end. */
public final class VerdictTables {
  /** Rises only when a column changes its meaning, not when one is added. */
  public static final int FORMAT_VERSION = 1;

  static final String SAMPLE = "The sample's name.";
  static final String TARGET = "The target's name; `all` is the whole library.";

  private static final String REASONS = "[Reason codes](verdicts.md), worst first, joined by `;`.";
  private static final String MESSAGE =
      "The reason for the verdict and its likely causes, in words.";
  private static final String CLUSTERS =
      "Families that the fit puts down to barcoding clusters, rather than to late or error UMIs.";
  private static final String P_VALUE =
      "The chance that a healthy library deviates this much from the model.";
  private static final String DISTANCE =
      "Total variation between the library's and the model's cluster shares after transfer, from 0"
          + " to 1.";

  /** A library's outcome and the release that found it. */
  public record Summary(LibraryAssessment result, String version) {
    private Assessment whole() {
      return result.whole();
    }

    private String observation() {
      return result.observation() == Observation.AUTO ? "" : result.observation().code();
    }
  }

  public static final Table<Summary, Summary> SUMMARY =
      new Table<Summary, Summary>(
              Prefix.SUMMARY,
              Stream::of,
              List.of(
                  text("sample", row -> row.result().library().sample(), SAMPLE),
                  text(
                      "verdict",
                      row -> row.whole().verdict().name(),
                      "`PASS`, `INCONCLUSIVE`, `WARN` or `FAIL`."),
                  text("reasons", row -> TargetRow.reasons(row.whole()), REASONS),
                  text("message", row -> row.whole().message(), MESSAGE),
                  integer(
                      "cycles",
                      row -> row.result().settings().cycles(),
                      "Barcoding cycles, as stated; 0 for attached UMIs."),
                  number(
                      "transfer",
                      row -> row.result().settings().transfer(),
                      "The fraction carried into adapter PCR, as stated; 1 if it was not."),
                  text(
                      "observation",
                      Summary::observation,
                      "`reads` if strands were amplified and then sampled, `direct` if each read is"
                          + " one strand; empty if nothing was fitted."),
                  integer(
                      "records",
                      row -> row.result().library().fates().total(),
                      "Records read, whatever became of them."),
                  integer(
                      "reads",
                      row -> row.whole().sizes().reads(),
                      "Reads in on-target families. A pair counts once."),
                  integer(
                      "families",
                      row -> row.whole().sizes().families(),
                      "On-target families, after UMI correction."),
                  integer(
                      "targets",
                      row -> row.result().library().onTargets().size(),
                      "On-target regions."),
                  amount("clusters", row -> row.whole().figures().clusters(), CLUSTERS),
                  number("p_value", row -> row.whole().figures().pValue(), P_VALUE),
                  number("distance", row -> row.whole().figures().distance(), DISTANCE),
                  text(
                      "version",
                      Summary::version,
                      "The release of umibranch that judged the library."),
                  integer(
                      "format_version",
                      row -> FORMAT_VERSION,
                      "The [format version](#format-versions) of this library's files."),
                  number(
                      "off_target_share",
                      row -> row.result().library().offTargetShare(),
                      "The share of the usable reads that lie outside every target.")))
          .plus(MoleculeTables.figures(row -> row.whole().molecules()))
          .plus(
              List.of(
                  text(
                      "umis",
                      row -> row.result().settings().barcoding().umis().toString(),
                      "As `--umis`."),
                  text(
                      "template",
                      row -> row.result().settings().barcoding().template().toString(),
                      "As `--template`."),
                  integer(
                      "consensus_cutoff",
                      row -> row.result().settings().consensusCutoff(),
                      "As `--consensus-cutoff`."),
                  Column.flag(
                      "control", row -> row.result().settings().control(), "As `--control`."),
                  MoleculeTables.callingLimit(row -> row.whole().molecules()),
                  integer(
                      "min_mutant_families",
                      row -> row.result().settings().minMutantFamilies(),
                      "As `--min-mutant-families`."),
                  integer(
                      "sequenced_reads",
                      row -> row.result().library().sequencedReads(),
                      "The library's reads as the sequencer counts them: a pair once, and those of"
                          + " no use too."),
                  amount(
                      "stated_copies",
                      row -> row.result().settings().inputCopies().orElse(Double.NaN),
                      "The copies of each target, from `--input-copies` or `--input-ng`."),
                  amount(
                      "min_molecules",
                      row -> row.result().settings().minMolecules().orElse(Double.NaN),
                      "As `--min-molecules`."),
                  text(
                      "rates",
                      row -> row.result().settings().rates().map(VerdictTables::cell).orElse(""),
                      "As `--rates`; empty if they were not given."),
                  text(
                      "min_rates",
                      row -> cell(row.result().settings().minRates()),
                      "As `--min-rates`.")));

  public static final Table<LibraryAssessment, TargetRow> TARGETS =
      new Table<LibraryAssessment, TargetRow>(
              Prefix.TARGETS,
              TargetRow::all,
              List.of(
                  text("sample", TargetRow::sample, SAMPLE),
                  text("target", TargetRow::target, TARGET),
                  text(
                      "verdict",
                      TargetRow::verdict,
                      "As in the summary, or `OFF_TARGET` for a region that is listed but not"
                          + " judged."),
                  text("reasons", TargetRow::reasons, REASONS),
                  integer("reads", row -> row.sizes().reads(), "Reads in the target's families."),
                  integer(
                      "families", row -> row.sizes().families(), "Families, after UMI correction."),
                  amount("clusters", row -> row.figures().clusters(), CLUSTERS),
                  number("depth", row -> row.figures().depth(), "Mean reads per strand."),
                  number(
                      "adapter_efficiency",
                      row -> row.figures().adapterEfficiency(),
                      "The chance per adapter PCR cycle that a strand is copied."),
                  number(
                      "cluster_read_share",
                      row -> row.figures().clusterReadShare(),
                      "The share of the reads that lie in clusters."),
                  number(
                      "chi2_per_df",
                      row -> row.figures().chi2PerDf(),
                      "Pearson's statistic of the fitted family sizes, per degree of freedom; near"
                          + " 1 for a close fit."),
                  number("p_value", row -> row.figures().pValue(), P_VALUE),
                  number("distance", row -> row.figures().distance(), DISTANCE),
                  amount(
                      "input_copies",
                      row -> row.figures().inputCopies().estimate(),
                      "Copies of the target put in, estimated unless `--input-copies`"
                          + " gave them; for `all`, the median target's."),
                  amount("input_copies_low", row -> row.figures().inputCopies().low(), Column.END),
                  amount(
                      "input_copies_high", row -> row.figures().inputCopies().high(), Column.END),
                  text("message", TargetRow::message, MESSAGE),
                  amount(
                      "clusters_low",
                      row -> row.figures().intervals().clusters().low(),
                      Column.END),
                  amount(
                      "clusters_high",
                      row -> row.figures().intervals().clusters().high(),
                      Column.END),
                  number("depth_low", row -> row.figures().intervals().depth().low(), Column.END),
                  number("depth_high", row -> row.figures().intervals().depth().high(), Column.END),
                  number(
                      "multi_strand_share",
                      row -> row.figures().intervals().multiStrandShare().estimate(),
                      "The share of the clusters that have several strands after transfer."),
                  number(
                      "multi_strand_share_low",
                      row -> row.figures().intervals().multiStrandShare().low(),
                      Column.END),
                  number(
                      "multi_strand_share_high",
                      row -> row.figures().intervals().multiStrandShare().high(),
                      Column.END),
                  number(
                      "first_cycle_efficiency",
                      row -> row.figures().intervals().firstCycleEfficiency().estimate(),
                      "The chance that a strand is copied in the first cycle of adapter PCR."),
                  number(
                      "first_cycle_efficiency_low",
                      row -> row.figures().intervals().firstCycleEfficiency().low(),
                      Column.END),
                  number(
                      "first_cycle_efficiency_high",
                      row -> row.figures().intervals().firstCycleEfficiency().high(),
                      Column.END),
                  number(
                      "spread",
                      row -> row.figures().spread(),
                      "How unequally families amplify, as a scale in natural logs; 0.03 is the"
                          + " least that a fit can show.")))
          .plus(MoleculeTables.figures(TargetRow::molecules))
          .plus(MoleculeTables.basis(row -> row.molecules().basis()))
          .plus(
              List.of(
                  Column.flag(
                      "weak",
                      TargetRow::weak,
                      "`true` for a [weak target](verdicts.md#panels), which is in no estimate of"
                          + " `all`."),
                  text(
                      SavedTarget.START_COLUMN,
                      row -> SavedTarget.startCell(row.starts()),
                      "How most reads start, which [tells the"
                          + " amplicon](inputs.md#the-same-target-in-two-libraries) in other"
                          + " libraries: a position or the first bases. Several are joined by a"
                          + " space."),
                  Column.flag(
                      SavedTarget.LISTED_COLUMN,
                      TargetRow::listed,
                      "`true` for a target of `--targets`, which has a row even without reads."),
                  MoleculeTables.callingLimit(TargetRow::molecules)));

  private VerdictTables() {}

  /** Its commas put the cell in quotes, so a file that is cut within it is refused. */
  private static String cell(Rates rates) {
    return DoubleStream.of(rates.r1(), rates.r2(), rates.r3(), rates.r4(), rates.r())
        .mapToObj(Decimals::number)
        .collect(Collectors.joining(","));
  }
}
