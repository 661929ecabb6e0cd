package org.umibranch.estimate.protocols;

import java.util.Comparator;
import java.util.List;

/**
 * The profile D(x) along a part of a path, for one choice of the peak that is one strand. Between
 * its nodes it is a monotone cubic Hermite spline (Fritsch and Carlson 1980).
 */
public record ProfileSegment(SharePath path, List<Node> nodes) {
  /** The deviance at a multi-strand share, and its derivative by that share. */
  public record Node(double share, double deviance, double slope) {}

  public ProfileSegment {
    nodes = nodes.stream().sorted(Comparator.comparingDouble(Node::share)).toList();
  }

  /** Cubic between the nodes. Past the ends it goes on straight, which errs low. */
  public double devianceAt(double share) {
    Node left = nodes.get(0);
    if (share <= left.share()) {
      return left.deviance() + Math.min(0, left.slope()) * (share - left.share());
    }
    for (Node right : nodes) {
      if (share <= right.share()) {
        return between(left, right, share);
      }
      left = right;
    }
    return left.deviance() + Math.max(0, left.slope()) * (share - left.share());
  }

  private static double between(Node left, Node right, double share) {
    double width = right.share() - left.share();
    double u = (share - left.share()) / width;
    double rise = right.deviance() - left.deviance();
    // A step can end at another peak, where the slopes would overshoot. These limits keep the
    // cubic between the two deviances.
    double limit = 3 * Math.abs(rise);
    double leftSlope = clamp(Math.signum(rise) * left.slope() * width, limit) * Math.signum(rise);
    double rightSlope = clamp(Math.signum(rise) * right.slope() * width, limit) * Math.signum(rise);
    return left.deviance()
        + u * rise
        + u * (1 - u) * ((1 - u) * (leftSlope - rise) - u * (rightSlope - rise));
  }

  private static double clamp(double value, double most) {
    return Math.max(0, Math.min(most, value));
  }
}
