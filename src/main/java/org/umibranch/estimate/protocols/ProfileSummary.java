package org.umibranch.estimate.protocols;

import static org.umibranch.estimate.protocols.ShareProfile.STEP;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.protocols.Protocols.Other;
import org.umibranch.estimate.solve.ChiSquare;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.fit.Interval;

/**
 * Reads the multi-strand share x off a profile D(x). Its interval is all x with D(x) − min D ≤
 * 3.84, and the p-value is P(χ²₁ ≥ least healthy D − min D): the likelihood-ratio test. See step 6
 * of docs/evidence/method.md.
 */
public final class ProfileSummary {
  /** A local minimum is the lowest point this far to either side. */
  private static final int WINDOW = 40;

  /** A local minimum; its cost is its deviance with the prior's, over the least deviance. */
  public record Mode(SharePath path, double share, double cost) {}

  private final ShareProfile profile;
  private final Protocols protocols;
  private final double least;
  private final double scale;
  private final List<Mode> modes = new ArrayList<>();

  public ProfileSummary(ShareProfile fitted, Priors priors) {
    profile = fitted.withError(priors.of(Prior.SHARE_ERROR));
    protocols = profile.protocols();
    least = profile.least();
    scale = priors.of(Prior.PROTOCOL_SCALE);
    for (int p = 0; p < protocols.paths().size(); p++) {
      addModes(protocols.paths().get(p), profile.along(p));
    }
  }

  private void addModes(SharePath path, double[] deviances) {
    for (int i = 0; i < deviances.length; i++) {
      if (isLowestNear(deviances, i)) {
        modes.add(new Mode(path, i * STEP, deviances[i] - least + prior(path, i)));
      }
    }
  }

  private double prior(SharePath path, int index) {
    return protocols.priorDeviance(path.sharesAt(index * STEP), scale);
  }

  private static boolean isLowestNear(double[] deviances, int at) {
    for (int offset = 1; offset <= WINDOW; offset++) {
      if ((at >= offset && deviances[at - offset] <= deviances[at])
          || (at + offset < deviances.length && deviances[at + offset] < deviances[at])) {
        return false;
      }
    }
    return true;
  }

  public Mode likeliest() {
    return modes.stream().min(Comparator.comparingDouble(Mode::cost)).orElseThrow();
  }

  public ShareComparison comparison() {
    double[] shares = meanShares();
    double x = Math.max(0, 1 - shares[0]);
    return new ShareComparison(
        interval(x),
        protocols.healthy(),
        overTwo(shares),
        overTwo(protocols.nearestHealthy(x)),
        protocols.distance(shares),
        ChiSquare.tail(profile.leastWithin(0, protocols.healthy()) - least, 1),
        rival(),
        fitting(protocols.otherCycles()),
        fitting(protocols.otherTransfers()));
  }

  /** Weighing the modes keeps the estimate from jumping where two of them tie. */
  private double[] meanShares() {
    int sizes = protocols.paths().stream().mapToInt(SharePath::largestCluster).max().orElseThrow();
    double[] sum = new double[sizes];
    Mode likeliest = likeliest();
    for (Mode mode : modes) {
      // The mean of too few and too many would be healthy, which neither mode is.
      if (side(mode) * side(likeliest) >= 0) {
        Vectors.addTo(
            sum,
            Math.exp((likeliest.cost() - mode.cost()) / 2),
            mode.path().sharesAt(mode.share()));
      }
    }
    return Vectors.shares(sum);
  }

  private int side(Mode mode) {
    Interval healthy = protocols.healthy();
    return mode.share() < healthy.low() ? -1 : mode.share() > healthy.high() ? 1 : 0;
  }

  private static double overTwo(double[] shares) {
    return Math.max(0, 1 - shares[0] - shares[1]);
  }

  private Interval interval(double estimate) {
    double low = estimate;
    double high = estimate;
    double leastCost = likeliest().cost();
    for (int p = 0; p < protocols.paths().size(); p++) {
      double[] deviances = profile.along(p);
      for (int i = 0; i < deviances.length; i++) {
        // A share counts if it is good with the prior or without it.
        double left = least + ChiSquare.CUTOFF - deviances[i];
        if (left >= 0
            || (left + leastCost >= 0 && left + leastCost >= prior(protocols.paths().get(p), i))) {
          low = Math.min(low, i * STEP);
          high = Math.max(high, i * STEP);
        }
      }
    }
    return new Interval(estimate, low, high);
  }

  /** Another mode inside the interval, so far off that it takes another peak for one strand. */
  private OptionalDouble rival() {
    Mode best = likeliest();
    return modes.stream()
        .filter(mode -> Math.abs(mode.share() - best.share()) > 2 * WINDOW * STEP)
        .filter(mode -> devianceAt(mode.path(), mode.share()) <= least + ChiSquare.CUTOFF)
        .sorted(Comparator.comparingDouble(Mode::cost))
        .mapToDouble(Mode::share)
        .findFirst();
  }

  private double devianceAt(SharePath path, double share) {
    return profile.leastWithin(protocols.paths().indexOf(path), new Interval(share, share, share));
  }

  /** The range of the protocols inside the 95% interval, and the one whose middle fits best. */
  private Optional<Interval> fitting(List<Other> others) {
    List<Other> inside =
        others.stream().filter(other -> deviance(other) <= least + ChiSquare.CUTOFF).toList();
    double x = likeliest().share();
    return inside.stream()
        .min(Comparator.comparingDouble(other -> Math.abs(other.shares().estimate() - x)))
        .map(
            best ->
                new Interval(
                    best.cyclesOrTransfer(),
                    inside.get(0).cyclesOrTransfer(),
                    inside.get(inside.size() - 1).cyclesOrTransfer()));
  }

  /** A protocol without a path of its own lies between two, and takes the better one. */
  private double deviance(Other other) {
    List<SharePath> paths = protocols.paths();
    int below = 0;
    int above = Integer.MAX_VALUE;
    for (SharePath path : paths) {
      int largest = path.largestCluster();
      below = largest <= other.largestCluster() ? Math.max(below, largest) : below;
      above = largest >= other.largestCluster() ? Math.min(above, largest) : above;
    }
    double deviance = Double.POSITIVE_INFINITY;
    for (int p = 0; p < paths.size(); p++) {
      if (paths.get(p).largestCluster() == below || paths.get(p).largestCluster() == above) {
        deviance = Math.min(deviance, profile.leastWithin(p, other.shares()));
      }
    }
    return deviance;
  }
}
