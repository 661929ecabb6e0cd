package org.umibranch.run.compare;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.umibranch.fit.Interval;

/**
 * Where one figure y lies among n libraries, and how far they scatter beyond their own variances v:
 *
 * <pre>
 * c = median y,   τ² = median(((y − c) / 0.6745)² − v)
 * t = (y − c) / √((v + τ²)(1 + π / 2n))
 * </pre>
 *
 * <p>Both are medians, so the libraries that stand apart hardly move them. See
 * docs/evidence/run-method.md.
 *
 * @param variance between libraries
 * @param measured the part of that variance which exceeds the least one, and so rests on the data
 */
record Scatter(double centre, double variance, double measured, int libraries) {
  /** Half of a normal law lies within this many standard deviations. */
  private static final double QUARTILE = 0.6745;

  /** A median absolute deviation is worth this share of the values in degrees of freedom. */
  private static final double EFFICIENCY = 0.37;

  private static final double HALF_WIDTH = 1.96;

  /** Takes figures that all have an estimate. */
  static Scatter of(List<Interval> figures, double leastSd) {
    double centre = median(figures.stream().mapToDouble(Interval::estimate));
    double found =
        median(
            figures.stream()
                .mapToDouble(
                    figure ->
                        Math.pow((figure.estimate() - centre) / QUARTILE, 2)
                            - ownVariance(figure, centre)));
    double measured = Math.max(0, found - leastSd * leastSd);
    return new Scatter(centre, leastSd * leastSd + measured, measured, figures.size());
  }

  static double median(DoubleStream values) {
    return new Median().evaluate(values.toArray());
  }

  /** From the end of the interval that faces the centre, since intervals can be lopsided. */
  private static double ownVariance(Interval figure, double centre) {
    double end = figure.estimate() < centre ? figure.high() : figure.low();
    return Double.isNaN(end) ? 0 : Math.pow((end - figure.estimate()) / HALF_WIDTH, 2);
  }

  /** The chance that a library like the others lies this far from the centre, on either side. */
  double pValue(Interval figure) {
    double all = variance + ownVariance(figure, centre);
    // The centre is itself uncertain, and a median more so than a mean.
    double squared =
        Math.pow(figure.estimate() - centre, 2) / (all * (1 + Math.PI / 2 / libraries));
    // Student's t, with Satterthwaite's degrees of freedom for the measured part.
    double degrees = Math.min(1e4, EFFICIENCY * libraries * Math.pow(all / measured, 2));
    return squared < 1 ? 1 : Beta.regularizedBeta(degrees / (degrees + squared), degrees / 2, 0.5);
  }
}
