package org.umibranch.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.molecules.ConsensusCounts;
import org.umibranch.molecules.CopyYield;
import org.umibranch.molecules.RateWeighing;

/**
 * The kinds of target that a planned library has.
 *
 * @param members these and the ones of which nothing is known, which count as giving nothing
 * @param transfer the one that the weighings were made at
 * @param lateStarters whether attached UMIs are known to have molecules among their small families
 * @param measured whether the rates are those of a library
 */
public record PlannedPanel(
    List<PlannedTarget> targets,
    int members,
    double transfer,
    boolean lateStarters,
    boolean measured) {
  private static final double[] STEPS = {0, 0.25, 0.5, 0.75, 1};

  /**
   * One kind of target.
   *
   * @param oneCopy what each copy that is put in may come to
   * @param readShare its reads over those of the average target
   */
  record PlannedTarget(
      RateWeighing oneCopy,
      double readShare,
      AdapterStage adapterStage,
      Optional<Measurement> measured) {}

  /**
   * The consensus families that a target of so many transferred clusters really had, and its fitted
   * reads per strand.
   */
  record Measurement(
      Barcoding barcoding,
      int cutoff,
      double reads,
      double clusters,
      double depth,
      ConsensusCounts consensus) {}

  public PlannedPanel {
    targets = List.copyOf(targets);
  }

  /** Targets that are all alike, at a few steps from the lowest rates to the highest. */
  public static PlannedPanel even(
      Barcoding barcoding, Rates lowest, Rates highest, AdapterStage stage, boolean lateStarters) {
    List<Rates> steps =
        Arrays.stream(STEPS).mapToObj(step -> HealthyRates.between(lowest, highest, step)).toList();
    return new PlannedPanel(
        List.of(
            new PlannedTarget(
                RateWeighing.ofOneCopy(barcoding, 1, steps), 1, stage, Optional.empty())),
        1,
        1,
        lateStarters,
        false);
  }

  public boolean ratesFixed() {
    return extremeRates().stream().distinct().count() == 1;
  }

  /** The rates that give the fewest clusters and the most, over all targets. */
  public List<Rates> extremeRates() {
    List<CopyYield> copies =
        targets.stream()
            .flatMap(target -> target.oneCopy().draws().stream())
            .map(RateWeighing.Draw::copy)
            .sorted(Comparator.comparingDouble(CopyYield::clusters))
            .toList();
    return List.of(copies.get(0).rates(), copies.get(copies.size() - 1).rates());
  }
}
