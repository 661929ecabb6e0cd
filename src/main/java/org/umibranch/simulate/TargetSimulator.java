package org.umibranch.simulate;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.umibranch.family.FamilySizes;
import org.umibranch.model.Binomials;
import org.umibranch.model.Umis;

/** Follows one target's copies through barcoding, transfer, adapter PCR and sequencing. */
public final class TargetSimulator {
  private static final int ADAPTER_CYCLES = 16;

  // A copy made in adapter cycle j takes a fresh UMI with chance 0.25 × 0.55^j.
  private static final double FIRST_LATE_CHANCE = 0.25;
  private static final double LATE_FADING = 0.55;

  /**
   * First taggings then grow by 1.3 a cycle at the usual efficiency, as late UMIs do in published
   * libraries.
   */
  private static final double TAGGING_FADING = 0.69;

  /** Without a bound, exp(sT) would have no mean. */
  private static final double WIDEST_SPREAD_FACTOR = 8;

  /** A binomial with this many trials is a Poisson to within its mean × 2^-50. */
  private static final long POISSON_TRIALS = 1L << 50;

  /** Keeps the products after adapter PCR, and the reads, within a {@code long}. */
  private static final double MOST_READS = 1e13;

  /** Following holds every copy and strand of a target in memory. */
  private static final double MOST_FOLLOWED = 2e7;

  private final Scenario scenario;
  private final RandomGenerator random;
  private final Optional<Follower> follower;

  private final Optional<FirstTaggings> taggings;

  /** The families of first taggings, which amplify apart from the clusters. */
  private UmisBySize tagged = new UmisBySize();

  private TargetSimulator(
      Scenario scenario,
      RandomGenerator random,
      Optional<Follower> follower,
      Optional<FirstTaggings> taggings) {
    this.scenario = scenario;
    this.random = random;
    this.follower = follower;
    this.taggings = taggings;
  }

  public static SimulatedTarget simulate(Scenario scenario, RandomGenerator random) {
    if (scenario.lateUmis() == LateUmis.FIRST_TAGGINGS) {
      return follow(scenario, random, new SplittableRandom(0));
    }
    long[] clusters = scenario.barcoding().draw(scenario.rates(), scenario.copies(), random);
    return new TargetSimulator(scenario, random, Optional.empty(), Optional.empty()).run(clusters);
  }

  /**
   * Gives the same target as {@link #simulate}, with the origins of its families.
   *
   * @param picks a second generator, which decides only which input strand is behind which family
   */
  public static SimulatedTarget follow(
      Scenario scenario, RandomGenerator random, RandomGenerator picks) {
    if (!canFollow(scenario)) {
      throw new IllegalArgumentException(
          "a target would have over 20 million copies and clusters to follow; lower the copies or"
              + " cycles");
    }
    Optional<FirstTaggings> taggings =
        Optional.of(scenario)
            .filter(own -> own.lateUmis() == LateUmis.FIRST_TAGGINGS)
            .map(own -> new FirstTaggings(own, random, picks));
    int[][] strandsOfClusters =
        taggings
            .map(FirstTaggings::clusters)
            .orElseGet(
                () ->
                    scenario
                        .barcoding()
                        .followStrands(scenario.rates(), (int) scenario.copies(), random, picks));
    long[] clusters = Arrays.stream(strandsOfClusters).mapToLong(ofSize -> ofSize.length).toArray();
    return new TargetSimulator(
            scenario, random, Optional.of(new Follower(strandsOfClusters, picks)), taggings)
        .run(clusters);
  }

  static boolean canFollow(Scenario scenario) {
    double perCopy = 1 + scenario.barcoding().expectedClusters(scenario.rates());
    return scenario.copies() >= 0 && scenario.copies() * perCopy <= MOST_FOLLOWED;
  }

  private SimulatedTarget run(long[] clusters) {
    UmisBySize strands = new UmisBySize();
    for (int m = 1; m <= clusters.length; m++) {
      long umis = clusters[m - 1];
      UmisBySize.drawBinomial(umis, 0, m, scenario.transfer(), random, into(strands, m, umis));
    }
    follower.ifPresent(Follower::endStep);
    long[] transferred = new long[clusters.length];
    strands.forEach((size, umis) -> transferred[(int) size - 1] = umis);
    double readsPerStrand = scenario.direct() ? 1 : Math.max(1, scenario.depth());
    if (strands.total() * readsPerStrand > MOST_READS) {
      throw new IllegalArgumentException(
          "a target would have over 10^13 strands or reads; lower the copies, cycles or depth");
    }
    UmisBySize reads = withErrorUmis(sequence(scenario.direct() ? strands : amplify(strands)));
    FamilySizes.Builder sizes = FamilySizes.builder();
    reads.forEach(sizes::add);
    Optional<Origins> origins =
        follower.map(
            own ->
                own.origins(
                    readTaggings(sizes), taggings, scenario.barcoding().umis() == Umis.ATTACHED));
    return new SimulatedTarget(sizes.build(), clusters, transferred, origins);
  }

