package org.umibranch.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.umibranch.model.Rates;
import org.umibranch.simulate.LateUmis;

/** The conditions that the study samples from. */
public final class Grid {
  public static final List<Rates> IMPERFECT =
      List.of(
          new Rates(0.6, 0.6, 0.7, 0.8, 0.9),
          new Rates(0.4, 0.4, 0.6, 0.7, 0.9),
          new Rates(0.3, 0.3, 0.4, 0.5, 0.9),
          new Rates(0.8, 0.8, 0.9, 0.9, 0.95));
  static final List<Integer> CYCLES = List.of(2, 3, 5, 10);
  static final List<Double> TRANSFERS = List.of(1.0, 1.0 / 3);
  static final List<Double> DEPTHS = List.of(10.0, 25.0, 60.0);

  static final List<Double> SPREADS = List.of(0.0, 0.08, 0.15);

  /** First taggings need each copy to be followed, and so have groups of their own. */
  static final List<LateUmis> LATE = List.of(LateUmis.NONE, LateUmis.RELABELLED, LateUmis.EXTRA);

  private Grid() {}

  static <T> T any(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** One of the paper's four rate sets, or 0.8,0.8,0.9,0.9,0.95. */
  static Rates anyRates(SplittableRandom random) {
    return random.nextInt(IMPERFECT.size() + 1) == 0 ? Rates.PERFECT : any(IMPERFECT, random);
  }

  /** A healthy library at these rates, from anywhere in the grid. */
  static Experiment healthy(Rates rates, SplittableRandom random) {
    return new Experiment(any(CYCLES, random), any(TRANSFERS, random), rates)
        .depth(any(DEPTHS, random))
        .clusters(3_000 * Math.pow(100_000 / 3_000.0, random.nextDouble()))
        .late(any(LATE, random))
        .spread(any(SPREADS, random))
        .transferOffBy(random.nextDouble(0.85, 1.15));
  }

  static Experiment healthy(SplittableRandom random) {
    return healthy(anyRates(random), random);
  }

  /**
   * From the least clusters that are judged, and at a depth that barely tells one strand from two.
   */
  static Experiment smallSimsen(SplittableRandom random) {
    return new Experiment(3, 1.0 / 3, anyRates(random))
        .transferredClusters(random.nextDouble(400, 550))
        .depth(12)
        .late(any(LATE, random))
        .spread(any(SPREADS, random));
  }

  /** One SiMSen-seq amplicon with 12-base UMIs, from this much human DNA. */
  static Experiment simsenOf(double nanograms, SplittableRandom random) {
    return new Experiment(3, 1.0 / 3, anyRates(random))
        .copies(Math.round(303 * nanograms))
        .depth(any(List.of(25.0, 60.0), random))
        .late(any(LATE, random))
        .spread(any(SPREADS, random))
        .transferOffBy(random.nextDouble(0.85, 1.15))
        .umis(12);
  }

  /** Draws and runs experiments on all cores; the outcome depends on the seed alone. */
  static List<Trial> sample(int count, long seed, Function<SplittableRandom, Experiment> draw) {
    long[] seeds = new SplittableRandom(seed).longs(count).toArray();
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            i -> {
              SplittableRandom random = new SplittableRandom(seeds[i]);
              return draw.apply(random).run(random.nextLong());
            })
        .toList();
  }
}
