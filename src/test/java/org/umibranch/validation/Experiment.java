package org.umibranch.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.umibranch.estimate.clusters.Transfer;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.family.TargetFamilies;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiCorrection;
import org.umibranch.family.UmiTable;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Observation;
import org.umibranch.fit.Reason;
import org.umibranch.model.Barcoding;
import org.umibranch.model.ExpectedCounts;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;
import org.umibranch.simulate.Scenario;
import org.umibranch.simulate.SimulatedTarget;
import org.umibranch.simulate.TargetSimulator;
import org.umibranch.step.Analysis;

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

  private double firstEfficiency = 0.6;
  double efficiency = 0.88;
  double spread;

  /** The reason that a fault in this library should get. */
  Reason rightReason;

  private double transferFactor = 1;
  private int umiLength;
  private double lastTargetTransfer = Double.NaN;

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

  /** The same for the clusters that the stated transfer leaves. */
  Experiment transferredClusters(double count) {
    double[] made = Barcoding.onePrimer(cycles).expectedCounts(rates);
    return clusters(count * Vectors.sum(made) / Vectors.sum(Transfer.of(made, transfer)));
  }

  public Experiment copies(long count) {
    return clusters(count * ExpectedCounts.of(cycles, rates).total());
  }

  public Experiment late(LateUmis kind) {
    late = kind;
    return this;
  }

  /** Each target's depth is then spread from 0.7 to 1.4 times the stated one. */
  public Experiment targets(int count) {
    targets = count;
    return this;
  }

  public Experiment adapterPcr(double inFirstCycle, double later) {
    firstEfficiency = inFirstCycle;
    efficiency = later;
    return this;
  }

  public Experiment spread(double scale) {
    spread = scale;
    return this;
  }

  /** Makes a partial transfer this many times the intended one. */
  public Experiment transferOffBy(double factor) {
    transferFactor = transfer < 1 ? factor : 1;
    return this;
  }

  /** Gives each family a random UMI, so that some clash and correction joins some. */
  public Experiment umis(int length) {
    umiLength = length;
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
    lastTargetTransfer = 1;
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
              .transfer(
                  lastTargetTransfer > 0 && i == targets - 1
                      ? lastTargetTransfer
                      : transfer * transferFactor)
              .spread(direct ? 0 : spread)
              .depth(depthOf(i))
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

  private double depthOf(int target) {
    return depth * Math.pow(2, (target + 0.5) / targets - 0.5);
  }

  /** The mean reads that stay in a strand's family; relabelled copies and error UMIs leave it. */
  double trueDepth() {
    double kept = 1 - ERROR_UMIS_PER_READ;
    for (int cycle = 0; late == LateUmis.RELABELLED && cycle < 16; cycle++) {
      double e = cycle == 0 ? firstEfficiency : efficiency;
      kept *= (1 + e * (1 - 0.25 * Math.pow(0.55, cycle))) / (1 + e);
    }
    return kept * IntStream.range(0, targets).mapToDouble(this::depthOf).average().orElseThrow();
  }

  /** The chance that the first adapter cycle makes a copy that keeps its UMI. */
  double trueFirstEfficiency() {
    return firstEfficiency * (late == LateUmis.RELABELLED ? 0.75 : 1);
  }

  boolean isDirect() {
    return direct;
  }

  /** The family sizes of the first target. */
  public FamilySizes sizes(long seed) {
    return simulate(seed).get(0).sizes().atLeast(smallestKept);
  }

  public Trial run(long seed) {
    List<SimulatedTarget> truth = simulate(seed);
    return new Trial(this, truth, Analysis.of(counted(truth, seed), claim().build(), 1));
  }

  /** The families as they would be counted. */
  public Library library(long seed) {
    return counted(simulate(seed), seed);
  }

  private Library counted(List<SimulatedTarget> truth, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    List<Target> counted = new ArrayList<>();
    for (SimulatedTarget target : truth) {
      String name = "t" + counted.size();
      FamilySizes sizes = target.sizes().atLeast(smallestKept);
      counted.add(
          umiLength == 0
              ? new Target(name, true, sizes, Double.NaN)
              : corrected(name, sizes, umiLength, random));
    }
    return libraryOf(counted);
  }

  /** Gives each family a random UMI, and corrects them as {@code qc} does. */
  static Target corrected(String name, FamilySizes sizes, int umiLength, SplittableRandom random) {
    UmiTable table = new UmiTable();
    Umi umi = new Umi();
    byte[] bases = new byte[umiLength];
    for (int row = 0; row < sizes.rows(); row++) {
      for (long family = 0; family < sizes.countAt(row); family++) {
        umi.clear();
        for (int place = 0; place < umiLength; place++) {
          bases[place] = Umi.letterOf(random.nextInt(4));
        }
        umi.append(bases, 0, umiLength);
        table.add(umi, sizes.sizeAt(row));
      }
    }
    TargetFamilies families = new TargetFamilies(UmiCorrection.DIRECTIONAL);
    families.addUmis(table);
    return families.toTarget(name, true);
  }

  /** A library of these targets, named t0, t1 and so on, in which every read was counted. */
  public static Library library(List<FamilySizes> sizes) {
    List<Target> named = new ArrayList<>();
    sizes.forEach(target -> named.add(new Target("t" + named.size(), true, target, Double.NaN)));
    return libraryOf(named);
  }

  static Library libraryOf(List<Target> named) {
    long reads = named.stream().mapToLong(target -> target.sizes().reads()).sum();
    return new Library("simulated", named, new Fates(Map.of(Fate.COUNTED, reads)), 1, List.of());
  }
}
