package org.umibranch.estimate.histogram;

import org.umibranch.constants.FitLimit;
import org.umibranch.family.FamilySizes;

/** Notices a histogram that starts with a cliff, as one cut at a minimum family size does. */
public final class FilteredSizes {

  private static final int MOST_STEPS = 100;

  private FilteredSizes() {}

  /** The size at which a filter cut the histogram, or {@code smallest} if none shows above it. */
  public static int firstComplete(FamilySizes sizes, int smallest) {
    FamilySizes kept = sizes.atLeast(smallest);
    if (kept.rows() < 3
        || kept.families() < 2L * FitLimit.EDGE_FAMILIES.asInt()
        || kept.sizeAt(0) == smallest
        || kept.sizeAt(0) > Integer.MAX_VALUE / 2) {
      return smallest;
    }
    long first = kept.sizeAt(0);
    long width = Math.min(first - smallest, width(kept));
    double here = between(kept, first, first + width);
    // Were the histogram still rising here, the sizes below would hold fewer by the same factor;
    // the halving allows for the faster fall of a Poisson law's left tail.
    double ratio = Math.min(1, here / (between(kept, first + width, first + 2 * width) + 1));
    double missing = 0;
    for (int step = 1; step <= Math.min(MOST_STEPS, (first - smallest) / width); step++) {
      missing += here * Math.pow(ratio, step * step) / 2;
    }
    return missing >= FitLimit.FILTER_GAP.value() ? (int) first : smallest;
  }

  /**
   * A filter upstream has removed all smaller families, while a stated least size only hid them.
   */
  public static int smallestPresent(FamilySizes sizes, int smallestFitted) {
    return (int) Math.min(smallestFitted, sizes.rows() == 0 ? 1 : sizes.sizeAt(0));
  }

  /** Half of the sizes that the edge spans. */
  private static long width(FamilySizes sizes) {
    int row = 0;
    for (long families = sizes.countAt(0);
        families < FitLimit.EDGE_FAMILIES.asInt() && row < sizes.rows() - 1; ) {
      families += sizes.countAt(++row);
    }
    return (sizes.sizeAt(row) - sizes.sizeAt(0)) / 2 + 1;
  }

  private static double between(FamilySizes sizes, long from, long end) {
    return (double) (sizes.countOfAtLeast(from) - sizes.countOfAtLeast(end));
  }
}
