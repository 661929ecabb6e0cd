package org.umibranch.estimate.solve;

/** A function to minimise, on the scale of a deviance (−2 log-likelihood). */
@FunctionalInterface
public interface Objective {
  /** Near x the function is about value + 2·gradient·d + dᵀ·information·d. */
  final class Local {
    private double value;
    private final double[] gradient;
    private final double[][] information;

    /** Takes over the arrays. */
    public Local(double value, double[] gradient, double[][] information) {
      this.value = value;
      this.gradient = gradient;
      this.information = information;
    }

    /** Adds the term (offset / sd)², where offset is one coordinate's distance from a mean. */
    public Local penalise(int index, double offset, double sd) {
      double precision = 1 / (sd * sd);
      value += precision * offset * offset;
      gradient[index] += precision * offset;
      information[index][index] += precision;
      return this;
    }

    /** The same for an offset that has these derivatives by the coordinates. */
    public Local penalise(double[] slopes, double offset, double sd) {
      double precision = 1 / (sd * sd);
      value += precision * offset * offset;
      Vectors.addTo(gradient, precision * offset, slopes);
      Vectors.addOuter(information, precision, slopes);
      return this;
    }

    public double value() {
      return value;
    }

    public double[] gradient() {
      return gradient;
    }

    public double[][] information() {
      return information;
    }
  }

  Local at(double[] x);
}
