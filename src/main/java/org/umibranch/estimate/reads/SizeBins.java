package org.umibranch.estimate.reads;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Family sizes in bins: single ones up to 12, then 8% wide, and an open bin last. */
public final class SizeBins {
  private static final double WIDENING = 1.08;

  private final long[] starts;

  /** The open bin starts at {@code reach} or just above. */
  public SizeBins(long smallest, long reach) {
    LongStream.Builder edges = LongStream.builder().add(smallest);
    // All targets share their edges, and so the table of sequencing.
    long edge = 1;
    do {
      edge = (long) Math.ceil(edge * WIDENING);
      if (edge > smallest) {
        edges.add(edge);
      }
    } while (edge < reach || edge <= smallest);
    starts = edges.build().toArray();
  }

  /** With the open bin. */
  public int count() {
    return starts.length;
  }

  public int open() {
    return starts.length - 1;
  }

  public long start(int bin) {
    return starts[bin];
  }

  /** The sizes in a bin that is not the open one. */
  public long width(int bin) {
    return starts[bin + 1] - starts[bin];
  }

  /** The middle size of a bin, or the start of the open one. */
  public double centre(int bin) {
    return bin == open() ? (double) starts[bin] : starts[bin] + (width(bin) - 1) / 2.0;
  }

  /** −1 for a size below the first bin. */
  public int binOf(long size) {
    int found = Arrays.binarySearch(starts, size);
    return found >= 0 ? found : -found - 2;
  }
}
