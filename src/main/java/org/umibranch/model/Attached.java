package org.umibranch.model;

import java.util.random.RandomGenerator;

/**
 * UMIs attached with no PCR. The sense strand is tagged with chance r1, and the antisense strand
 * with chance r2; the other rates play no part. A tagged strand is one cluster and one molecule.
 */
record Attached(Template template) implements Barcoding {
  private static final long MOST_COPIES = 1L << 61;

  @Override
  public Umis umis() {
    return Umis.ATTACHED;
  }

  @Override
  public int cycles() {
    return 0;
  }

  @Override
  public int largestCluster() {
    return 1;
  }

  @Override
  public double[] expectedCounts(Rates rates) {
    return new double[] {template.senseRate(rates) + template.antisenseRate(rates)};
  }

  @Override
  public double[][] covariance(Rates rates) {
    double sense = template.senseRate(rates);
    double antisense = template.antisenseRate(rates);
    return new double[][] {{sense * (1 - sense) + antisense * (1 - antisense)}};
  }

  @Override
  public long[] draw(Rates rates, long copies, RandomGenerator random) {
    if (copies < 0 || copies > MOST_COPIES) {
      throw new IllegalArgumentException(
          "copies must be from 0 to " + MOST_COPIES + ", not " + copies);
    }
    return new long[] {
      Binomials.sample(random, copies, template.senseRate(rates))
          + Binomials.sample(random, copies, template.antisenseRate(rates))
    };
  }

  @Override
  public int[][] followStrands(
      Rates rates, int copies, RandomGenerator random, RandomGenerator picks) {
    return new FollowedTube(random, picks).attach(Chances.of(rates, template), copies);
  }

  @Override
  public double incompleteStrands(Rates rates) {
    return 0;
  }

  @Override
  public double chanceSeen(Rates rates, double[] seen, double incompleteSeen) {
    return OnePrimer.either(
        template.senseRate(rates) * seen[0], template.antisenseRate(rates) * seen[0]);
  }

  @Override
  public PowerSeries generatingFunction(Rates rates, PowerSeries[] w, PowerSeries z) {
    PowerSeries sense = z.or(rates.r1(), w[0]);
    PowerSeries antisense = z.or(rates.r2(), w[0]);
    return switch (template) {
      case SENSE -> sense;
      case ANTISENSE -> antisense;
      case DOUBLE -> sense.times(antisense);
    };
  }

  @Override
  public double moleculesPerCopy(Rates rates, double[] seen) {
    return expectedClusters(rates) * seen[0];
  }
}
