package org.umibranch.estimate.histogram;

import org.umibranch.estimate.solve.ChiSquare;

/**
 * Pearson's χ² = Σ (n − μ)² / μ, on bins merged from the largest size down until each expects 20
 * families.
 */
public record Misfit(double chi2, int degreesOfFreedom, double families) {
  private static final double LEAST_EXPECTED = 20;

  /** Takes the bins from {@code from} up to but not including {@code end}. */
  static Misfit of(double[] observed, double[] expected, int from, int end, int parameters) {
    double chi2 = 0;
    int bins = 0;
    double seen = 0;
    double due = 0;
    double stillDue = 0;
    double families = 0;
    for (int bin = from; bin < end; bin++) {
      stillDue += expected[bin];
      families += observed[bin];
    }
    for (int bin = end - 1; bin >= from; bin--) {
      seen += observed[bin];
      due += expected[bin];
      stillDue -= expected[bin];
      if (bin == from || (due >= LEAST_EXPECTED && stillDue >= LEAST_EXPECTED)) {
        chi2 += (seen - due) * (seen - due) / due;
        bins++;
        seen = 0;
        due = 0;
      }
    }
    return new Misfit(chi2, bins - parameters, families);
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
    return ChiSquare.tail(chi2, Math.max(1, degreesOfFreedom));
  }

  /** The misfit beyond chance, per family: a size of effect that does not grow with the library. */
  public double perFamily() {
    return Math.max(0, chi2 - Math.max(1, degreesOfFreedom)) / Math.max(1, families);
  }
}
