package org.umibranch.molecules;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A library's figure of one target, such as its detection limit, is that of its median target. */
public final class MedianTarget {
  private MedianTarget() {}

  /**
   * Of two in the middle it takes the larger, so that a side product cannot set an amplicon's
   * figure. An unknown amount counts as none.
   */
  public static <T> T of(List<T> members, ToDoubleFunction<T> amount) {
    ToDoubleFunction<T> known =
        member -> Double.isNaN(amount.applyAsDouble(member)) ? 0 : amount.applyAsDouble(member);
    return members.stream()
        .sorted(Comparator.comparingDouble(known))
        .toList()
        .get(members.size() / 2);
  }
}
