package org.umibranch.estimate.solve;

import java.util.Arrays;

/** The points x that lie in a box and obey some linear inequalities. Immutable. */
public final class Polytope {
  static final double TOLERANCE = 1e-10;

  private final double[] lower;
  private final double[] upper;
  private final double[][] rows;
  private final double[] minima;

  private Polytope(double[] lower, double[] upper, double[][] rows, double[] minima) {
    this.lower = lower;
    this.upper = upper;
    this.rows = rows;
    this.minima = minima;
  }

  public static Polytope box(double[] lower, double[] upper) {
    return new Polytope(lower.clone(), upper.clone(), new double[0][], new double[0]);
  }

  public static Polytope nonNegative(int dimension) {
    double[] unbounded = new double[dimension];
    Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
    return box(new double[dimension], unbounded);
  }

  /** The part of this region where row·x ≥ minimum. */
  public Polytope where(double[] row, double minimum) {
    double[][] moreRows = Arrays.copyOf(rows, rows.length + 1);
    double[] moreMinima = Arrays.copyOf(minima, minima.length + 1);
    moreRows[rows.length] = row.clone();
    moreMinima[rows.length] = minimum;
    return new Polytope(lower, upper, moreRows, moreMinima);
  }

  /** The part of this region where x[smaller] ≤ x[larger]. */
  public Polytope ordered(int smaller, int larger) {
    double[] row = Vectors.unit(dimension(), larger);
    row[smaller] = -1;
    return where(row, 0);
  }

  public int dimension() {
    return lower.length;
  }

  /** Lower bounds, then upper bounds, then the inequalities. */
  int constraints() {
    return 2 * dimension() + rows.length;
  }

  /** How far x is inside one constraint; negative outside it. */
  double slack(int constraint, double[] x) {
    int n = dimension();
    if (constraint < n) {
      return x[constraint] - lower[constraint];
    }
    if (constraint < 2 * n) {
      return upper[constraint - n] - x[constraint - n];
    }
    return Vectors.dot(rows[constraint - 2 * n], x) - minima[constraint - 2 * n];
  }

  /** The direction in which a constraint's slack grows. */
  double[] normal(int constraint) {
    int n = dimension();
    if (constraint >= 2 * n) {
      return rows[constraint - 2 * n];
    }
    double[] normal = new double[n];
    normal[constraint % n] = constraint < n ? 1 : -1;
    return normal;
  }

  public boolean contains(double[] x) {
    for (int constraint = 0; constraint < constraints(); constraint++) {
      if (slack(constraint, x) < -1e4 * TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  double[] clampToBox(double[] x) {
    double[] clamped = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      clamped[i] = Math.max(lower[i], Math.min(upper[i], x[i]));
    }
    return clamped;
  }
}
