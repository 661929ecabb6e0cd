package org.umibranch.estimate.solve;

/**
 * L·Lᵀ of a symmetric matrix that may be singular. Commons Math's version throws on those, and the
 * fits meet them whenever the data leave a direction undetermined.
 */
public final class Cholesky {
  private static final double RELATIVE_FLOOR = 1e-11;
  private static final double ABSOLUTE_FLOOR = 1e-9;

  private final double[][] lower;
  private boolean positiveDefinite = true;

  /** Raises each pivot to a floor, which gives an undetermined direction a very wide spread. */
  public Cholesky(double[][] matrix) {
    int n = matrix.length;
    lower = Vectors.matrix(n, n);
    for (int i = 0; i < n; i++) {
      double[] row = lower[i];
      for (int j = 0; j <= i; j++) {
        double[] above = lower[j];
        double rest = matrix[i][j];
        for (int k = 0; k < j; k++) {
          rest -= row[k] * above[k];
        }
        if (j < i) {
          row[j] = rest / above[j];
        } else {
          positiveDefinite &= rest > 0;
          double floor = RELATIVE_FLOOR * Math.abs(matrix[i][i]) + ABSOLUTE_FLOOR;
          row[i] = Math.sqrt(Math.max(rest, 0) + floor);
        }
      }
    }
  }

  public boolean positiveDefinite() {
    return positiveDefinite;
  }

  /** Lᵀ·C·L: a covariance C, measured in units of the inverse of the factored matrix. */
  public double[][] relative(double[][] covariance) {
    double[][] transposed = new double[lower.length][lower.length];
    for (int i = 0; i < lower.length; i++) {
      for (int j = 0; j <= i; j++) {
        transposed[j][i] = lower[i][j];
      }
    }
    return Vectors.sandwich(transposed, covariance);
  }

  /** L⁻¹·v. */
  public double[] whiten(double[] v) {
    double[] result = v.clone();
    for (int i = 0; i < result.length; i++) {
      double[] row = lower[i];
      double rest = result[i];
      for (int k = 0; k < i; k++) {
        rest -= row[k] * result[k];
      }
      result[i] = rest / row[i];
    }
    return result;
  }

  /** L⁻ᵀ·v. */
  double[] backSolve(double[] v) {
    double[] result = v.clone();
    for (int i = result.length - 1; i >= 0; i--) {
      double[] row = lower[i];
      double value = result[i] / row[i];
      result[i] = value;
      for (int k = 0; k < i; k++) {
        result[k] -= row[k] * value;
      }
    }
    return result;
  }
}
