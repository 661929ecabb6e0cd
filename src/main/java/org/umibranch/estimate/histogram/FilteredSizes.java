package org.umibranch.estimate.histogram;

import org.umibranch.family.FamilySizes;

/** Notices a histogram that starts with a cliff, as one cut at a minimum family size does. */
public final class FilteredSizes {
  private FilteredSizes() {}

  /**
   * The size at which a filter cut the histogram, or {@code smallest} if none shows above it.
   *
   * @param gap the families that an empty size must lack to show a filter
   */
  public static int firstComplete(FamilySizes sizes, int smallest, double gap) {
    FamilySizes kept = sizes.atLeast(smallest);
    if (kept.rows() < 3 || kept.sizeAt(0) == smallest || kept.sizeAt(0) > Integer.MAX_VALUE / 2) {
      return smallest;
    }
    long first = kept.sizeAt(0);
    double here = (double) kept.countAt(0);
    // Were the histogram still rising here, the size below would hold fewer by the same factor;
    // the halving allows for the faster fall of a Poisson law's left tail.
    double below = here * Math.min(1, here / (kept.countOf(first + 1) + 1)) / 2;
    return below >= gap ? (int) first : smallest;
  }
}
