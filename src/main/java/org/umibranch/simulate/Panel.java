package org.umibranch.simulate;

import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Binomials;

/** A simulated library: its targets, and the UMIs read at each. Every file format starts here. */
public final class Panel {
  /** One amplicon with its own depth, its outcome, and the seed of its UMIs. */
  public record Target(Amplicon amplicon, double depth, SimulatedTarget truth, long seed) {}

  /**
   * What a panel adds to the scenario of one target.
   *
   * @param depthSpread the standard deviation of ln depth between targets
   * @param umiErrors the chance that the sequencer misreads each base of a UMI
   */
  public record Design(int targets, double depthSpread, UmiPattern umi, double umiErrors) {
    public Design {
      Ranges.check("the number of targets", targets, 1, 10_000);
      Ranges.check("the depth spread", depthSpread, 0, 3);
      Ranges.check("the error rate in UMIs", umiErrors, 0, 0.5);
    }
  }

  private static final long MOST_UMIS = 50_000_000;

  private final Design design;
  private final long copies;
  private final OptionalInt cutoff;
  private final List<Target> targets = new ArrayList<>();
  private final long readSeed;

  /**
   * Draws the library. The same scenario, design and seed give the same library.
   *
   * @param cutoff the reads at which to count the true molecules, if they are wanted
   */
  public Panel(Scenario scenario, Design design, long seed, OptionalInt cutoff) {
    this.design = design;
    this.cutoff = cutoff;
    copies = scenario.copies();
    boolean follow = cutoff.isPresent() && TargetSimulator.canFollow(scenario);
    SplittableRandom picks = new SplittableRandom(~seed);
    double clustersPerCopy = scenario.barcoding().expectedClusters(scenario.rates());
    checkUmis(clustersPerCopy * scenario.copies() * scenario.transfer() * design.targets());
    SplittableRandom random = new SplittableRandom(seed);
    readSeed = random.nextLong();
    double[] depths = depths(scenario.depth(), design, random.split());
    double misreadChance = design.umi().misreadChance(design.umiErrors());
    double umis = 0;
    for (Amplicon amplicon : Amplicon.panel(design.targets())) {
      double depth = scenario.direct() ? 1 : depths[targets.size()];
      Scenario own = scenario.withDepth(depth);
      SimulatedTarget truth =
          follow
              ? TargetSimulator.follow(own, random.split(), picks)
              : TargetSimulator.simulate(own, random.split());
      targets.add(new Target(amplicon, depth, truth, random.nextLong()));
      umis += truth.sizes().families() + truth.sizes().reads() * misreadChance;
      checkUmis(umis);
    }
  }

  public List<Target> targets() {
    return List.copyOf(targets);
  }

  /** Empty unless the copies were followed. */
  public Optional<Long> molecules(Target target) {
    return target.truth().origins().map(origins -> origins.molecules(cutoff()));
  }

  public int cutoff() {
    return cutoff.getAsInt();
  }

  /** Fails unless the copies were followed, and are enough for these variants. */
  public void checkTakes(Mutations mutations) {
    mutations.checkFits(copies);
    if (targets.get(0).truth().origins().isEmpty()) {
      throw new IllegalArgumentException(
          "--calls follows each copy, and a target has over 20 million copies and clusters; lower"
              + " the copies or cycles");
    }
  }

  /** The same on each call, and whatever the other targets have. */
  public Mutations.Counts counts(Target target, Mutations mutations) {
    SplittableRandom random = new SplittableRandom(~target.seed());
    SimulatedTarget truth = target.truth();
    int[] byStrand =
        truth
            .origins()
            .orElseThrow()
            .familiesByStrand(truth.sizes(), cutoff(), (int) copies, random);
    return mutations.count(target.amplicon(), byStrand, random);
  }

  public UmiPattern umi() {
    return design.umi();
  }

  /** Seeds what only files of reads have: their order, qualities and errors outside the UMI. */
  public long readSeed() {
    return readSeed;
  }

  public long reads() {
    return targets.stream().mapToLong(target -> target.truth().sizes().reads()).sum();
  }

  /** The true families, before their UMIs collide or are misread. */
  public long families() {
    return targets.stream().mapToLong(target -> target.truth().sizes().families()).sum();
  }

  /**
   * Gives each family a random UMI, and returns the reads of each UMI as sequenced. Families can
   * collide, as real ones do. Drawn anew on each call, so that a panel holds no UMIs in memory.
   */
  public Long2LongMap readsByUmi(Target target) {
    SplittableRandom random = new SplittableRandom(target.seed());
    SplittableRandom errors = random.split();
    FamilySizes sizes = target.truth().sizes();
    double misreadChance = umi().misreadChance(design.umiErrors());
    Long2LongOpenHashMap reads = new Long2LongOpenHashMap((int) sizes.families());
    for (int row = 0; row < sizes.rows(); row++) {
      long size = sizes.sizeAt(row);
      for (long family = 0; family < sizes.countAt(row); family++) {
        long umi = umi().draw(random);
        long misread = Binomials.sample(errors, size, misreadChance);
        if (misread < size) {
          reads.addTo(umi, size - misread);
        }
        for (long i = 0; i < misread; i++) {
          reads.addTo(umi().misread(umi, design.umiErrors(), errors), 1);
        }
      }
    }
    return reads;
  }

  /** Log-normal, and scaled so that their mean is the stated depth. */
  private static double[] depths(double mean, Design design, SplittableRandom random) {
    double[] depths = new double[design.targets()];
    double sum = 0;
    for (int i = 0; i < depths.length; i++) {
      depths[i] = StrictMath.exp(design.depthSpread() * random.nextGaussian());
      sum += depths[i];
    }
    for (int i = 0; i < depths.length; i++) {
      depths[i] = mean * (depths[i] * depths.length / sum);
    }
    return depths;
  }

  private static void checkUmis(double umis) {
    if (umis > MOST_UMIS) {
      throw new IllegalArgumentException(
          "the library would have more than "
              + MOST_UMIS
              + " UMIs; lower the copies, cycles, transfer or targets");
    }
  }
}
