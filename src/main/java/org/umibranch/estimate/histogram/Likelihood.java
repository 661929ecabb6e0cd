package org.umibranch.estimate.histogram;

import java.util.Arrays;
import org.umibranch.estimate.histogram.SizeModel.Expectation;
import org.umibranch.estimate.solve.Descent;
import org.umibranch.estimate.solve.Objective;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.Vectors;

/**
 * The Poisson deviance of a histogram, with the nuisances' priors. With the total free, this is the
 * multinomial likelihood of the sizes that are fitted. The coordinates are the model's nuisances
 * followed by the law's parameters.
 */
final class Likelihood implements Objective {
  private final BinnedSizes data;
  private final SizeModel model;
  private final ShareLaw law;
  private final Polytope region;
  private final int nuisances;
  private final double[] totalSlopes;

  Likelihood(BinnedSizes data, SizeModel model, ShareLaw law) {
    this.data = data;
    this.model = model;
    this.law = law;
    region = model.region().followedBy(law.region());
    nuisances = model.region().dimension();
    totalSlopes = Polytope.concat(new double[nuisances], law.totalSlopes());
  }

  Descent descendFrom(double[] nuisanceStart, double[] classWeights) {
    return new Descent(this, region, Polytope.concat(nuisanceStart, law.near(classWeights)));
  }

  double[] nuisancesAt(double[] x) {
    return Arrays.copyOf(x, nuisances);
  }

  double[] weightsAt(double[] x) {
    return law.weights(Arrays.copyOfRange(x, nuisances, x.length));
  }

  @Override
  public Local at(double[] x) {
    double[] weights = weightsAt(x);
    Expectation expected = model.expect(nuisancesAt(x), weights);
    double[][] byLaw = law.chain(Arrays.copyOfRange(x, nuisances, x.length), expected.byClass);
    Local local = expand(data, expected, byLaw, 0);
    model.addPriors(x, local);
    model.addTieBreak(x, Vectors.sum(weights), totalSlopes, local);
    return local;
  }

  /**
   * The deviance with its score and Fisher information, by the nuisances and then by whatever
   * {@code slopes} are the derivatives of.
   *
   * @param extraVariance added to each bin's Poisson variance in the score and the information
   */
  static Local expand(
      BinnedSizes data, Expectation expected, double[][] slopes, double extraVariance) {
    double families = data.families();
    double[] counts = data.counts();
    double[] weights = new double[counts.length];
    double[] residuals = new double[counts.length];
    double deviance = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      double mean = families * expected.total[bin];
      double count = counts[bin];
      deviance += 2 * (mean - count + (count > 0 ? count * Math.log(count / mean) : 0));
      weights[bin] = families * families / (mean + extraVariance);
      residuals[bin] = families * (mean - count) / (mean + extraVariance);
    }
    int nuisances = expected.byNuisance.length;
    double[][] columns = Arrays.copyOf(expected.byNuisance, nuisances + slopes.length);
    System.arraycopy(slopes, 0, columns, nuisances, slopes.length);
    double[][] information = new double[columns.length][columns.length];
    double[] weighted = new double[counts.length];
    for (int i = 0; i < columns.length; i++) {
      for (int bin = 0; bin < counts.length; bin++) {
        weighted[bin] = weights[bin] * columns[i][bin];
      }
      for (int j = 0; j <= i; j++) {
        information[i][j] = Vectors.dot(weighted, columns[j]);
        information[j][i] = information[i][j];
      }
    }
    return new Local(deviance, Vectors.times(columns, residuals), information);
  }
}
