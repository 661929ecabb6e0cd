package org.umibranch.estimate;

import java.util.Arrays;
import java.util.List;
import org.umibranch.constants.FitLimit;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.family.Target;

/**
 * The one definition of the targets that speak for a panel: all but the weak ones. Targets count by
 * their families, and the typical target is the one that holds the median family. A target is weak
 * if it has only a small part of that one's families.
 */
final class WeakTargets {
  private WeakTargets() {}

  /** A target with fewer families than this is weak. */
  static double below(List<Target> targets) {
    double part = FitLimit.WEAK_TARGET.value();
    double[] families =
        targets.stream().mapToDouble(target -> (double) target.sizes().families()).toArray();
    double[] small = families;
    double bound;
    // Beside one outsize target all others would be weak; then the typical one is sought among
    // them.
    do {
      double next = part * typical(small);
      small = Arrays.stream(families).filter(count -> count < next).toArray();
      bound = next;
    } while (Vectors.sum(small) > part * Vectors.sum(families));
    return bound;
  }

  private static double typical(double[] families) {
    double left = Vectors.sum(families) / 2;
    for (double count : Arrays.stream(families).sorted().toArray()) {
      left -= count;
      if (left < 0) {
        return count;
      }
    }
    return 0;
  }
}
