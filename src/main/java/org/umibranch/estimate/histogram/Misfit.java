package org.umibranch.estimate.histogram;

import org.apache.commons.math3.special.Gamma;
import org.umibranch.estimate.solve.Vectors;

/** Pearson's statistic on bins merged from the largest size down until each expects 20 families. */
public record Misfit(double chi2, int degreesOfFreedom, double families) {
  private static final double LEAST_EXPECTED = 20;

  static Misfit of(double[] observed, double[] expected, int parameters) {
    double chi2 = 0;
    int bins = 0;
    double seen = 0;
    double due = 0;
    double stillDue = Vectors.sum(expected);
    for (int bin = observed.length - 1; bin >= 0; bin--) {
      seen += observed[bin];
      due += expected[bin];
      stillDue -= expected[bin];
      if (bin == 0 || (due >= LEAST_EXPECTED && stillDue >= LEAST_EXPECTED)) {
        chi2 += (seen - due) * (seen - due) / due;
        bins++;
        seen = 0;
        due = 0;
      }
    }
    return new Misfit(chi2, bins - parameters, Vectors.sum(observed));
  }

  public Misfit plus(Misfit other) {
    return new Misfit(
        chi2 + other.chi2, degreesOfFreedom + other.degreesOfFreedom, families + other.families);
  }

  /** NaN if the fit has as many parameters as there are bins. */
  public double perDegree() {
    return degreesOfFreedom > 0 ? chi2 / degreesOfFreedom : Double.NaN;
  }

  public double pValue() {
    return Gamma.regularizedGammaQ(Math.max(1, degreesOfFreedom) / 2.0, chi2 / 2);
  }

  /** The misfit beyond chance, per family: a size of effect that does not grow with the library. */
  public double perFamily() {
    return Math.max(0, chi2 - Math.max(1, degreesOfFreedom)) / families;
  }
}
