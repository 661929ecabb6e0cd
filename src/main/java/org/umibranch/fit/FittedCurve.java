package org.umibranch.fit;

import java.util.List;
import java.util.Optional;

/** The families of each size that a fit expects, split by where they come from. */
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

  /** The curve of several targets together. */
  static FittedCurve sum(List<FittedCurve> curves) {
    return size ->
        curves.stream()
            .flatMap(curve -> curve.at(size).stream())
            .reduce(
                (a, b) ->
                    new Point(a.clusters + b.clusters, a.lateUmis + b.lateUmis, a.other + b.other));
  }

  /** Empty for a size that the fit did not cover. */
  Optional<Point> at(long size);
}
