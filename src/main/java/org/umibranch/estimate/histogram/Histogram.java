package org.umibranch.estimate.histogram;

import org.umibranch.constants.FitLimit;
import org.umibranch.estimate.reads.SizeBins;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.FamilySizes;

/** One target's families in bins. The open bin is not fitted, so freak families cannot steer. */
final class Histogram {

  private final SizeBins bins;
  private final double[] counts;
  private final double[] reads;
  private final double typicalSize;

  /** Takes families of at least {@code smallest} reads, of which there must be some. */
  Histogram(FamilySizes sizes, int smallest) {
    long typical = typicalSize(sizes);
    typicalSize = (double) typical;
    bins =
        new SizeBins(
            Math.max(smallest, typical / FitLimit.SIZE_RANGE.asInt()),
            Math.max(FitLimit.LEAST_REACH.asInt(), FitLimit.LARGEST_FITTED.asInt() * typical));
    counts = new double[bins.count()];
    reads = new double[bins.count()];
    for (int row = 0; row < sizes.rows(); row++) {
      int bin = bins.binOf(sizes.sizeAt(row));
      if (bin >= 0) {
        counts[bin] += (double) sizes.countAt(row);
        // Capped, so that one freak family does not hold most of the reads.
        reads[bin] +=
            (double) sizes.countAt(row)
                * (double) Math.min(sizes.sizeAt(row), bins.start(bins.open()));
      }
    }
  }

  /** The family size of the median read, leaving out single reads and capping the largest 2%. */
  private static long typicalSize(FamilySizes sizes) {
    long above = Math.max(3, (sizes.families() - sizes.countOf(1)) / 50);
    int top = sizes.rows() - 1;
    while (top > 0 && sizes.countAt(top) <= above) {
      above -= sizes.countAt(top--);
    }
    long cap = sizes.sizeAt(top);
    double[] reads = new double[sizes.rows()];
    for (int row = 0; row < reads.length; row++) {
      long size = sizes.sizeAt(row);
      reads[row] = size == 1 ? 0 : (double) Math.min(size, cap) * (double) sizes.countAt(row);
    }
    double left = Vectors.sum(reads) / 2;
    int row = 0;
    while (row < top && left > reads[row]) {
      left -= reads[row++];
    }
    return Math.min(sizes.sizeAt(row), Long.MAX_VALUE / (100L * FitLimit.LARGEST_FITTED.asInt()));
  }

  SizeBins bins() {
    return bins;
  }

  double[] counts() {
    return counts;
  }

  double[] reads() {
    return reads;
  }

  double families() {
    return Vectors.sum(counts);
  }

  double typicalSize() {
    return typicalSize;
  }

  /** The families with under this many reads. */
  double familiesBelow(double size) {
    double below = 0;
    for (int bin = 0; bin < counts.length && bins.centre(bin) < size; bin++) {
      below += counts[bin];
    }
    return below;
  }
}
