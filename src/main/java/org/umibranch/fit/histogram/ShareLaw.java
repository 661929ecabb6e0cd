package org.umibranch.fit.histogram;

import java.util.Arrays;
import org.umibranch.fit.clusters.ClusterClasses;
import org.umibranch.fit.clusters.HealthyRates;
import org.umibranch.fit.clusters.LogRates;
import org.umibranch.fit.solve.Region;
import org.umibranch.fit.solve.Vectors;
import org.umibranch.model.Rates;

/** The weights that a fit may give the cluster classes, as a function of some parameters. */
sealed interface ShareLaw {
  Region region();

  /** Parameters that give about these weights. */
  double[] near(double[] classWeights);

  /** The weights of the classes that this law can fill. */
  double[] weights(double[] parameters);

  /** Turns derivatives by each class's weight into derivatives by each parameter. */
  double[][] chain(double[] parameters, double[][] byClass);

  /** The barcoding model at healthy rates. The parameters are the log rates and the total. */
  record Restricted(ClusterClasses classes, HealthyRates healthy) implements ShareLaw {
    @Override
    public Region region() {
      double[] least = {1e-6};
      return healthy.region().followedBy(Region.box(least, new double[] {1e3}));
    }

    @Override
    public double[] near(double[] classWeights) {
      return Region.concat(LogRates.of(healthy.middle()), new double[] {Vectors.sum(classWeights)});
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

    private double[] shares(Rates rates) {
      return Arrays.copyOf(Vectors.shares(classes.transferred(rates)), classes.reachable());
    }
  }

  /**
   * Any weights; they are the parameters.
   *
   * @param anchored whether the first class must lead clearly. The read model needs that, since
   *     twice the strands at half the depth give nearly the same reads.
   */
  record Free(int classes, boolean anchored) implements ShareLaw {
    /** No cycles, rates or transfer make any size much over half as common as size 1. */
    private static final double MOST_OF_FIRST = 0.6;

    @Override
    public Region region() {
      Region region =
          Region.nonNegative(classes).where(Vectors.unit(classes, 0), anchored ? 1e-6 : 0);
      for (int c = 1; anchored && c < classes; c++) {
        double[] row = Vectors.scaled(MOST_OF_FIRST, Vectors.unit(classes, 0));
        row[c] = -1;
        region = region.where(row, 0);
      }
      return region;
    }

    @Override
    public double[] near(double[] classWeights) {
      return Arrays.copyOf(classWeights, classes);
    }

    @Override
    public double[] weights(double[] parameters) {
      return parameters;
    }

    @Override
    public double[][] chain(double[] parameters, double[][] byClass) {
      return byClass;
    }
  }
}
