package org.umibranch.estimate.histogram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.umibranch.estimate.solve.Descent;

/**
 * Finds the best of a likelihood's several modes by a race: every start takes a few steps, and only
 * the leaders go on. A strand that misses the first adapter cycle has half the reads, so a single
 * start often ends on an alias.
 */
final class ModeSearch {
  private record Round(int steps, int survivors) {}

  private static final List<Round> ROUNDS =
      List.of(new Round(3, 5), new Round(5, 3), new Round(12, 2), new Round(60, 1));

  /** Runners this near in their first two coordinates are heading for the same mode. */
  private static final double SAME_MODE = 0.05;

  private ModeSearch() {}

  static Descent best(List<Descent> starts) {
    List<Descent> running = new ArrayList<>(starts);
    for (Round round : ROUNDS) {
      running.forEach(descent -> descent.run(round.steps()));
      running.sort(Comparator.comparingDouble(Descent::value));
      List<Descent> leaders = new ArrayList<>();
      for (Descent descent : running) {
        if (leaders.size() < round.survivors()
            && leaders.stream().noneMatch(leader -> together(leader, descent))) {
          leaders.add(descent);
        }
      }
      running = leaders;
    }
    return running.get(0);
  }

  private static boolean together(Descent one, Descent other) {
    double[] a = one.point();
    double[] b = other.point();
    return Math.abs(a[0] - b[0]) < SAME_MODE && Math.abs(a[1] - b[1]) < 2 * SAME_MODE;
  }
}
