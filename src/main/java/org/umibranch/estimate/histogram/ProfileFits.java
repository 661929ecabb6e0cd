package org.umibranch.estimate.histogram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.umibranch.estimate.protocols.ProfileSegment;
import org.umibranch.estimate.protocols.Protocols;
import org.umibranch.estimate.protocols.SharePath;
import org.umibranch.estimate.protocols.ShareProfile;
import org.umibranch.estimate.solve.LevenbergMarquardt;
import org.umibranch.fit.Interval;

/**
 * The fits behind the profile D(x), the least deviance at each multi-strand share x. They are the
 * modes on every path, the best healthy fit, and the fits met on walking away from each mode along
 * x. See step 5 of docs/evidence/method.md.
 */
final class ProfileFits {
  /** A walk ends this far above the best deviance, where every p-value is past caring. */
  private static final double HORIZON = 30;

  static final int MOST_STEPS = 40;
  private static final int STEPS_AT_A_NODE = 6;

  /** Strides start at this many standard errors of the share, and lengthen by the same factor. */
  private static final double STRIDE = 1.6;

  private static final double LEAST_MOVE = 1e-4;
  private static final double LONGEST_STRIDE = 0.1;
  private static final Comparator<Solution> BEST = Comparator.comparingDouble(Solution::deviance);

  /** A free fit that gains this much over the healthy one is searched from again. */
  private static final double CLEARLY_BETTER = 4;

  private static final Comparator<Run> BEST_RUN =
      Comparator.comparingDouble(run -> run.descent().value());

  private record Run(SharePath path, LevenbergMarquardt descent) {
    Parameters parameters() {
      return new Parameters(descent.point());
    }
  }

  private final Protocols protocols;
  private final ModeSearch search;
  private final ObservationModel observation;
  private final List<Solution> modes = new ArrayList<>();
  private final List<List<Solution>> walks = new ArrayList<>();
  private final Solution healthy;
  private double least = Double.POSITIVE_INFINITY;

  ProfileFits(ModeSearch search, Protocols protocols) {
    this.protocols = protocols;
    this.search = search;
    observation = search.likelihood().observation();
    SharePath stated = protocols.stated();
    Interval range = protocols.healthy();
    List<LevenbergMarquardt> healthyRuns =
        new ArrayList<>(healthyModes(observation.starts(range.estimate())));
    List<Run> runs = freeRuns(healthyRuns);
    // The best free fit marks the peaks more truly than a healthy fit that is poor.
    if (runs.get(0).descent().value() < healthyRuns.get(0).value() - CLEARLY_BETTER) {
      healthyRuns.addAll(
          healthyModes(observation.nearbyStarts(runs.get(0).parameters(), range.estimate())));
    }
    walkFromModes(runs);
    // A mode that the healthy search missed may still reach into the healthy range.
    Solution nearest = nearest(stated, range.estimate());
    healthyRuns.add(
        search.descend(stated, nearest.parameters(), range.low(), range.high()).run(MOST_STEPS));
    LevenbergMarquardt best =
        healthyRuns.stream()
            .min(Comparator.comparingDouble(LevenbergMarquardt::value))
            .orElseThrow();
    healthy = Solution.of(stated, best, true);
    if (healthy.deviance() < devianceAt(stated, healthy.share()) - 0.5) {
      walks.add(walk(stated, best, healthy));
    }
  }

  private List<LevenbergMarquardt> healthyModes(List<Parameters> guesses) {
    return search.modes(
        protocols.stated(), guesses, protocols.healthy().low(), protocols.healthy().high());
  }

  /** The healthy modes with their share set free, and those at neighbouring peaks; best first. */
  private List<Run> freeRuns(List<LevenbergMarquardt> healthyRuns) {
    List<Run> runs = new ArrayList<>();
    for (LevenbergMarquardt descent : healthyRuns) {
      runs.add(free(protocols.stated(), new Parameters(descent.point())));
    }
    for (SharePath path : protocols.paths()) {
      Parameters best = Collections.min(runs, BEST_RUN).parameters();
      // The fewest cycles are searched from few multi-strand clusters, and the others from many.
      double share = Math.min(path.top(), path.largestCluster() == 2 ? 0.2 : 0.4);
      search
          .modes(path, observation.nearbyStarts(best, share), 0, path.top())
          .forEach(mode -> runs.add(new Run(path, mode)));
    }
    Run best = Collections.min(runs, BEST_RUN);
    for (SharePath path : protocols.paths()) {
      if (path != best.path()) {
        runs.add(free(path, best.parameters()));
      }
    }
    runs.sort(BEST_RUN);
    return runs;
  }

