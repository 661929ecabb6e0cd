package org.umibranch.run.saved;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.umibranch.family.TargetStart;
import org.umibranch.files.FileException;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitIntervals;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

/**
 * One library, as its report or a run's table has it. Reason codes stay text, so that those of any
 * release are carried over. A figure that an earlier release did not write is unknown, and such a
 * setting has its default.
 *
 * @param prefix of its report; for a library from a run's table, that table
 * @param flaggedTargets targets whose own verdict is WARN or FAIL
 * @param control whether it had no template
 * @param clustersPerCopy of its mean target; NaN unless its input was stated
 */
public record SavedLibrary(
    Path prefix,
    String sample,
    Verdict verdict,
    String reasons,
    String message,
    long cycles,
    double transfer,
    Umis umis,
    Template template,
    String observation,
    long records,
    long reads,
    long families,
    long targets,
    long flaggedTargets,
    FitFigures figures,
    String version,
    double offTargetShare,
    int consensusCutoff,
    double consensusFamilies,
    Interval molecules,
    double detectionLimit,
    List<SavedTarget> onTargets,
    boolean control,
    double callingLimit,
    int minMutantFamilies,
    double clustersPerCopy) {
  public static final String CLUSTERS_PER_COPY = "clusters_per_copy";

  public SavedLibrary {
    onTargets = List.copyOf(onTargets);
  }

  /** Takes a library's summary, or its row of a run's table, which has the same columns. */
  static SavedLibrary of(
      Path prefix,
      SavedCsv row,
      FitFigures figures,
      long flaggedTargets,
      List<SavedTarget> onTargets)
      throws FileException {
    double transfer = row.number("transfer");
    if (!(transfer > 0 && transfer <= 1)) {
      throw row.badCell("transfer", "a fraction");
    }
    return new SavedLibrary(
        prefix,
        row.text("sample"),
        row.verdict(),
        row.text("reasons"),
        row.text("message"),
        row.count("cycles"),
        transfer,
        row.choiceIfPresent("umis", Umis.ONE_PRIMER),
        row.choiceIfPresent("template", Template.DOUBLE),
        row.text("observation"),
        row.count("records"),
        row.count("reads"),
        row.count("families"),
        row.count("targets"),
        flaggedTargets,
        figures,
        row.text("version"),
        row.numberIfPresent("off_target_share"),
        setting(
            row,
            "consensus_cutoff",
            FitSettings.DEFAULT_CONSENSUS_CUTOFF,
            FitSettings.MAX_CONSENSUS_CUTOFF),
        row.numberIfPresent("consensus_families"),
        row.intervalIfPresent("molecules"),
        row.numberIfPresent("detection_limit"),
        onTargets,
        row.flagIfPresent("control"),
        row.numberIfPresent("calling_limit"),
        setting(
            row,
            "min_mutant_families",
            FitSettings.DEFAULT_MIN_MUTANT_FAMILIES,
            FitSettings.MAX_MIN_MUTANT_FAMILIES),
        row.has(CLUSTERS_PER_COPY)
            ? row.number(CLUSTERS_PER_COPY)
            : clustersPerCopy(row, figures, onTargets));
  }

  private static double clustersPerCopy(SavedCsv row, FitFigures figures, List<SavedTarget> targets)
      throws FileException {
    List<SavedTarget> members = targets.stream().filter(target -> !target.weak()).toList();
    long counted = members.stream().filter(target -> target.molecules().estimate() >= 0).count();
    // A fit under the depth of a verdict cannot count clusters.
    return row.text("reasons").contains(Reason.TOO_SHALLOW.code()) || members.isEmpty()
        ? Double.NaN
        : figures.clusters()
            / (double) (counted > 0 ? counted : members.size())
            / statedCopies(figures).orElse(Double.NaN);
  }

  /** Only a stated input has no interval. */
  static OptionalDouble statedCopies(FitFigures figures) {
    Interval copies = figures.inputCopies();
    return copies.estimate() > 0 && Double.isNaN(copies.low()) && Double.isNaN(copies.high())
        ? OptionalDouble.of(copies.estimate())
        : OptionalDouble.empty();
  }

  private static int setting(SavedCsv row, String column, int usual, int most)
      throws FileException {
    long value = row.has(column) ? row.count(column) : usual;
    if (value < 1 || value > most) {
      throw row.badCell(column, "from 1 to " + most);
    }
    return (int) value;
  }

  /** Takes the row {@code all} of a library's targets, or its row of a run's table. */
  static FitFigures figuresOf(SavedCsv row) throws FileException {
    return new FitFigures(
        row.number("clusters"),
        row.number("depth"),
        row.numberIfPresent("adapter_efficiency"),
        row.number("cluster_read_share"),
        row.numberIfPresent("chi2_per_df"),
        row.number("p_value"),
        row.number("distance"),
        row.intervalIfPresent("input_copies"),
        row.numberIfPresent("spread"),
        new FitIntervals(
            row.intervalIfPresent("clusters"),
            row.intervalIfPresent("depth"),
            row.intervalIfPresent("multi_strand_share"),
            row.intervalIfPresent("first_cycle_efficiency")));
  }

  public TargetStart.Kind startKind() {
    return SavedTarget.startKindOf(onTargets);
  }

  /** The prefix without its folder. */
  public String name() {
    return prefix.getFileName().toString();
  }

  /** Equal for libraries of one protocol. A transfer of 0.33 is one of 1/3. */
  public String protocol() {
    return cycles + " " + Math.round(100 * transfer) + " " + umis + " " + template;
  }

  /** Tells one library from another, also where a lab uses its sample names again. */
  public String identity() {
    return records + " " + families + " " + sample;
  }
}
