package org.umibranch.estimate.clusters;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.umibranch.estimate.solve.LevenbergMarquardt;
import org.umibranch.estimate.solve.Objective;
import org.umibranch.estimate.solve.Objective.Local;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Rates;

/**
 * The deviance of the log rates θ: D(n·c(θ)), where D is the {@link QuadraticDeviance} and c(θ) the
 * clusters that one copy leaves after transfer. The copies n are known, or else profiled out. See
 * step 8 of docs/evidence/method.md.
 */
record RateLikelihood(QuadraticDeviance quadratic, ClusterClasses classes, OptionalDouble copies)
    implements Objective {
  /** In log units: wide enough only to settle the rates that the shares leave open. */
  static final double FAINT_PULL = 2;

  private static final int MOST_STEPS = 300;
  private static final double TOLERANCE = 2e-3;

  /** The clusters alone, whatever the copies. */
  static RateLikelihood ofShares(QuadraticDeviance quadratic, ClusterClasses classes) {
    return new RateLikelihood(quadratic, classes, OptionalDouble.empty());
  }

  @Override
  public Local at(double[] logRates) {
    Rates rates = LogRates.toRates(logRates);
    double[] perCopy = classes.transferred(rates);
    double scale = scale(perCopy);
    double[] counts = Vectors.scaled(scale, perCopy);
    double[][] slopes = LogRates.slopes(classes::transferred, rates, perCopy);
    Arrays.setAll(slopes, i -> Vectors.scaled(scale, slopes[i]));
    if (copies.isEmpty()) {
      // The free total absorbs the part of each slope that lies along the counts.
      double[] alongScale = Vectors.times(quadratic.information(), counts);
      double precision = Vectors.dot(alongScale, counts) + 1e-12;
      for (double[] slope : slopes) {
        Vectors.addTo(slope, -Vectors.dot(slope, alongScale) / precision, counts);
      }
    }
    return new Local(
        quadratic.deviance(counts),
        Vectors.times(slopes, quadratic.gradientAt(counts)),
        Vectors.sandwich(slopes, quadratic.information()));
  }

  double deviance(Rates rates) {
    return quadratic.deviance(counts(rates));
  }

  /** The counts by class that these rates predict, in the quadratic's units. */
  double[] counts(Rates rates) {
    double[] perCopy = classes.transferred(rates);
    return Vectors.scaled(scale(perCopy), perCopy);
  }

  private double scale(double[] perCopy) {
    if (copies.isPresent()) {
      return copies.getAsDouble() * quadratic.targets() / quadratic.clusters();
    }
    double pull = -Vectors.dot(perCopy, quadratic.gradientAt(new double[perCopy.length]));
    double precision = Vectors.dot(perCopy, Vectors.times(quadratic.information(), perCopy));
    double least = 1e-6 / Vectors.sum(perCopy);
    return precision > 0 ? Math.max(least, pull / precision) : least;
  }

  LevenbergMarquardt best(Polytope region, double[] start) {
    return new LevenbergMarquardt(this, region, start, TOLERANCE).run(MOST_STEPS);
  }

  /** Among rates that fit about equally well, those nearest the anchor; sd sets "about". */
  Rates nearest(Rates anchor, double sd, Polytope region) {
    double[] centre = LogRates.of(anchor);
    Objective pulled =
        logRates -> {
          Local local = at(logRates);
          for (int i = 0; i < centre.length; i++) {
            local.penalise(i, logRates[i] - centre[i], sd);
          }
          return local;
        };
    return LogRates.toRates(
        new LevenbergMarquardt(pulled, region, centre, TOLERANCE).run(MOST_STEPS).point());
  }
}
