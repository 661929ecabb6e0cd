package org.umibranch.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.reads.ReadModel;
import org.umibranch.fit.FittedCurve.Point;
import org.umibranch.fit.Interval;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Umis;
import org.umibranch.molecules.ConsensusCounts;
import org.umibranch.molecules.MedianTarget;
import org.umibranch.molecules.MoleculeCount;
import org.umibranch.molecules.RateWeighing;
import org.umibranch.molecules.RateWeighing.Draw;
import org.umibranch.plan.PlannedPanel.Measurement;
import org.umibranch.plan.PlannedPanel.PlannedTarget;

/**
 * Forecasts for one target and one input copy. Its families follow from the reads per cluster, by
 * the read model, and its molecules from the same weighing as in {@code qc}.
 */
final class TargetForecaster {
  /** The read model is worked out at these steps of ln reads, and interpolated between. */
  private static final double STEP = 0.04;

  /** The families that one transferred cluster comes to. */
  private record Families(double read, double clustersKept, double late, double consensus) {
    Families toward(Families next, double part) {
      return new Families(
          read + part * (next.read - read),
          clustersKept + part * (next.clustersKept - clustersKept),
          late + part * (next.late - late),
          consensus + part * (next.consensus - consensus));
    }
  }

  /** What one input copy gives; single figures are those of the middle draw. */
  record PerCopy(double depth, double clusters, double consensusFamilies, MoleculeCount count) {
    Interval molecules() {
      return count.molecules();
    }
  }

  private final RateWeighing weighing;
  private final Draw middle;
  private final double readShare;
  private final int cutoff;
  private final ReadModel model;
  private final double modelReads;
  private final double taggedShare;
  private final Map<Long, Families> bySteps = new HashMap<>();

  /** The reads per strand at one read per cluster: as {@code qc} fitted them, if it did. */
  private final double depthPerRead;

  private final Optional<Measurement> measured;
  private final Optional<Families> whenMeasured;

  TargetForecaster(
      Barcoding barcoding, double transfer, Assumptions assumed, PlannedTarget target) {
    double transferFactor = transfer / assumed.panel().transfer();
    weighing = target.oneCopy().carriedTo(1, barcoding, transferFactor);
    middle = MedianTarget.of(weighing.draws(), Draw::counted);
    readShare = target.readShare();
    cutoff = assumed.consensusCutoff();
    AdapterStage stage = target.adapterStage();
    model = stage.readModel(middle.copy().shares());
    modelReads = model.reads();
    taggedShare =
        barcoding.umis() == Umis.ATTACHED && !assumed.panel().lateStarters()
            ? 0
            : ConsensusCounts.taggedShare(stage.lateGrowth(), stage.efficiency(), Priors.STANDARD);
    // A report rounds its transfer.
    Optional<Measurement> sameProtocol =
        target
            .measured()
            .filter(
                same -> same.barcoding().equals(barcoding) && Math.abs(transferFactor - 1) < 1e-4);
    depthPerRead =
        sameProtocol
            .map(then -> then.depth() * then.clusters() / then.reads())
            .orElse(model.amplification().depth() / modelReads);
    measured = sameProtocol.filter(same -> same.cutoff() == cutoff);
    whenMeasured = measured.map(then -> families(then.reads() / then.clusters()));
  }

  /** Takes the reads for each input copy of the average target. */
  PerCopy at(double readsPerCopy) {
    double reads = readsPerCopy * readShare;
    Families families = families(reads / middle.counted());
    return new PerCopy(
        depth(middle, reads),
        middle.counted() * families.read(),
        consensus(middle, reads).families(),
        weighing.count(draw -> consensus(draw, reads)));
  }

  /** The fewest molecules that the clusters alone stand for, which level off with the reads. */
  double fewestInClusters(double readsPerCopy) {
    double reads = readsPerCopy * readShare;
    return weighing.count(draw -> consensus(draw, reads).withTaggings(0)).molecules().low();
  }

  /** The reads per strand at the rates that give the most strands. */
  double leastDepth(double readsPerCopy) {
    return weighing.draws().stream()
        .mapToDouble(draw -> depth(draw, readsPerCopy * readShare))
        .min()
        .orElseThrow();
  }

  private double depth(Draw draw, double reads) {
    return depthPerRead * reads / draw.counted();
  }

  private ConsensusCounts consensus(Draw draw, double reads) {
    Families expected = families(reads / draw.counted());
    double families = expected.consensus();
    double kept = expected.clustersKept();
    double tagged = taggedShare * expected.late();
    if (measured.isPresent()) {
      ConsensusCounts seen = measured.get().consensus();
      Families then = whenMeasured.orElseThrow();
      families = from(seen.families() / measured.get().clusters(), then.consensus(), families);
      kept = from(seen.clustersKept(), then.clustersKept(), kept);
      tagged =
          from(seen.firstTaggings() / measured.get().clusters(), taggedShare * then.late(), tagged);
    }
    return new ConsensusCounts(
        draw.counted() * families, Math.min(1, kept), draw.counted() * tagged);
  }

  /**
   * As in {@code qc}, what was seen stands, and the model says only how it changes with the reads.
   */
  private static double from(double seen, double expectedThen, double expected) {
    if (Double.isNaN(seen)) {
      return expected;
    }
    return expected < expectedThen
        ? seen * expected / expectedThen
        : seen + expected - expectedThen;
  }

  private Families families(double readsPerCluster) {
    double place = Math.log(readsPerCluster) / STEP;
    long below = (long) Math.floor(place);
    return bySteps
        .computeIfAbsent(below, this::atStep)
        .toward(bySteps.computeIfAbsent(below + 1, this::atStep), place - (double) below);
  }

  private Families atStep(long step) {
    ReadModel then = model.withReadsTimes(Math.exp(STEP * (double) step) / modelReads);

    Point kept = then.atLeast(cutoff);
    return new Families(then.atLeast(1).clusters(), kept.clusters(), kept.lateUmis(), kept.total());
  }
}
