package org.umibranch.model;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.umibranch.parallel.ParallelJobs;

/** The paper's experiment: C_t(m) / C_t over simulated single copies that leave a cluster. */
public final class SimulatedShares {
  /** Fixed, with a generator each, so that the number of threads changes nothing. */
  private static final int STREAMS = 256;

  private final double[] means;
  private final double[] squaredDeviations;
  private long copies;

  private SimulatedShares(int cycles) {
    means = new double[cycles - 1];
    squaredDeviations = new double[cycles - 1];
  }

  /** Simulates single copies. The same seed gives the same bits on any number of threads. */
  public static SimulatedShares of(int cycles, Rates rates, long copies, long seed, int threads) {
    return of(cycles, rates, Template.DOUBLE, copies, seed, threads);
  }

  /** The same for copies that may have only one strand. */
  public static SimulatedShares of(
      int cycles, Rates rates, Template template, long copies, long seed, int threads) {
    ClusterSimulator simulator = ClusterSimulator.forManyDraws(cycles, rates, template);
    if (copies < 0) {
      throw new IllegalArgumentException("cannot simulate " + copies + " copies");
    }
    SplittableRandom root = new SplittableRandom(seed);
    List<SplittableRandom> streams =
        Stream.generate(root::split).limit(Math.min(STREAMS, copies)).toList();
    SimulatedShares all = new SimulatedShares(cycles);
    try (ParallelJobs jobs = new ParallelJobs(threads)) {
      jobs.map(
              streams.size(),
              stream -> {
                long share = copies / STREAMS + (stream < copies % STREAMS ? 1 : 0);
                return run(cycles, simulator, share, streams.get(stream));
              })
          .forEach(all::merge);
    }
    return all;
  }

  /** How many of the copies left a cluster. */
  public long nonEmptyCopies() {
    return copies;
  }

  /** For m = 1 … t - 1; NaN if no copy left a cluster. */
  public double mean(int m) {
    return copies == 0 ? Double.NaN : means[m - 1];
  }

  /** The standard deviation between copies; NaN if fewer than two left a cluster. */
  public double sd(int m) {
    return copies < 2 ? Double.NaN : Math.sqrt(squaredDeviations[m - 1] / (copies - 1));
  }

  private static SimulatedShares run(
      int cycles, ClusterSimulator simulator, long copies, SplittableRandom source) {
    // The sources lie side by side in memory, where threads would fight over one cache line.
    SplittableRandom random = source.split();
    SimulatedShares shares = new SimulatedShares(cycles);
    for (long copy = 0; copy < copies; copy++) {
      shares.add(simulator.run(1, random));
    }
    return shares;
  }

  // Welford's and Chan's updates: at t = 40 the sd is a millionth of the mean, which a plain sum of
  // squares would lose.
  private void add(long[] counts) {
    long total = 0;
    for (long count : counts) {
      total += count;
    }
    if (total == 0) {
      return;
    }
    copies++;
    for (int i = 0; i < counts.length; i++) {
      double share = (double) counts[i] / total;
      double gap = share - means[i];
      means[i] += gap / copies;
      squaredDeviations[i] += gap * (share - means[i]);
    }
  }

  private void merge(SimulatedShares other) {
    if (other.copies == 0) {
      return;
    }
    double otherWeight = (double) other.copies / (copies + other.copies);
    for (int i = 0; i < means.length; i++) {
      double gap = other.means[i] - means[i];
      means[i] += gap * otherWeight;
      squaredDeviations[i] += other.squaredDeviations[i] + gap * gap * copies * otherWeight;
    }
    copies += other.copies;
  }
}
