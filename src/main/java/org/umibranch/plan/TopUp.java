package org.umibranch.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.umibranch.constants.Priors;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.molecules.CountedClusters;
import org.umibranch.molecules.MoleculeCount;
import org.umibranch.molecules.RateGrid;
import org.umibranch.molecules.RateWeighing;
import org.umibranch.plan.PlannedPanel.PlannedTarget;
import org.umibranch.run.saved.SavedCounts;
import org.umibranch.run.saved.SavedCounts.Row;

/** What the targets of a finished library would give at any multiple of its reads. */
public final class TopUp {
  /** The forecasts that are used here do not depend on it. */
  private static final int ANY_UMI_LENGTH = 12;

  private final FitSettings settings;
  private RateGrid grid;

  public TopUp(SavedCounts report) {
    settings = report.settings();
  }

  /** For a target that has a count of molecules, which is its figure at a multiple of 1. */
  public DoubleFunction<MoleculeCount> ofCounted(Row target) {
    return forecast(
        target,
        new PlannedTarget(
            target.basis().weighing(grid()),
            1,
            MeasuredLibrary.adapterStage(target),
            Optional.of(MeasuredLibrary.measurement(target, settings))));
  }

  /** For one that is too shallow for a count, if all its reads were in so many clusters. */
  public DoubleFunction<MoleculeCount> ofUncounted(Row target, double clusters) {
    RateWeighing weighing =
        RateWeighing.of(
            grid(),
            new CountedClusters(new Interval(clusters, clusters, clusters), Interval.UNKNOWN),
            settings.inputCopies(),
            target.basis().premises());
    return forecast(
        target,
        new PlannedTarget(
            weighing, 1, AdapterStage.TYPICAL.withClusterReadShare(1), Optional.empty()));
  }

  private DoubleFunction<MoleculeCount> forecast(Row target, PlannedTarget planned) {
    Assumptions assumed =
        new Assumptions(
            1,
            settings.consensusCutoff(),
            settings.minMutantFamilies(),
            ANY_UMI_LENGTH,
            new PlannedPanel(List.of(planned), 1, settings.transfer(), true, true),
            planned.adapterStage());
    TargetForecaster forecaster =
        new TargetForecaster(settings.barcoding(), settings.transfer(), assumed, planned);
    return factor -> forecaster.at(factor * (double) target.reads()).count();
  }

  private RateGrid grid() {
    if (grid == null) {
      grid = RateGrid.of(settings, Priors.STANDARD);
    }
    return grid;
  }
}
