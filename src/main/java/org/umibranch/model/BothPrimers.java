package org.umibranch.model;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * UMIs on both primers. Strands arise as in the paper, but each complete one takes a new UMI from
 * the primer that made it, and so has a pair of its own: C = Σ m C(m) of the paper's process.
 */
record BothPrimers(OnePrimer strands) implements Barcoding {
  @Override
  public Umis umis() {
    return Umis.BOTH_PRIMERS;
  }

  @Override
  public Template template() {
    return strands.template();
  }

  @Override
  public int cycles() {
    return strands.cycles();
  }

  @Override
  public int largestCluster() {
    return 1;
  }

  @Override
  public double[] expectedCounts(Rates rates) {
    return new double[] {timesSize(strands.expectedCounts(rates))};
  }

  @Override
  public double[][] covariance(Rates rates) {
    double[][] bySize = strands.covariance(rates);
    double variance = 0;
    for (int m = 1; m <= bySize.length; m++) {
      variance += m * timesSize(bySize[m - 1]);
    }
    return new double[][] {{Math.max(0, variance)}};
  }

  @Override
  public long[] draw(Rates rates, long copies, RandomGenerator random) {
    long[] bySize = strands.draw(rates, copies, random);
    long complete = 0;
    for (int m = 1; m <= bySize.length; m++) {
      complete = Math.addExact(complete, m * bySize[m - 1]);
    }
    return new long[] {complete};
  }

  @Override
  public int[][] followStrands(
      Rates rates, int copies, RandomGenerator random, RandomGenerator picks) {
    int[][] bySize = strands.followStrands(rates, copies, random, picks);
    IntStream.Builder complete = IntStream.builder();
    for (int m = 1; m <= bySize.length; m++) {
      for (int strand = 0; strand < m; strand++) {
        IntStream.of(bySize[m - 1]).forEach(complete);
      }
    }
    return new int[][] {complete.build().toArray()};
  }

  @Override
  public double chanceSeen(Rates rates, double[] seen, double incompleteSeen) {
    double[] anyOfM = new double[strands.largestCluster()];
    for (int m = 1; m <= anyOfM.length; m++) {
      anyOfM[m - 1] = -Math.expm1(m * Math.log1p(-seen[0]));
    }
    return strands.chanceSeen(rates, anyOfM, incompleteSeen);
  }

  @Override
  public PowerSeries generatingFunction(Rates rates, PowerSeries[] w, PowerSeries z) {
    PowerSeries[] allOfM =
        Stream.iterate(w[0], w[0]::times)
            .limit(strands.largestCluster())
            .toArray(PowerSeries[]::new);
    return strands.generatingFunction(rates, allOfM, z);
  }

  @Override
  public double incompleteStrands(Rates rates) {
    return strands.incompleteStrands(rates);
  }

  private static double timesSize(double[] bySize) {
    double sum = 0;
    for (int m = 1; m <= bySize.length; m++) {
      sum += m * bySize[m - 1];
    }
    return sum;
  }
}
