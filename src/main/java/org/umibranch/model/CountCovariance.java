package org.umibranch.model;

/**
 * The exact covariance of one copy's cluster counts C_t(m). Copies are independent, so n of them
 * have n times this.
 *
 * <p>The counts' departure from their mean is a sum of uncorrelated terms, one for each attempt to
 * copy a strand. An attempt with chance p, whose success changes the expected final counts by the
 * vector g, adds p(1 - p) g gᵀ. Summing these avoids the cancellation in E[XY] - E[X]E[Y], which
 * would lose every digit for rates near 1.
 */
public final class CountCovariance {
  /** Indexed by cluster size; only [larger][smaller] is filled. */
  private final double[][] covariance;

  private CountCovariance(int cycles) {
    covariance = new double[cycles][cycles];
  }

  /** Takes O(t⁴) steps, for 2 to 60 cycles. */
  public static CountCovariance of(int cycles, Rates rates) {
    return of(cycles, rates, Template.DOUBLE);
  }

  static CountCovariance of(int cycles, Rates rates, Template template) {
    MeanTube tube = new MeanTube(cycles);
    Chances chances = Chances.of(rates, template);
    Prospects[] byCyclesLeft = new Prospects[cycles];
    byCyclesLeft[0] = new Prospects(cycles);
    for (int left = 1; left < cycles; left++) {
      byCyclesLeft[left] = byCyclesLeft[left - 1].oneCycleEarlier(rates);
    }
    CountCovariance result = new CountCovariance(cycles);
    for (int done = 0; done < cycles; done++) {
      Prospects next = byCyclesLeft[cycles - 1 - done];
      result.add(spread(chances.sense()), next.fromT1);
      result.add(spread(chances.antisense()), next.fromNewT2());
      result.add(spread(rates.r3()) * tube.t1 + spread(rates.r()) * tube.t4, next.fromNewT3());
      result.add(spread(rates.r4()) * tube.childlessT2, next.fromDaughter(0, next.t2Growth));
      for (int size = 1; size < done; size++) {
        result.add(
            spread(rates.r4()) * tube.t2BySize[size], next.fromDaughter(size, next.t2Growth));
        result.add(spread(rates.r()) * tube.t3BySize[size], next.fromDaughter(size, next.t3Growth));
      }
      tube.runCycle(chances);
    }
    return result;
  }

  /** Cov(C_t(m1), C_t(m2)) for sizes from 1; it is 0 from size t on. */
  public double at(int m1, int m2) {
    int larger = Math.max(m1, m2);
    return larger >= covariance.length ? 0 : covariance[larger][Math.min(m1, m2)];
  }

  /** Var C_t. */
  public double varianceOfTotal() {
    double sum = 0;
    for (int m1 = 1; m1 < covariance.length; m1++) {
      for (int m2 = 1; m2 < covariance.length; m2++) {
        sum += at(m1, m2);
      }
    }
    return Math.max(0, sum);
  }

  private static double spread(double chance) {
    return chance * (1 - chance);
  }

  private void add(double weight, double[] change) {
    if (weight == 0) {
      return;
    }
    for (int larger = 1; larger < covariance.length; larger++) {
      double scaled = weight * change[larger];
      double[] row = covariance[larger];
      for (int smaller = 1; smaller <= larger; smaller++) {
        row[smaller] += scaled * change[smaller];
      }
    }
  }

  /** The final clusters, by size, expected from one strand with a given number of cycles left. */
  private static final class Prospects {
    private final int sizes;
    private final double[] fromT1;
    private final double[] fromT4;

    // From a stem's future daughters, leaving out the stem's own cluster.
    private final double[] belowT2;
    private final double[] belowT3;

    // The chance that a stem's own cluster gains each number of strands.
    private final double[] t2Growth;
    private final double[] t3Growth;

    /** With no cycle left. */
    Prospects(int sizes) {
      this.sizes = sizes;
      fromT1 = new double[sizes];
      fromT4 = new double[sizes];
      belowT2 = new double[sizes];
      belowT3 = new double[sizes];
      t2Growth = new double[sizes];
      t3Growth = new double[sizes];
      t2Growth[0] = 1;
      t3Growth[0] = 1;
    }

    Prospects oneCycleEarlier(Rates rates) {
      Prospects earlier = new Prospects(sizes);
      double[] fromNewT3 = fromNewT3();
      for (int m = 0; m < sizes; m++) {
        earlier.fromT1[m] = fromT1[m] + rates.r3() * fromNewT3[m];
        earlier.fromT4[m] = fromT4[m] + rates.r() * fromNewT3[m];
        earlier.belowT2[m] = belowT2[m] + rates.r4() * fromT4[m];
        earlier.belowT3[m] = belowT3[m] + rates.r() * fromT4[m];
        earlier.t2Growth[m] = t2Growth[m];
        earlier.t3Growth[m] = t3Growth[m];
      }
      MeanTube.grow(earlier.t2Growth, sizes - 1, rates.r4());
      MeanTube.grow(earlier.t3Growth, sizes - 1, rates.r());
      return earlier;
    }

    double[] fromNewT2() {
      return plusShifted(belowT2.clone(), 1, t2Growth, 0);
    }

    double[] fromNewT3() {
      return plusShifted(belowT3.clone(), 1, t3Growth, 1);
    }

    /** A new T4 founds clusters of its own, and moves the cluster it joins one size up. */
    double[] fromDaughter(int size, double[] growth) {
      return plusShifted(plusShifted(fromT4.clone(), 1, growth, size + 1), -1, growth, size);
    }

    private double[] plusShifted(double[] sum, int sign, double[] growth, int size) {
      for (int m = size; m < sizes; m++) {
        sum[m] += sign * growth[m - size];
      }
      return sum;
    }
  }
}
