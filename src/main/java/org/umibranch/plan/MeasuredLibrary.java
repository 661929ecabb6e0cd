package org.umibranch.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.umibranch.constants.Priors;
import org.umibranch.files.FileException;
import org.umibranch.fit.FitFigures;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Reason;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.molecules.MedianTarget;
import org.umibranch.molecules.RateGrid;
import org.umibranch.plan.PlannedPanel.Measurement;
import org.umibranch.plan.PlannedPanel.PlannedTarget;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.run.saved.SavedCounts.Row;

/** A library for a plan to start from. At least one of its targets is counted and not weak. */
public final class MeasuredLibrary {
  private final SavedCounts report;

  private MeasuredLibrary(SavedCounts report) {
    this.report = report;
  }

  /** Takes a prefix or a summary file. */
  public static MeasuredLibrary read(Path prefix) throws FileException {
    MeasuredLibrary library = new MeasuredLibrary(SavedCounts.read(prefix));
    SavedCounts report = library.report;
    if (!report.counted()
        || !(report.whole().figures().depth() > 0)
        || !(library.inputCopies() > 0)) {
      throw new FileException(
          prefix.toString(),
          "has no count of molecules from amplified reads to start from (its verdict is "
              + report.library().verdict()
              + "). Give --like another library, or plan from --protocol or --cycles.");
    }
    return library;
  }

  /** What {@code qc} was given. */
  public FitSettings settings() {
    return report.settings();
  }

  /** Per target. */
  public double inputCopies() {
    return report.whole().figures().inputCopies().estimate();
  }

  /** Whether the copies were stated, or follow from stated rates. */
  public boolean inputKnown() {
    return inputStated() || settings().rates().isPresent();
  }

  private boolean inputStated() {
    return report.whole().basis().statedInput().isPresent();
  }

  /** The targets at which the clusters contradict a stated input. */
  public long inputMisfits() {
    return counted().stream()
        .map(target -> target.basis().premises().reasons())
        .filter(
            found -> found.contains(Reason.YIELD_TOO_LOW) || found.contains(Reason.YIELD_TOO_HIGH))
        .count();
  }

  public int targets() {
    return report.targets().size();
  }

  public double reads() {
    return report.targets().stream().mapToDouble(target -> (double) target.reads()).sum();
  }

  /** The adapter PCR of the median target. */
  public AdapterStage adapterStage() {
    return adapterStage(MedianTarget.of(counted(), MeasuredLibrary::clusters));
  }

  /** Each target with its rates weighed as {@code qc} weighed them, for one copy of this input. */
  public PlannedPanel panel(Rates lowest, UnaryOperator<AdapterStage> overrides) {
    Barcoding barcoding = settings().barcoding();
    FitSettings.Builder weighed =
        FitSettings.builder(barcoding.umis(), barcoding.template(), barcoding.cycles())
            .transfer(settings().transfer())
            .minRates(lowest);
    settings().rates().ifPresent(weighed::rates);
    RateGrid grid = RateGrid.of(weighed.build(), Priors.STANDARD);
    double meanReads = reads() / targets();
    List<PlannedTarget> planned = new ArrayList<>();
    for (Row target : counted()) {
      AdapterStage fitted = adapterStage(target);
      AdapterStage stage = overrides.apply(fitted);
      planned.add(
          new PlannedTarget(
              target.basis().weighing(grid).carriedTo(1 / inputCopies(), barcoding, 1),
              (double) target.reads() / meanReads,
              stage,
              Optional.of(measurement(target, settings())).filter(same -> stage.equals(fitted))));
    }
    int members = (int) report.targets().stream().filter(target -> !target.weak()).count();
    return new PlannedPanel(planned, members, settings().transfer(), true, true);
  }

  static Measurement measurement(Row target, FitSettings settings) {
    return new Measurement(
        settings.barcoding(),
        settings.consensusCutoff(),
        (double) target.reads(),
        clusters(target),
        target.figures().depth(),
        target.basis().consensus());
  }

  private List<Row> counted() {
    return report.targets().stream().filter(Row::counted).toList();
  }

  private static double clusters(Row target) {
    return target.basis().clusters().transferred().estimate();
  }

  /**
   * Typical figures stand in for those that an earlier release did not write. A fit can end on a
   * bound that a forecast cannot start from, such as no reads in clusters.
   */
  static AdapterStage adapterStage(Row target) {
    FitFigures figures = target.figures();
    AdapterStage typical = AdapterStage.TYPICAL;
    double growth = target.lateGrowth();
    return new AdapterStage(
        share(figures.intervals().firstCycleEfficiency().estimate(), typical.firstEfficiency()),
        share(figures.adapterEfficiency(), typical.efficiency()),
        share(figures.spread(), typical.spread()),
        share(figures.clusterReadShare(), typical.clusterReadShare()),
        Double.isNaN(growth) ? typical.lateGrowth() : Math.max(0.1, Math.min(2, growth)));
  }

  private static double share(double reported, double typical) {
    return Double.isNaN(reported) ? typical : Math.max(0.01, Math.min(1, reported));
  }
}
