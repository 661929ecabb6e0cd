package org.umibranch.model;

/** What one copy is expected to yield in t cycles: E C_t(m), E C_t and the four strand types. */
public final class ExpectedCounts {
  /** The expected numbers of strands of each type; T3 and T4 are the complete ones. */
  public record Strands(double t1, double t2, double t3, double t4) {}

  private final double[] counts;
  private final double total;
  private final Strands strands;

  private ExpectedCounts(MeanTube tube) {
    counts = new double[tube.t2BySize.length - 1];
    double sum = 0;
    for (int m = 1; m <= counts.length; m++) {
      counts[m - 1] = tube.clusters(m);
      sum += counts[m - 1];
    }
    total = sum;
    strands = new Strands(tube.t1, tube.childlessT2 + tube.t2WithDaughters, tube.t3, tube.t4);
  }

  /** Runs the paper's recursion, in O(t²), for 2 to 60 cycles. */
  public static ExpectedCounts of(int cycles, Rates rates) {
    return of(cycles, rates, Template.DOUBLE);
  }

  /** The same for a copy that may have only one strand. */
  public static ExpectedCounts of(int cycles, Rates rates, Template template) {
    MeanTube tube = new MeanTube(cycles);
    Chances chances = Chances.of(rates, template);
    for (int cycle = 0; cycle < cycles; cycle++) {
      tube.runCycle(chances);
    }
    return new ExpectedCounts(tube);
  }

  /** E C_t(m) for m ≥ 1; it is 0 from m = t on. */
  public double count(int m) {
    return m > counts.length ? 0 : counts[m - 1];
  }

  /** E C_t(m) at index m - 1, for m = 1 … t - 1. */
  public double[] counts() {
    return counts.clone();
  }

  /** E C_t, the expected number of clusters. */
  public double total() {
    return total;
  }

  /** The exact share E C_t(m) / E C_t, which a library of many copies shows. */
  public double share(int m) {
    return count(m) / total;
  }

  public Strands strands() {
    return strands;
  }
}
