package org.umibranch.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.umibranch.constants.Priors;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Reason;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.molecules.Consensus;
import org.umibranch.molecules.CountedClusters;
import org.umibranch.molecules.MedianTarget;
import org.umibranch.molecules.Premises;
import org.umibranch.molecules.RateGrid;
import org.umibranch.molecules.RateWeighing;
import org.umibranch.plan.PlannedPanel.Measurement;
import org.umibranch.plan.PlannedPanel.PlannedTarget;

/**
 * What a report says of a library, for a plan to start from.
 *
 * @param inputCopies per target; without an interval if it was stated
 * @param targets all of them, of which at least one is counted and not weak
 */
public record MeasuredLibrary(
    Barcoding barcoding,
    double transfer,
    Interval inputCopies,
    int consensusCutoff,
    List<MeasuredTarget> targets) {
  /**
   * One row of the report.
   *
   * @param clusters unknown if the target has no count of molecules
   * @param consensus NaN where a report of an earlier release does not say
   */
  public record MeasuredTarget(
      double reads,
      double depth,
      boolean weak,
      Premises premises,
      CountedClusters clusters,
      Consensus consensus,
      AdapterStage adapterStage) {
    public boolean counted() {
      return !weak && clusters.transferred().estimate() > 0;
    }
  }

  public MeasuredLibrary {
    targets = List.copyOf(targets);
  }

  public boolean inputStated() {
    return Double.isNaN(inputCopies.low()) && Double.isNaN(inputCopies.high());
  }

  /** The targets at which the clusters contradict the stated input. */
  public long inputMisfits() {
    return counted().stream()
        .map(target -> target.premises().reasons())
        .filter(
            found -> found.contains(Reason.YIELD_TOO_LOW) || found.contains(Reason.YIELD_TOO_HIGH))
        .count();
  }

  public double reads() {
    return targets.stream().mapToDouble(MeasuredTarget::reads).sum();
  }

  /** The adapter PCR of the median target. */
  public AdapterStage adapterStage() {
    return MedianTarget.of(counted(), target -> target.clusters().transferred().estimate())
        .adapterStage();
  }

  /** Each target with its rates weighed as {@code qc} weighed them, for one copy of this input. */
  public PlannedPanel panel(Rates lowest, UnaryOperator<AdapterStage> overrides) {
    RateGrid grid =
        RateGrid.of(
            FitSettings.builder(barcoding.umis(), barcoding.template(), barcoding.cycles())
                .transfer(transfer)
                .minRates(lowest)
                .build(),
            Priors.STANDARD);
    OptionalDouble stated =
        inputStated() ? OptionalDouble.of(inputCopies.estimate()) : OptionalDouble.empty();
    double meanReads = reads() / targets.size();
    List<PlannedTarget> planned = new ArrayList<>();
    for (MeasuredTarget target : counted()) {
      AdapterStage stage = overrides.apply(target.adapterStage());
      Measurement measured =
          new Measurement(
              barcoding,
              consensusCutoff,
              target.reads(),
              target.clusters().transferred().estimate(),
              target.depth(),
              target.consensus());
      planned.add(
          new PlannedTarget(
              RateWeighing.of(grid, target.clusters(), stated, target.premises())
                  .carriedTo(1 / inputCopies.estimate(), barcoding, 1),
              target.reads() / meanReads,
              stage,
              Optional.of(measured).filter(same -> stage.equals(target.adapterStage()))));
    }
    int members = (int) targets.stream().filter(target -> !target.weak()).count();
    return new PlannedPanel(planned, members, transfer, true);
  }

  private List<MeasuredTarget> counted() {
    return targets.stream().filter(MeasuredTarget::counted).toList();
  }
}
