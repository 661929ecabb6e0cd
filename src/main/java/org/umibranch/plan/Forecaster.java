package org.umibranch.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.umibranch.estimate.clusters.Transfer;
import org.umibranch.estimate.priors.Limit;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.fit.Interval;
import org.umibranch.model.Barcoding;
import org.umibranch.molecules.CopyYield;
import org.umibranch.molecules.Coverage;
import org.umibranch.molecules.DetectionLimit;
import org.umibranch.verdict.Threshold;

/**
 * Forecasts for one barcoding and transfer. Copies are independent, so all that matters is the
 * reads per input copy; the rest is multiplication.
 */
final class Forecaster {
  /** One active copy at one step of the rates. */
  private record Copy(RateRange.Step step, ReadModel model, double reads) {
    ReadModel withReads(double perInputCopy) {
      return model.withReadsTimes(perInputCopy / (step.activeCopies() * reads));
    }
  }

  private final Barcoding barcoding;
  private final double transfer;
  private final Assumptions assumed;
  private final List<Copy> copies;

  Forecaster(Barcoding barcoding, double transfer, Assumptions assumed) {
    this.barcoding = barcoding;
    this.transfer = transfer;
    this.assumed = assumed;
    copies = assumed.rates().steps().stream().map(this::copy).toList();
  }

  private Copy copy(RateRange.Step step) {
    ReadModel model =
        assumed
            .adapterStage()
            .readModel(Transfer.of(barcoding.expectedCounts(step.rates()), transfer));
    return new Copy(step, model, model.reads());
  }

  Assumptions assumed() {
    return assumed;
  }

  Forecast at(double inputCopies, double libraryReads) {
    double readsPerCopy = libraryReads / assumed.targets() / inputCopies;
    Copy middle = copies.get(assumed.rates().middle());
    ReadModel model = middle.withReads(readsPerCopy);
    double active = inputCopies * middle.step().activeCopies();
    double depth = model.amplification().depth();
    double clusters = active * model.atLeast(1).clusters();
    double clashShare = -Math.expm1(-clusters * assumed.clashChance() / 2);
    DoubleSummaryStatistics range = moleculesPerCopy(readsPerCopy);
    return new Forecast(
        barcoding.cycles(),
        transfer,
        inputCopies,
        libraryReads,
        depth,
        clusters,
        active * model.atLeast(assumed.consensusCutoff()).total(),
        new Interval(
            inputCopies * molecules(middle, readsPerCopy),
            inputCopies * range.getMin(),
            inputCopies * range.getMax()),
        DetectionLimit.of(inputCopies * range.getMin()),
        clashShare,
        depth >= Limit.LEAST_DEPTH.value()
            && clusters * assumed.targets() >= Threshold.LEAST_CLUSTERS.value()
            && clashShare <= Limit.MOST_CROWDING.value());
  }

  /** Over the steps of the rates. With few reads, the highest rates need not give the most. */
  DoubleSummaryStatistics moleculesPerCopy(double readsPerCopy) {
    return copies.stream().mapToDouble(copy -> molecules(copy, readsPerCopy)).summaryStatistics();
  }

  /** The share of what endless reads would give, at the rates where that share is least. */
  double recovered(double readsPerCopy) {
    CopyYield all = CopyYield.ofTransferred(barcoding, transfer, 1);
    return copies.stream()
        .mapToDouble(
            copy ->
                molecules(copy, readsPerCopy)
                    / (copy.step().activeCopies() * all.molecules(copy.step().rates())))
        .min()
        .orElseThrow();
  }

  private double molecules(Copy copy, double readsPerCopy) {
    double[] seen =
        new Coverage.Sampled(copy.withReads(readsPerCopy))
            .chancesOfAtLeast(assumed.consensusCutoff(), barcoding.largestCluster());
    return copy.step().activeCopies()
        * new CopyYield(barcoding, transfer, seen).molecules(copy.step().rates());
  }
}
