package org.umibranch.variants;

import java.util.function.LongPredicate;

/** Finds where a test of whole numbers turns true, never to turn back. */
final class Search {
  private Search() {}

  /** The first number from {@code least} that passes, or {@code most} if none before it does. */
  static long first(long least, long most, LongPredicate passes) {
    long low = least;
    long high = least;
    // The answer is usually near the start, and tests far from it cost more.
    while (high < most && !passes.test(high)) {
      low = high + 1;
      high = Math.min(most, 2 * high + 1);
    }
    while (low < high) {
      long middle = (low + high) / 2;
      if (passes.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
