package org.umibranch.model;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** The paper's process. A single-stranded template starts only one of its two lineages. */
record OnePrimer(int cycles, Template template) implements Barcoding {
  OnePrimer {
    Cycles.check(cycles);
  }

  @Override
  public Umis umis() {
    return Umis.ONE_PRIMER;
  }

  @Override
  public int largestCluster() {
    return cycles - 1;
  }

  @Override
  public double[] expectedCounts(Rates rates) {
    return ExpectedCounts.of(cycles, rates, template).counts();
  }

  @Override
  public double[][] covariance(Rates rates) {
    CountCovariance covariance = CountCovariance.of(cycles, rates, template);
    double[][] matrix = new double[largestCluster()][largestCluster()];
    for (int m1 = 1; m1 < cycles; m1++) {
      for (int m2 = 1; m2 < cycles; m2++) {
        matrix[m1 - 1][m2 - 1] = covariance.at(m1, m2);
      }
    }
    return matrix;
  }

  @Override
  public long[] draw(Rates rates, long copies, RandomGenerator random) {
    return ClusterSimulator.draw(cycles, rates, template, copies, random);
  }

  @Override
  public int[][] followStrands(
      Rates rates, int copies, RandomGenerator random, RandomGenerator picks) {
    return new FollowedTube(random, picks).run(cycles, Chances.of(rates, template), copies);
  }

  /**
   * Goes back from the last cycle. Each variable is the chance that a cluster is seen among one
   * strand's descendants; for a T2 or T3 that includes its own cluster, by its present size.
   */
  @Override
  public double chanceSeen(Rates rates, double[] seen, double incompleteSeen) {
    Chances chance = Chances.of(rates, template);
    double[] t3 = new double[cycles];
    System.arraycopy(seen, 0, t3, 1, largestCluster());
    double[] t2 = new double[cycles];
    Arrays.setAll(t2, size -> either(t3[size], incompleteSeen));
    double copy = template.strands() == 1 ? incompleteSeen : either(incompleteSeen, incompleteSeen);
    double t1 = incompleteSeen;
    double t4 = 0;
    for (int done = cycles - 1; done >= 0; done--) {
      copy = either(copy, either(chance.sense() * t1, chance.antisense() * t2[0]));
      t1 = either(t1, chance.t1() * t3[1]);
      double earlierT4 = either(t4, chance.t4() * t3[1]);
      for (int size = 0; size < done; size++) {
        t2[size] = (1 - chance.t2()) * t2[size] + chance.t2() * either(t2[size + 1], t4);
        t3[size] = (1 - chance.t3()) * t3[size] + chance.t3() * either(t3[size + 1], t4);
      }
      t4 = earlierT4;
    }
    return copy;
  }

  /** The recursion of {@link #chanceSeen}, which stays apart because a fit calls it so often. */
  @Override
  public PowerSeries generatingFunction(Rates rates, PowerSeries[] w, PowerSeries z) {
    Chances chance = Chances.of(rates, template);
    PowerSeries none = z.constant(1);
    PowerSeries[] t3 = new PowerSeries[cycles];
    Arrays.setAll(t3, size -> size == 0 ? none : w[size - 1]);
    PowerSeries[] t2 = new PowerSeries[cycles];
    Arrays.setAll(t2, size -> t3[size].times(z));
    PowerSeries copy = template.strands() == 1 ? z : z.times(z);
    PowerSeries t1 = z;
    PowerSeries t4 = none;
    for (int done = cycles - 1; done >= 0; done--) {
      copy = copy.times(none.or(chance.sense(), t1)).times(none.or(chance.antisense(), t2[0]));
      t1 = t1.times(none.or(chance.t1(), t3[1]));
      PowerSeries earlierT4 = t4.times(none.or(chance.t4(), t3[1]));
      for (int size = 0; size < done; size++) {
        t2[size] = t2[size].or(chance.t2(), t2[size + 1].times(t4));
        t3[size] = t3[size].or(chance.t3(), t3[size + 1].times(t4));
      }
      t4 = earlierT4;
    }
    return copy;
  }

  @Override
  public double incompleteStrands(Rates rates) {
    return template.strands()
        + cycles * (template.senseRate(rates) + template.antisenseRate(rates));
  }

  /** The chance of at least one of two independent events. */
  static double either(double first, double second) {
    return first + second * (1 - first);
  }
}
