package org.umibranch.estimate.histogram;

import org.apache.commons.math3.special.Gamma;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;

/**
 * One target's histogram as the likelihood sees it. A very deep one is first thinned to a share of
 * its reads: that leaves the model's form and the cluster sizes as they are, and bounds the work.
 */
final class BinnedSizes {
  private static final int LEAST_LIMIT = SizeTransform.limitFor(64);
  private static final int MOST_LIMIT = SizeTransform.limitFor(1024);

  private final SizeBins bins;
  private final double[] counts;
  private final double keptReads;
  private final double typicalSize;
  private final long reach;

  /** Takes families of at least {@code smallest} reads, of which there must be some. */
  BinnedSizes(FamilySizes sizes, int smallest) {
    long bulk = bulkSize(sizes);
    reach = 2 * bulk;
    keptReads = Math.min(1, (double) MOST_LIMIT / reach);
    int lowest = keptReads == 1 ? smallest : firstUntouchedSize(smallest, keptReads);
    int needed = (int) Math.max(LEAST_LIMIT, Math.min(reach, MOST_LIMIT));
    bins = SizeBins.widening(lowest, SizeTransform.limitFor(SizeTransform.lengthFor(needed)));
    counts = new double[bins.count()];
    double reads = 0;
    double squares = 0;
    for (int row = 0; row < sizes.rows(); row++) {
      add(sizes.sizeAt(row), sizes.countAt(row));
      double size = (double) Math.min(sizes.sizeAt(row), bulk);
      reads += size * sizes.countAt(row);
      squares += size * size * sizes.countAt(row);
    }
    typicalSize = keptReads * squares / reads;
  }

  /** The size that 99% of the families with several reads stay within; freaks do not move it. */
  private static long bulkSize(FamilySizes sizes) {
    long above = Math.max(3, (sizes.families() - sizes.countOf(1)) / 100);
    int row = sizes.rows() - 1;
    while (row > 0 && sizes.countAt(row) <= above) {
      above -= sizes.countAt(row);
      row--;
    }
    return sizes.sizeAt(row);
  }

  /** The least thinned size that a family below {@code smallest} practically never reaches. */
  private static int firstUntouchedSize(int smallest, double kept) {
    double mean = (smallest - 1) * kept;
    return (int) Math.min(smallest, mean + 5 * Math.sqrt(mean) + 3);
  }

  private void add(long size, long families) {
    double mean = size * keptReads;
    double spread = 6 * Math.sqrt(mean) + 6;
    if (keptReads == 1 || mean - spread > bins.limit()) {
      counts[bins.binOf((long) mean)] += families;
      return;
    }
    long first = (long) Math.max(bins.start(0), mean - spread);
    long last = (long) Math.min((double) size, mean + spread);
    if (first > last) {
      return;
    }
    double odds = keptReads / (1 - keptReads);
    double chance =
        Math.exp(logChoose(size, first) + first * Math.log(odds) + size * Math.log1p(-keptReads));
    for (long k = first; k <= last; k++) {
      counts[bins.binOf(k)] += families * chance;
      chance *= odds * (size - k) / (k + 1);
    }
  }

  private static double logChoose(long n, long k) {
    if (n < 1e9) {
      return Gamma.logGamma(n + 1.0) - Gamma.logGamma(n - k + 1.0) - Gamma.logGamma(k + 1.0);
    }
    // The difference of two huge log-gammas would be all rounding.
    return k * Math.log(n - (k - 1) / 2.0) - Gamma.logGamma(k + 1.0);
  }

  SizeBins bins() {
    return bins;
  }

  double[] counts() {
    return counts;
  }

  double families() {
    return Vectors.sum(counts);
  }

  /** The share of the reads that thinning kept; 1 for all but very deep targets. */
  double keptReads() {
    return keptReads;
  }

  /** The family size of the average read, after thinning and with freaks capped. */
  double typicalSize() {
    return typicalSize;
  }

  /** The size, before thinning, past which hardly any family lies. */
  long reach() {
    return reach;
  }
}
