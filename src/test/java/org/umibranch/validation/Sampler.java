package org.umibranch.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** Runs groups of experiments, each group on the next seed. */
final class Sampler {
  private final double scale = Double.parseDouble(System.getProperty("scale", "1"));
  private long seed;

  Sampler(long firstSeed) {
    seed = firstSeed;
  }

  /** Half of the libraries state their input copies. */
  List<Trial> sample(int count, Function<SplittableRandom, Experiment> draw) {
    return asDrawn(count, random -> draw.apply(random).statingCopies(random.nextBoolean()));
  }

  List<Trial> asDrawn(int count, Function<SplittableRandom, Experiment> draw) {
    return Grid.sample(scaled(count), seed++, draw);
  }

  int scaled(int count) {
    return (int) Math.ceil(scale * count);
  }
}
