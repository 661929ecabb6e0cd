package org.umibranch.estimate.reads;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.Gamma;
import org.umibranch.estimate.solve.Vectors;

/**
 * Poisson sampling of reads from amounts. A family of amount λ has k reads or more with the chance
 * that a Gamma(k) variable lies under λ.
 */
final class Sequencing {
  /** Smaller amounts give single reads only, for which the error UMIs stand in. */
  static final int LOWEST_POINT = GridDistribution.pointBelow(0.005);

  /** Poisson noise at larger sizes is finer than the grid, so they keep this size's. */
  private static final double SHARPEST = 800;

  private static final double NEGLIGIBLE = 1e-9;
  private static final Map<Long, GridDistribution> TAILS = new ConcurrentHashMap<>();

  private final GridDistribution[] rows;
  private final int first;
  private final int end;

  Sequencing(SizeBins bins) {
    first = tail(bins.start(0)).first();
    end = tail(bins.start(bins.open())).end() + GridDistribution.pointBelow(4);
    rows = new GridDistribution[bins.count()];
    for (int bin = 0; bin < rows.length; bin++) {
      GridDistribution from = tail(bins.start(bin));
      GridDistribution past =
          bin == bins.open() ? new GridDistribution(end, end) : tail(bins.start(bin + 1));
      double[] chances = new double[past.end() - from.first()];
      for (int i = 0; i < chances.length; i++) {
        int point = from.first() + i;
        chances[i] = (point < from.end() ? from.at(point) : 1) - past.at(point);
      }
      rows[bin] = new GridDistribution(from.first(), chances);
    }
  }

  /** An empty law over the amounts that can show in the bins. */
  GridDistribution blank() {
    return new GridDistribution(first, end);
  }

  double[] byBin(GridDistribution amounts) {
    double[] families = new double[rows.length];
    for (int bin = 0; bin < rows.length; bin++) {
      families[bin] = rows[bin].dot(amounts);
    }
    return families;
  }

  /** The same for a multiple of five laws that began as {@link #blank}, faster than one by one. */
  double[][] byBin(GridDistribution[] laws) {
    double[][] families = Vectors.matrix(laws.length, rows.length);
    for (int law = 0; law < laws.length; law += 5) {
      GridDistribution.dotFive(rows, laws, law, families);
    }
    return families;
  }

  static double atLeast(GridDistribution amounts, long size) {
    GridDistribution tail = tail(size);
    return tail.dot(amounts) + amounts.sumFrom(tail.end());
  }

  /** For each amount, the chance of exactly this many reads. */
  static GridDistribution exactly(long size) {
    double shape = Math.min((double) size, SHARPEST);
    double offset = Math.log(shape / (double) size);
    double logNorm = Gamma.logGamma(shape) + Math.log((double) size);
    int from = windowStart(size, shape);
    double[] chances = new double[windowEnd(size, shape) - from];
    for (int i = 0; i < chances.length; i++) {
      double logAmount = (from + i) * GridDistribution.STEP + offset;
      chances[i] = Math.exp(shape * logAmount - Math.exp(logAmount) - logNorm);
    }
    return new GridDistribution(from, chances);
  }

  /** For each amount, the chance of this many reads or more; it is 1 past the end. */
  private static GridDistribution tail(long size) {
    return TAILS.computeIfAbsent(size, Sequencing::computeTail);
  }

  private static GridDistribution computeTail(long size) {
    double shape = Math.min((double) size, SHARPEST);
    int from = windowStart(size, shape);
    double[] chances = new double[windowEnd(size, shape) - from];
    for (int i = 0; i < chances.length; i++) {
      double amount = Math.exp((from + i) * GridDistribution.STEP) * shape / (double) size;
      chances[i] = Gamma.regularizedGammaP(shape, amount, NEGLIGIBLE, Integer.MAX_VALUE);
    }
    return new GridDistribution(from, chances);
  }

  // Both ends lie where the Gamma density has fallen by about e^-16.
  private static int windowStart(long size, double shape) {
    double logRatio = -Math.sqrt(32 / shape) - 12 / shape;
    return Math.max(LOWEST_POINT, GridDistribution.pointBelow((double) size * Math.exp(logRatio)));
  }

  private static int windowEnd(long size, double shape) {
    return GridDistribution.pointBelow((double) size * (1 + Math.sqrt(32 / shape) + 12 / shape))
        + 2;
  }
}