  /**
   * Adds the families of the first taggings, and returns them as they are without their error UMIs.
   */
  private FamilySizes readTaggings(FamilySizes.Builder all) {
    TargetSimulator apart =
        new TargetSimulator(scenario, random, Optional.empty(), Optional.empty());
    UmisBySize reads = apart.sequence(tagged);
    UmisBySize kept = apart.withoutErrorUmis(reads);
    FamilySizes.Builder own = FamilySizes.builder();
    kept.forEach(own::add);
    kept.forEach(all::add);
    all.add(1, reads.total() - kept.total());
    return own.build();
  }

  /** Where the new sizes of all UMIs of one size go. */
  private UmisBySize.Row into(UmisBySize after, long size, long umis) {
    return follower.isEmpty() ? after::add : follower.get().watch(size, umis, after::add);
  }

  private UmisBySize amplify(UmisBySize strands) {
    UmisBySize products = strands;
    double lateChance = scenario.lateUmis() == LateUmis.NONE ? 0 : FIRST_LATE_CHANCE;
    for (int j = 0; j < ADAPTER_CYCLES; j++) {
      double efficiency = j == 0 ? scenario.firstCycleEfficiency() : scenario.adapterEfficiency();
      products = adapterCycle(products, efficiency, lateChance);
      lateChance *= taggings.isPresent() ? TAGGING_FADING : LATE_FADING;
    }
    return products;
  }

  private UmisBySize adapterCycle(UmisBySize before, double efficiency, double lateChance) {
    boolean relabelled = scenario.lateUmis() == LateUmis.RELABELLED;
    double sameUmi = relabelled ? efficiency * (1 - lateChance) : efficiency;
    UmisBySize after = new UmisBySize(2 * before.rows());
    before.forEach(
        (size, umis) ->
            UmisBySize.drawBinomial(umis, size, size, sameUmi, random, into(after, size, umis)));
    follower.ifPresent(Follower::endStep);
    if (taggings.isPresent()) {
      UmisBySize grown = new UmisBySize(2 * tagged.rows());
      tagged.forEach(
          (size, umis) ->
              UmisBySize.drawBinomial(umis, size, size, efficiency, random, grown::add));
      grown.add(
          1,
          taggings.get().tag(Binomials.sample(random, after.total() - before.total(), lateChance)));
      tagged = grown;
    } else if (lateChance > 0) {
      long parents = before.total();
      long copies = after.total() - parents;
      // A relabelled copy comes from a parent that made no copy with its own UMI.
      double ofTheRest = Math.min(1, efficiency * lateChance / (1 - sameUmi));
      after.add(
          1,
          relabelled
              ? Binomials.sample(random, parents - copies, ofTheRest)
              : Binomials.sample(random, copies, lateChance));
    }
    return after;
  }

  private UmisBySize sequence(UmisBySize products) {
    double growth =
        (1 + scenario.firstCycleEfficiency())
            * StrictMath.pow(1 + scenario.adapterEfficiency(), ADAPTER_CYCLES - 1);
    double readsPerProduct = scenario.direct() ? 1 : scenario.depth() / growth;
    UmisBySize reads = new UmisBySize();
    products.forEach(
        (size, umis) -> {
          long jackpots = Binomials.sample(random, umis, scenario.jackpotShare());
          UmisBySize.Row sizes = into(reads, size, umis);
          addReads(sizes, umis - jackpots, size * readsPerProduct);
          addReads(sizes, jackpots, size * readsPerProduct * scenario.jackpotFactor());
        });
    follower.ifPresent(Follower::endStep);
    return reads;
  }

  private void addReads(UmisBySize.Row reads, long umis, double meanReads) {
    if (scenario.direct()) {
      reads.accept(Math.round(meanReads), umis);
    } else if (scenario.spread() > 0) {
      for (long i = 0; i < umis; i++) {
        addPoisson(reads, 1, meanReads * spreadFactor());
      }
    } else if (umis > 0) {
      addPoisson(reads, umis, meanReads);
    }
  }

  private void addPoisson(UmisBySize.Row reads, long umis, double mean) {
    UmisBySize.drawBinomial(umis, 0, POISSON_TRIALS, mean / (double) POISSON_TRIALS, random, reads);
  }

  /** exp(sT). Student's T is Z / √(χ² / 6), and -2 ln of three uniforms' product is that χ². */
  private double spreadFactor() {
    double product = random.nextDouble() * random.nextDouble() * random.nextDouble();
    double t = random.nextGaussian() / Math.sqrt(-StrictMath.log(product) / 3);
    double factor = StrictMath.exp(scenario.spread() * t);
    return Math.max(1 / WIDEST_SPREAD_FACTOR, Math.min(WIDEST_SPREAD_FACTOR, factor));
  }

  private UmisBySize withErrorUmis(UmisBySize reads) {
    UmisBySize kept = withoutErrorUmis(reads);
    kept.add(1, reads.total() - kept.total());
    return kept;
  }

  private UmisBySize withoutErrorUmis(UmisBySize reads) {
    UmisBySize kept = new UmisBySize(reads.rows());
    reads.forEach(
        (size, umis) ->
            UmisBySize.drawBinomial(
                umis, 0, size, 1 - scenario.errorUmiRate(), random, into(kept, size, umis)));
    follower.ifPresent(Follower::endStep);
    return kept;
  }
}
