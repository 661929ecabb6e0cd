package org.umibranch.estimate.solve;

import java.util.Arrays;

/**
 * Minimises gᵀd + ½ dᵀHd over a region, by the dual method of Goldfarb and Idnani (1983): start at
 * the unconstrained minimum and enforce the most violated constraint, releasing any that stop
 * binding. It works in whitened coordinates, where the problem is to find the nearest feasible
 * point.
 */
public final class QuadraticProgram {
  private static final double DEPENDENT = 1e-18;

  private final Cholesky factor;
  private final Polytope region;
  private final double[] origin;
  private final double[] whitenedStep;
  private final boolean[] enforced;

  // The binding constraints, with a QR decomposition of their whitened normals.
  private final int[] binding;
  private final double[][] normals;
  private final double[] multipliers;
  private final double[][] basis;
  private final double[][] coordinates;
  private int count;

  private QuadraticProgram(Cholesky factor, double[] gradient, double[] origin, Polytope region) {
    int n = origin.length;
    this.factor = factor;
    this.region = region;
    this.origin = origin;
    whitenedStep = Vectors.scaled(-1, factor.whiten(gradient));
    enforced = new boolean[region.constraints()];
    binding = new int[n];
    normals = new double[n][];
    multipliers = new double[n];
    basis = new double[n][];
    coordinates = new double[n][];
  }

  /** The x in the region that minimises gradient·d + ½ dᵀHd, where d = x − origin. */
  public static double[] solve(
      Cholesky hessian, double[] gradient, double[] origin, Polytope region) {
    return new QuadraticProgram(hessian, gradient, origin, region).run();
  }

  private double[] run() {
    double[] x = point();
    for (int round = 0; round < 4 * enforced.length; round++) {
      int worst = -1;
      double worstSlack = -Polytope.TOLERANCE;
      for (int constraint = 0; constraint < enforced.length; constraint++) {
        double slack = enforced[constraint] ? 0 : region.slack(constraint, x);
        if (slack < worstSlack) {
          worst = constraint;
          worstSlack = slack;
        }
      }
      if (worst < 0) {
        break;
      }
      enforce(worst, -worstSlack);
      x = point();
    }
    return region.clampToBox(x);
  }

  private double[] point() {
    double[] x = factor.backSolve(whitenedStep);
    Vectors.addTo(x, 1, origin);
    return x;
  }

  private void enforce(int constraint, double violation) {
    double[] normal = factor.whiten(region.normal(constraint));
    double remaining = violation;
    double multiplier = 0;
    enforced[constraint] = true;
    while (true) {
      double[] free = normal.clone();
      double[] along = removeBasis(free);
      double[] pull = inTermsOfNormals(along);
      double reach = Vectors.dot(free, free);
      boolean independent =
          count < binding.length && reach > DEPENDENT * Vectors.dot(normal, normal);
      double step = independent ? remaining / reach : Double.POSITIVE_INFINITY;
      int released = -1;
      for (int j = 0; j < count; j++) {
        if (pull[j] > 0 && multipliers[j] / pull[j] < step) {
          step = multipliers[j] / pull[j];
          released = j;
        }
      }
      if (!Double.isFinite(step)) {
        // The binding constraints already imply this one, up to rounding.
        return;
      }
      if (independent) {
        Vectors.addTo(whitenedStep, step, free);
        remaining -= step * reach;
      }
      Vectors.addTo(multipliers, -step, pull);
      multiplier += step;
      if (released < 0) {
        bind(constraint, normal, multiplier);
        return;
      }
      release(released);
    }
  }

  /** Takes the basis out of v, twice for accuracy, and returns v's coordinates in it. */
  private double[] removeBasis(double[] v) {
    double[] along = new double[count + 1];
    for (int pass = 0; pass < 2; pass++) {
      for (int j = 0; j < count; j++) {
        double part = Vectors.dot(basis[j], v);
        Vectors.addTo(v, -part, basis[j]);
        along[j] += part;
      }
    }
    return along;
  }

  private double[] inTermsOfNormals(double[] along) {
    double[] weights = Arrays.copyOf(along, count);
    for (int j = count - 1; j >= 0; j--) {
      weights[j] /= coordinates[j][j];
      for (int i = 0; i < j; i++) {
        weights[i] -= coordinates[j][i] * weights[j];
      }
    }
    return weights;
  }

  private void bind(int constraint, double[] normal, double multiplier) {
    double[] free = normal.clone();
    double[] along = removeBasis(free);
    along[count] = Math.sqrt(Vectors.dot(free, free));
    basis[count] = Vectors.scaled(1 / along[count], free);
    coordinates[count] = along;
    binding[count] = constraint;
    normals[count] = normal;
    multipliers[count] = multiplier;
    count++;
  }

  private void release(int position) {
    enforced[binding[position]] = false;
    int before = count;
    count = position;
    for (int j = position + 1; j < before; j++) {
      bind(binding[j], normals[j], multipliers[j]);
    }
  }
}
