package org.umibranch.estimate.histogram;

import org.umibranch.family.FamilySizes;

/** Notices a histogram that starts with a cliff, as one cut at a minimum family size does. */
public final class FilteredSizes {
  /** A size that should hold this many families is empty by chance once in 160,000 libraries. */
  private static final double MISSED = 12;

  private FilteredSizes() {}

  /** The size at which a filter cut the histogram, or {@code smallest} if none shows above it. */
  public static int firstComplete(FamilySizes sizes, int smallest) {
    FamilySizes kept = sizes.atLeast(smallest);
    if (kept.rows() < 3 || kept.sizeAt(0) == smallest || kept.sizeAt(0) > Integer.MAX_VALUE / 2) {
      return smallest;
    }
    long first = kept.sizeAt(0);
    double here = (double) kept.countAt(0);
    // Were the histogram still rising here, the size below would hold fewer by the same factor;
    // the halving allows for the faster fall of a Poisson law's left tail.
    double below = here * Math.min(1, here / (kept.countOf(first + 1) + 1)) / 2;
    return below >= MISSED ? (int) first : smallest;
  }
}
