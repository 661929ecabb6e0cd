package org.umibranch.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Threshold;
import org.umibranch.estimate.histogram.ReadFigures;
import org.umibranch.fit.Interval;
import org.umibranch.model.Barcoding;
import org.umibranch.molecules.DetectionLimit;
import org.umibranch.molecules.MedianTarget;
import org.umibranch.molecules.MoleculeCount;
import org.umibranch.plan.TargetForecaster.PerCopy;

/**
 * Forecasts for one barcoding and transfer. Copies are independent, so all that matters is the
 * reads per input copy; the rest is multiplication.
 */
final class Forecaster {
  private final Barcoding barcoding;
  private final double transfer;
  private final Assumptions assumed;
  private final List<TargetForecaster> targets;

  Forecaster(Barcoding barcoding, double transfer, Assumptions assumed) {
    this.barcoding = barcoding;
    this.transfer = transfer;
    this.assumed = assumed;
    targets =
        assumed.panel().targets().stream()
            .map(target -> new TargetForecaster(barcoding, transfer, assumed, target))
            .toList();
  }

  Assumptions assumed() {
    return assumed;
  }

  Forecast at(double inputCopies, double libraryReads) {
    double readsPerCopy = libraryReads / assumed.targets() / inputCopies;
    List<PerCopy> each = each(readsPerCopy);

    double clusters = inputCopies * mean(each, PerCopy::clusters);
    double clashShare = -Math.expm1(-clusters * assumed.clashChance() / 2);
    return new Forecast(
        barcoding.cycles(),
        transfer,
        inputCopies,
        libraryReads,
        ReadFigures.meanByClusters(each, PerCopy::depth, PerCopy::clusters),
        clusters,
        inputCopies * mean(each, PerCopy::consensusFamilies),
        new Interval(
            inputCopies * mean(each, copy -> copy.molecules().estimate()),
            inputCopies * mean(each, copy -> copy.molecules().low()),
            inputCopies * mean(each, copy -> copy.molecules().high())),
        DetectionLimit.of(inputCopies * amount(Goal.Kind.DETECTION, each)),
        clashShare,
        MedianTarget.of(each, PerCopy::depth).depth() >= FitLimit.LEAST_DEPTH.value()
            && inputCopies >= copiesToJudge(each)
            && clashShare <= FitLimit.MOST_CROWDING.value(),
        MoleculeCount.callingLimit(inputCopies * amount(Goal.Kind.CALLING, each)));
  }

  /** What a kind of limit rests on, for each copy of the median target. */
  double amountPerCopy(Goal.Kind kind, double readsPerCopy) {
    return amount(kind, each(readsPerCopy));
  }

  double fewestInClusters(double readsPerCopy) {
    return median(targets, target -> target.fewestInClusters(readsPerCopy));
  }

  /**
   * The least input with which each target is fitted even without late UMIs, and all have the
   * clusters for a verdict.
   */
  double copiesToJudge(double readsPerCopy) {
    return copiesToJudge(each(readsPerCopy));
  }

  private double copiesToJudge(List<PerCopy> each) {
    return Math.max(
        FitLimit.LEAST_FAMILIES.value() / MedianTarget.of(each, PerCopy::clusters).clusters(),
        Threshold.LEAST_CLUSTERS.value() / (assumed.targets() * mean(each, PerCopy::clusters)));
  }

  /** The reads per copy that give the median target the advised depth, at any of the rates. */
  double advisedReads() {
    return Threshold.ADVISED_DEPTH.value()
        / MedianTarget.of(targets, target -> target.leastDepth(1)).leastDepth(1);
  }

  private List<PerCopy> each(double readsPerCopy) {
    return targets.stream().map(target -> target.at(readsPerCopy)).toList();
  }

  private double amount(Goal.Kind kind, List<PerCopy> each) {
    return median(
        each,
        copy ->
            kind == Goal.Kind.DETECTION
                ? copy.molecules().low()
                : copy.count().reach(assumed.minMutantFamilies()));
  }

  private <T> double median(List<T> known, ToDoubleFunction<T> figure) {
    List<Double> figures =
        new ArrayList<>(Collections.nCopies(assumed.panel().members() - known.size(), 0.0));
    known.forEach(target -> figures.add(figure.applyAsDouble(target)));
    return MedianTarget.of(figures, value -> value);
  }

  private double mean(List<PerCopy> each, ToDoubleFunction<PerCopy> figure) {
    return each.stream().mapToDouble(figure).sum() / assumed.panel().members();
  }
}
