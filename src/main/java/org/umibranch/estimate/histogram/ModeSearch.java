package org.umibranch.estimate.histogram;

import static org.umibranch.estimate.histogram.Parameter.CLUSTERS;
import static org.umibranch.estimate.histogram.Parameter.FIRST_CYCLE_EFFICIENCY;
import static org.umibranch.estimate.histogram.Parameter.LOG_UNIT;
import static org.umibranch.estimate.histogram.Parameter.OUTLIERS;
import static org.umibranch.estimate.histogram.Parameter.SHARE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.solve.LevenbergMarquardt;
import org.umibranch.estimate.solve.Polytope;

/**
 * Finds a likelihood's modes by a race: every start takes a few steps, and only the leaders go on.
 * A strand that misses the first adapter cycle has half the reads, so more than one peak of a
 * histogram can pass for one strand.
 *
 * @param mostOutliers for each cluster
 * @param mostErrorPairs raises the usual bound on the error UMIs of two reads for each of one
 */
record ModeSearch(Likelihood likelihood, double mostOutliers, double mostErrorPairs) {
  /** Far below the differences of deviance that decide anything. */
  static final double TOLERANCE = 0.01;

  /** What places and shapes the peaks. */
  private static final Set<Parameter> HELD =
      EnumSet.of(
          SHARE,
          LOG_UNIT,
          FIRST_CYCLE_EFFICIENCY,
          Parameter.EFFICIENCY,
          Parameter.SPREAD,
          Parameter.LAG);

  /**
   * After so many steps the best go on, but none whose deviance trails by over a fifth and a
   * margin.
   */
  private record Round(int steps, int survivors, double margin) {}

  private static final List<Round> ROUNDS =
      List.of(new Round(2, 4, Double.POSITIVE_INFINITY), new Round(4, 3, 60), new Round(40, 2, 20));

  /** The finished descents with shares between two bounds, best first. */
  List<LevenbergMarquardt> modes(
      SharePath path, List<Parameters> guesses, double lowShare, double highShare) {
    List<LevenbergMarquardt> running = new ArrayList<>();
    for (Parameters guess : guesses) {
      // The first step mends the numbers of families, and would throw the peak anywhere.
      LevenbergMarquardt held =
          new LevenbergMarquardt(
                  likelihood.on(path), holding(guess), guess.coordinates(), TOLERANCE)
              .run(1);
      running.add(held.movedTo(box(guess, lowShare, highShare)));
    }
    for (Round round : ROUNDS) {
      running.forEach(descent -> descent.run(round.steps()));
      running.sort(Comparator.comparingDouble(LevenbergMarquardt::value));
      List<LevenbergMarquardt> leaders = new ArrayList<>(running.subList(0, 1));
      for (LevenbergMarquardt descent : running) {
        if (leaders.size() < round.survivors()
            && descent.value() < leaders.get(0).value() * 1.2 + round.margin()
            && leaders.stream().noneMatch(leader -> together(leader, descent))) {
          leaders.add(descent);
        }
      }
      running = leaders;
    }
    return running;
  }

  LevenbergMarquardt descend(SharePath path, Parameters from, double lowShare, double highShare) {
    return new LevenbergMarquardt(
        likelihood.on(path), box(from, lowShare, highShare), from.coordinates(), TOLERANCE);
  }

  Polytope box(Parameters like, double lowShare, double highShare) {
    return box(like, Set.of(SHARE), like.with(SHARE, lowShare), like.with(SHARE, highShare));
  }

  private Polytope holding(Parameters guess) {
    return box(guess, HELD, guess, guess);
  }

  /** Some parameters lie between those of two points, and the rest within their own bounds. */
  private Polytope box(Parameters like, Set<Parameter> some, Parameters low, Parameters high) {
    Parameters lowest = like;
    Parameters highest = like;
    for (Parameter name : like.names()) {
      lowest = lowest.with(name, some.contains(name) ? low.get(name) : name.lowest());
      double most = Math.max(name.highest(), name == Parameter.ERROR_PAIRS ? mostErrorPairs : 0);
      highest = highest.with(name, some.contains(name) ? high.get(name) : most);
    }
    Parameters fewOutliers = like.zeroed().with(CLUSTERS, mostOutliers).with(OUTLIERS, -1);
    return Polytope.box(lowest.coordinates(), highest.coordinates())
        .where(fewOutliers.coordinates(), 0);
  }

  private static boolean together(LevenbergMarquardt one, LevenbergMarquardt other) {
    Parameters a = new Parameters(one.point());
    Parameters b = new Parameters(other.point());
    return samePeak(a, b) && Math.abs(a.get(SHARE) - b.get(SHARE)) < 0.03;
  }

  /** Whether two fits take the same peak for one strand. */
  static boolean samePeak(Parameters a, Parameters b) {
    return !a.names().contains(LOG_UNIT)
        || (Math.abs(a.get(LOG_UNIT) - b.get(LOG_UNIT)) < 0.1
            && Math.abs(a.get(FIRST_CYCLE_EFFICIENCY) - b.get(FIRST_CYCLE_EFFICIENCY)) < 0.15);
  }
}
