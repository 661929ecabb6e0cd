package org.umibranch.estimate.protocols;

import java.util.Arrays;
import java.util.List;
import org.umibranch.fit.Interval;

/**
 * The least deviance D(x) at each multi-strand share x of each path, with everything else free. The
 * profiles of a panel's targets add up, which their histograms do not. See step 5 of
 * docs/evidence/method.md.
 */
public final class ShareProfile {
  static final double STEP = 0.001;

  private final Protocols protocols;
  private final double[][] byPath;

  private ShareProfile(Protocols protocols, double[][] byPath) {
    this.protocols = protocols;
    this.byPath = byPath;
  }

  /** Takes at least one segment on each path. */
  public static ShareProfile of(Protocols protocols, List<ProfileSegment> segments) {
    List<SharePath> paths = protocols.paths();
    double[][] byPath = new double[paths.size()][];
    for (int p = 0; p < byPath.length; p++) {
      byPath[p] = new double[(int) (paths.get(p).top() / STEP) + 1];
      Arrays.fill(byPath[p], Double.POSITIVE_INFINITY);
    }
    for (ProfileSegment segment : segments) {
      double[] least = byPath[paths.indexOf(segment.path())];
      for (int i = 0; i < least.length; i++) {
        least[i] = Math.min(least[i], segment.devianceAt(i * STEP));
      }
    }
    return new ShareProfile(protocols, byPath);
  }

  /** The profile of two targets that share their protocol. */
  public ShareProfile plus(ShareProfile other) {
    return combined(1, other);
  }

  /** The profile of a pool without one of its targets. */
  public ShareProfile minus(ShareProfile other) {
    return combined(-1, other);
  }

  private ShareProfile combined(int sign, ShareProfile other) {
    double[][] sum = new double[byPath.length][];
    for (int p = 0; p < sum.length; p++) {
      sum[p] = byPath[p].clone();
      for (int i = 0; i < sum[p].length; i++) {
        sum[p][i] += sign * other.byPath[p][i];
      }
    }
    return new ShareProfile(protocols, sum);
  }

  /** Adds the {@link Protocols#priorDeviance} of each share, this many times. */
  public ShareProfile withPrior(double scale, double times) {
    double[][] sum = new double[byPath.length][];
    for (int p = 0; p < sum.length; p++) {
      sum[p] = byPath[p].clone();
      SharePath path = protocols.paths().get(p);
      for (int i = 0; i < sum[p].length; i++) {
        sum[p][i] += times * protocols.priorDeviance(path.sharesAt(i * STEP), scale);
      }
    }
    return new ShareProfile(protocols, sum);
  }

  /** Allows for a normal error in x: the least D(y) + ((x − y) / sd)² over all y. */
  public ShareProfile withError(double sd) {
    int reach = (int) (12 * sd / STEP);
    double[][] widened = new double[byPath.length][];
    for (int p = 0; p < widened.length; p++) {
      double[] from = byPath[p];
      widened[p] = from.clone();
      for (int offset = 1; offset <= reach; offset++) {
        double cost = Math.pow(offset * STEP / sd, 2);
        for (int i = offset; i < from.length; i++) {
          lower(widened[p], i, from[i - offset] + cost);
          lower(widened[p], i - offset, from[i] + cost);
        }
      }
    }
    return new ShareProfile(protocols, widened);
  }

  private static void lower(double[] values, int index, double value) {
    if (value < values[index]) {
      values[index] = value;
    }
  }

  public double least() {
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < byPath.length; p++) {
      least = Math.min(least, leastWithin(p, new Interval(Double.NaN, 0, 1)));
    }
    return least;
  }

  /** The unbroken range of shares around the best one, within this rise of the deviance. */
  public double widthAtBest(double rise) {
    double least = least();
    double width = 0;
    for (double[] deviances : byPath) {
      int run = 0;
      boolean holdsBest = false;
      for (double deviance : deviances) {
        run = deviance <= least + rise ? run + 1 : 0;
        holdsBest = run > 0 && (holdsBest || deviance == least);
        width = holdsBest ? Math.max(width, run * STEP) : width;
      }
    }
    return width;
  }

  /** Infinite if the path does not reach these shares. */
  double leastWithin(int path, Interval shares) {
    double least = Double.POSITIVE_INFINITY;
    long last = Math.min(byPath[path].length - 1, Math.round(shares.high() / STEP));
    for (int i = (int) Math.round(shares.low() / STEP); i <= last; i++) {
      least = Math.min(least, byPath[path][i]);
    }
    return least;
  }

  public Protocols protocols() {
    return protocols;
  }

  /** The deviances of a path, at x = 0, STEP, 2·STEP and so on. */
  double[] along(int path) {
    return byPath[path].clone();
  }
}
