package org.umibranch.estimate.histogram;

import java.util.Arrays;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.clusters.LogRates;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Rates;

/** The weights that a fit may give the cluster classes, as a function of some parameters. */
sealed interface ShareLaw {
  Polytope region();

  /** Parameters that give about these weights. */
  double[] near(double[] classWeights);

  /** The weights of the classes that this law can fill. */
  double[] weights(double[] parameters);

  /** The derivatives of the sum of the weights by each parameter. */
  double[] totalSlopes();

  /** Turns derivatives by each class's weight into derivatives by each parameter. */
  double[][] chain(double[] parameters, double[][] byClass);

  /** The barcoding model at healthy rates. The parameters are the log rates and the total. */
  record Restricted(ClusterClasses classes, HealthyRates healthy) implements ShareLaw {
    @Override
    public Polytope region() {
      double[] least = {1e-6};
      return healthy.region().followedBy(Polytope.box(least, new double[] {1e3}));
    }

    @Override
    public double[] near(double[] classWeights) {
      return Polytope.concat(
          LogRates.of(healthy.middle()), new double[] {Vectors.sum(classWeights)});
    }

    @Override
    public double[] weights(double[] parameters) {
      return Vectors.scaled(parameters[LogRates.COUNT], shares(LogRates.toRates(parameters)));
    }

    @Override
    public double[][] chain(double[] parameters, double[][] byClass) {
      Rates rates = LogRates.toRates(parameters);
      double[] shares = shares(rates);
      double[][] slopes = LogRates.slopes(this::shares, rates, shares);
      double[][] byParameter = new double[LogRates.COUNT + 1][];
      for (int i = 0; i < LogRates.COUNT; i++) {
        byParameter[i] =
            Vectors.combine(Vectors.scaled(parameters[LogRates.COUNT], slopes[i]), byClass);
      }
      byParameter[LogRates.COUNT] = Vectors.combine(shares, byClass);
      return byParameter;
    }

    @Override
    public double[] totalSlopes() {
      return Vectors.unit(LogRates.COUNT + 1, LogRates.COUNT);
    }

    private double[] shares(Rates rates) {
      return Arrays.copyOf(Vectors.shares(classes.transferred(rates)), classes.reachable());
    }
  }

  /**
   * Free weights; they are the parameters.
   *
   * @param falling whether each size must be clearly rarer than the one before. The read model
   *     needs that: given any shares at all, many strands at a low depth mimic few at a high one.
   */
  record Free(ClusterClasses classes, boolean falling) implements ShareLaw {
    /** No cycles, rates or transfer make a size much over half as common as the one before. */
    private static final double STEEPNESS = 0.6;

    @Override
    public Polytope region() {
      int count = classes.count();
      Polytope region = Polytope.nonNegative(count);
      for (int c = 1; falling && c < count; c++) {
        double ratio = classes.isTail(c) ? STEEPNESS / (1 - STEEPNESS) : STEEPNESS;
        double[] row = Vectors.scaled(ratio, Vectors.unit(count, c - 1));
        row[c] = -1;
        region = region.where(row, 0);
      }
      return region;
    }

    @Override
    public double[] near(double[] classWeights) {
      return Arrays.copyOf(classWeights, classes.count());
    }

    @Override
    public double[] weights(double[] parameters) {
      return parameters;
    }

    @Override
    public double[][] chain(double[] parameters, double[][] byClass) {
      return byClass;
    }

    @Override
    public double[] totalSlopes() {
      double[] ones = new double[classes.count()];
      Arrays.fill(ones, 1);
      return ones;
    }
  }
}
