package org.umibranch.estimate.solve;

/** Arithmetic on plain arrays; matrices are arrays of rows. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The dot products with the first so many rows. Three sums at a time wait less on each other. */
  public static void dots(double[] a, double[][] rows, int count, double[] into) {
    int row = 0;
    for (; row + 3 <= count; row += 3) {
      double[] first = rows[row];
      double[] second = rows[row + 1];
      double[] third = rows[row + 2];
      double withFirst = 0;
      double withSecond = 0;
      double withThird = 0;
      for (int i = 0; i < a.length; i++) {
        withFirst += a[i] * first[i];
        withSecond += a[i] * second[i];
        withThird += a[i] * third[i];
      }
      into[row] = withFirst;
      into[row + 1] = withSecond;
      into[row + 2] = withThird;
    }
    for (; row < count; row++) {
      into[row] = dot(a, rows[row]);
    }
  }

  /** All zero. Java makes a whole matrix at once by a slow call, and single rows inline. */
  public static double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int row = 0; row < rows; row++) {
      matrix[row] = new double[columns];
    }
    return matrix;
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  /** Adds {@code factor · step} to {@code target} in place. */
  public static void addTo(double[] target, double factor, double[] step) {
    for (int i = 0; i < step.length; i++) {
      target[i] += factor * step[i];
    }
  }

  /** Adds {@code factor · v vᵀ} to {@code target} in place. */
  public static void addOuter(double[][] target, double factor, double[] v) {
    for (int i = 0; i < v.length; i++) {
      addTo(target[i], factor * v[i], v);
    }
  }

  public static double[] minus(double[] a, double[] b) {
    double[] difference = a.clone();
    addTo(difference, -1, b);
    return difference;
  }

  public static double[] scaled(double factor, double[] values) {
    double[] result = new double[values.length];
    addTo(result, factor, values);
    return result;
  }

  /** Scales the values to sum to 1. */
  public static double[] shares(double[] values) {
    return scaled(1 / sum(values), values);
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] result = new double[matrix.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = dot(matrix[i], vector);
    }
    return result;
  }

  /** The sum of the vectors, each times its weight. */
  public static double[] combine(double[] weights, double[][] vectors) {
    double[] result = new double[vectors[0].length];
    for (int i = 0; i < vectors.length; i++) {
      addTo(result, weights[i], vectors[i]);
    }
    return result;
  }

  /** B·M·Bᵀ for a symmetric M. */
  public static double[][] sandwich(double[][] b, double[][] symmetric) {
    double[][] result = new double[b.length][];
    for (int i = 0; i < b.length; i++) {
      result[i] = times(b, times(symmetric, b[i]));
    }
    return result;
  }

  public static double[] unit(int length, int index) {
    double[] vector = new double[length];
    vector[index] = 1;
    return vector;
  }

  public static double[][] identity(int size) {
    double[][] matrix = new double[size][];
    for (int i = 0; i < size; i++) {
      matrix[i] = unit(size, i);
    }
    return matrix;
  }

  public static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }

  /** Half the sum of the absolute differences of two sets of shares. */
  public static double totalVariation(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += Math.abs(a[i] - b[i]);
    }
    return sum / 2;
  }
}
