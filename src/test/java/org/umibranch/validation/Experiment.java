package org.umibranch.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Observation;
import org.umibranch.model.ExpectedCounts;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.SimulatedTarget;
import org.umibranch.simulate.TargetSimulator;
import org.umibranch.verdict.Assessor;

/** A library to simulate and the claim to judge it by. It starts healthy and rightly claimed. */
public final class Experiment {
  private static final double ERROR_UMIS_PER_READ = 1.0 / 200;

  final int cycles;
  final double transfer;
  final Rates rates;
  double depth = 25;
  double clusters = 5_000;
  LateUmis late = LateUmis.NONE;
  int claimedCycles;
  private double claimedTransfer;
  private int targets = 1;
  private boolean direct;
  private boolean copiesStated;
  private double jackpotShare;
  private int smallestKept = 1;
  private boolean lastTargetAllTransferred;
  private double firstEfficiency = 0.6;
  double efficiency = 0.88;

  public Experiment(int cycles, double transfer, Rates rates) {
    this.cycles = cycles;
    this.transfer = transfer;
    this.rates = rates;
    claimedCycles = cycles;
    claimedTransfer = transfer;
  }

  public Experiment depth(double readsPerStrand) {
    depth = readsPerStrand;
    return this;
  }

  /** The clusters expected at each target when barcoding ends, before any transfer. */
  public Experiment clusters(double count) {
    clusters = count;
    return this;
  }

  public Experiment copies(long count) {
    return clusters(count * ExpectedCounts.of(cycles, rates).total());
  }

  public Experiment late(LateUmis kind) {
    late = kind;
    return this;
  }

  /** Each target's depth is then drawn from 0.7 to 1.4 times the stated one. */
  public Experiment targets(int count) {
    targets = count;
    return this;
  }

  public Experiment adapterPcr(double inFirstCycle, double later) {
    firstEfficiency = inFirstCycle;
    efficiency = later;
    return this;
  }

  public Experiment direct() {
    direct = true;
    late = LateUmis.NONE;
    return this;
  }

  public Experiment statingCopies(boolean stated) {
    copiesStated = stated;
    return this;
  }

  /** Makes this share of the families ten times too large. */
  public Experiment jackpots(double share) {
    jackpotShare = share;
    return this;
  }

  public Experiment removingFamiliesUnder(int reads) {
    smallestKept = reads;
    return this;
  }

  public Experiment withLastTargetAllTransferred() {
    lastTargetAllTransferred = true;
    return this;
  }

  public Experiment claimedAs(int statedCycles, double statedTransfer) {
    claimedCycles = statedCycles;
    claimedTransfer = statedTransfer;
    return this;
  }

  public long inputCopies() {
    return Math.max(1, Math.round(clusters / ExpectedCounts.of(cycles, rates).total()));
  }

  /** The claim, to which a test may add. */
  public FitSettings.Builder claim() {
    FitSettings.Builder claim =
        FitSettings.builder(claimedCycles)
            .transfer(claimedTransfer)
            .observation(direct ? Observation.DIRECT : Observation.AUTO);
    return copiesStated ? claim.inputCopies((double) inputCopies()) : claim;
  }

  public List<SimulatedTarget> simulate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<SimulatedTarget> simulated = new ArrayList<>();
    for (int i = 0; i < targets; i++) {
      Scenario scenario =
          Scenario.builder(cycles, inputCopies())
              .rates(rates)
              .transfer(lastTargetAllTransferred && i == targets - 1 ? 1 : transfer)
              .depth(targets == 1 ? depth : depth * Math.pow(2, random.nextDouble() - 0.5))
              .firstCycleEfficiency(firstEfficiency)
              .adapterEfficiency(efficiency)
              .lateUmis(late)
              .errorUmiRate(direct ? 0 : ERROR_UMIS_PER_READ)
              .jackpots(jackpotShare, 10)
              .direct(direct)
              .build();
      simulated.add(TargetSimulator.simulate(scenario, random));
    }
    return simulated;
  }

  /** The family sizes of the first target. */
  public FamilySizes sizes(long seed) {
    return simulate(seed).get(0).sizes().atLeast(smallestKept);
  }

  public Trial run(long seed) {
    List<SimulatedTarget> truth = simulate(seed);
    List<FamilySizes> sizes = truth.stream().map(t -> t.sizes().atLeast(smallestKept)).toList();
    return new Trial(this, truth, Assessor.assess(library(sizes), claim().build(), 1));
  }

  /** A library of these targets, named t0, t1 and so on, in which every read was counted. */
  public static Library library(List<FamilySizes> sizes) {
    List<Target> named = new ArrayList<>();
    sizes.forEach(target -> named.add(new Target("t" + named.size(), true, target, Double.NaN)));
    long reads = sizes.stream().mapToLong(FamilySizes::reads).sum();
    return new Library("simulated", named, new Fates(Map.of(Fate.COUNTED, reads)), 1, List.of());
  }
}
