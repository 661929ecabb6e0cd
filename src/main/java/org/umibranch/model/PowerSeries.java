package org.umibranch.model;

import java.util.Arrays;

/**
 * The first terms of a power series, as an immutable value. Those of a sum, a product or an
 * exponential are exact, since later terms never reach earlier ones. Series that meet must have as
 * many terms as each other.
 */
public final class PowerSeries {
  private final double[] terms;

  private PowerSeries(double[] terms) {
    this.terms = terms;
  }

  /** The series {@code centre + x}, with at least one term. */
  public static PowerSeries variable(double centre, int terms) {
    return new PowerSeries(Arrays.copyOf(new double[] {centre, 1}, terms));
  }

  /** A constant with as many terms as this series. */
  public PowerSeries constant(double value) {
    return new PowerSeries(Arrays.copyOf(new double[] {value}, terms.length));
  }

  /** The coefficient of that power of x. */
  public double term(int power) {
    return terms[power];
  }

  public PowerSeries times(PowerSeries other) {
    double[] product = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; i + j < terms.length; j++) {
        product[i + j] += terms[i] * other.terms[j];
      }
    }
    return new PowerSeries(product);
  }

  /** The other series with that chance, and otherwise this one. */
  public PowerSeries or(double chance, PowerSeries other) {
    double[] mixed = new double[terms.length];
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] = (1 - chance) * terms[i] + chance * other.terms[i];
    }
    return new PowerSeries(mixed);
  }

  /** exp(mean·(s − 1)) for this series s: a Poisson number of events, each with the mark s. */
  public PowerSeries poisson(double mean) {
    double[] exp = new double[terms.length];
    exp[0] = Math.exp(mean * (terms[0] - 1));
    for (int i = 1; i < exp.length; i++) {
      for (int j = 1; j <= i; j++) {
        exp[i] += mean * j * terms[j] * exp[i - j] / i;
      }
    }
    return new PowerSeries(exp);
  }
}
