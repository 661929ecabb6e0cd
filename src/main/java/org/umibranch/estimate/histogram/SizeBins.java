package org.umibranch.estimate.histogram;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Ranges of family sizes: single sizes at first, then ranges well inside the spread of one strand's
 * reads, then one open range. The open range is what keeps a freak family from growing the FFT.
 */
final class SizeBins {
  private static final double RELATIVE_WIDTH = 0.08;

  private final int[] starts;

  private SizeBins(int[] starts) {
    this.starts = starts;
  }

  /** Bins from {@code smallest} whose open range starts at {@code limit}. */
  static SizeBins widening(int smallest, int limit) {
    IntStream closed =
        IntStream.iterate(
            smallest, k -> k < limit, k -> k + Math.max(1, (int) (k * RELATIVE_WIDTH)));
    return new SizeBins(IntStream.concat(closed, IntStream.of(limit)).toArray());
  }

  /** One bin for each size below {@code limit}, and the open range. */
  static SizeBins single(int smallest, int limit) {
    return new SizeBins(IntStream.rangeClosed(smallest, limit).toArray());
  }

  int count() {
    return starts.length;
  }

  int start(int bin) {
    return starts[bin];
  }

  /** The first size of the open range. */
  int limit() {
    return starts[starts.length - 1];
  }

  /** The bin of a size, or −1 if it is below the first. */
  int binOf(long size) {
    int found = Arrays.binarySearch(starts, (int) Math.min(size, limit()));
    return found >= 0 ? found : -found - 2;
  }

  /** Sums values by size (from 0) into bins; the open range gets what is left of the total. */
  double[] collect(double[] bySize, double total) {
    double[] sums = new double[starts.length];
    double rest = total;
    for (int k = 0; k < starts[0]; k++) {
      rest -= bySize[k];
    }
    for (int bin = 0; bin < sums.length - 1; bin++) {
      double sum = 0;
      for (int k = starts[bin]; k < starts[bin + 1]; k++) {
        sum += bySize[k];
      }
      sums[bin] = sum;
      rest -= sum;
    }
    sums[sums.length - 1] = rest;
    return sums;
  }

  /** The bins' chances under a broad law that is flat to about {@code reach} and then heavy. */
  double[] broadLaw(double reach) {
    double[] chances = new double[starts.length];
    for (int bin = 0; bin < chances.length; bin++) {
      double beyond = bin + 1 < chances.length ? reach / (reach + starts[bin + 1] - 1) : 0;
      chances[bin] = reach / (reach + starts[bin] - 1) - beyond;
    }
    return chances;
  }
}