  private Run free(SharePath path, Parameters from) {
    return new Run(path, search.descend(path, from, 0, path.top()).run(MOST_STEPS));
  }

  private void walkFromModes(List<Run> bestFirst) {
    for (Run run : bestFirst) {
      Solution mode = Solution.of(run.path(), run.descent(), true);
      least = Math.min(least, mode.deviance());
      List<Solution> known = modes.stream().filter(other -> other.path() == run.path()).toList();
      boolean met =
          known.stream()
              .anyMatch(
                  other ->
                      ModeSearch.samePeak(other.parameters(), mode.parameters())
                          && Math.abs(other.share() - mode.share()) < other.shareSd());
      if (known.isEmpty() || (!met && mode.deviance() < least + HORIZON)) {
        modes.add(mode);
        walks.add(walk(run.path(), run.descent(), mode));
      }
    }
  }

  private List<Solution> walk(SharePath path, LevenbergMarquardt from, Solution start) {
    List<Solution> nodes = new ArrayList<>(List.of(start));
    for (int side = -1; side <= 1; side += 2) {
      LevenbergMarquardt descent = from;
      Solution here = start;
      double stride = Math.max(1e-3, start.shareSd());
      while (here.deviance() < least + HORIZON || side * here.slope() < -1) {
        stride = Math.min(LONGEST_STRIDE, stride * STRIDE);
        double share = nextShare(path, here.share(), side * stride);
        if (!(Math.abs(share - here.share()) > LEAST_MOVE)) {
          break;
        }
        descent =
            descent.movedTo(search.box(start.parameters(), share, share)).run(STEPS_AT_A_NODE);
        here = Solution.of(path, descent, false);
        least = Math.min(least, here.deviance());
        nodes.add(here);
      }
    }
    return nodes;
  }

  /** Stops at the ends of the path, and at those of the healthy range, where the test is made. */
  private double nextShare(SharePath path, double from, double stride) {
    double to = Math.max(0, Math.min(path.top(), from + stride));
    double edge = stride > 0 ? protocols.healthy().low() : protocols.healthy().high();
    boolean enters =
        (edge - from) * Math.signum(stride) > LEAST_MOVE
            && Math.abs(edge - from) < Math.abs(to - from);
    return path == protocols.stated() && enters ? edge : to;
  }

  private double devianceAt(SharePath path, double share) {
    return segments()
        .filter(segment -> segment.path() == path)
        .mapToDouble(segment -> segment.devianceAt(share))
        .min()
        .orElseThrow();
  }

  private Stream<ProfileSegment> segments() {
    return walks.stream()
        .map(
            walk ->
                new ProfileSegment(walk.get(0).path(), walk.stream().map(Solution::node).toList()));
  }

  ShareProfile profile() {
    return ShareProfile.of(protocols, segments().toList());
  }

  /** The fit on a path that is best among those near a share. */
  Solution nearest(SharePath path, double share) {
    return solutions()
        .filter(solution -> solution.path() == path)
        .min(
            Comparator.comparingDouble(
                solution -> solution.deviance() + Math.pow((solution.share() - share) / 0.02, 2)))
        .orElseThrow();
  }

  /** The best fit at exactly this share. */
  Solution at(SharePath path, double share) {
    Parameters from = nearest(path, share).parameters();
    return Solution.of(path, search.descend(path, from, share, share).run(MOST_STEPS), false);
  }

  Stream<Solution> solutions() {
    return walks.stream().flatMap(List::stream);
  }

  /** The modes with a free share, and the best healthy fit. */
  List<Solution> modes() {
    return Stream.concat(modes.stream(), Stream.of(healthy)).toList();
  }

  Solution healthy() {
    return healthy;
  }

  Solution best() {
    return solutions().min(BEST).orElseThrow();
  }
}
