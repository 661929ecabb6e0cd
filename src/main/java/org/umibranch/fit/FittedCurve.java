package org.umibranch.fit;

import java.util.Optional;

/** The families of each size that the restricted fit expects, split by where they come from. */
@FunctionalInterface
public interface FittedCurve {
  /** The curve of a target that was not fitted. */
  FittedCurve NONE = size -> Optional.empty();

  /** Expected numbers of families of one size; {@code other} holds error UMIs and outliers. */
  record Point(double clusters, double lateUmis, double other) {
    public double total() {
      return clusters + lateUmis + other;
    }
  }

  /** Empty for a size that the fit did not cover. */
  Optional<Point> at(long size);
}
