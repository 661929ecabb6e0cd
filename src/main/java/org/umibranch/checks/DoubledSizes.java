package org.umibranch.checks;

import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.FamilySizes;

/** Spots families whose reads were each counted twice: sampling never favours even sizes. */
public final class DoubledSizes {

  private DoubledSizes() {}

  /**
   * Whether the odd sizes, up to any one of them, have under half of the families that their even
   * neighbours promise. A few lost reads blur the large sizes but not the small.
   */
  public static boolean in(FamilySizes sizes) {
    long seen = 0;
    long promised = 0;
    for (int row = 0; row < sizes.rows(); row++) {
      long size = sizes.sizeAt(row);
      if (size % 2 == 0) {
        seen += sizes.countOf(size + 1);
        // The smaller neighbour, so that neither a filter's edge nor a lone peak counts.
        promised += Math.min(sizes.countAt(row), sizes.countOf(size + 2));
        if (2 * seen < promised
            && promised - seen
                > ReadingLimit.DOUBLED_ERRORS.value() * Math.sqrt((double) promised + seen)) {
          return true;
        }
      }
    }
    return false;
  }
}
