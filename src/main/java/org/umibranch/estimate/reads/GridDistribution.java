package org.umibranch.estimate.reads;

import java.util.Arrays;

/**
 * Weights on a stretch of the grid of log amounts, whose point g stands for the amount exp(g·STEP).
 * On this grid depth is a shift and the spread a convolution, so no cost grows with depth.
 */
final class GridDistribution {
  /** Finer than the bins of family sizes, which are 0.077 wide. */
  static final double STEP = Math.log(2) / 12;

  private final int first;
  private final double[] weights;

  /** All zero, from point {@code first} up to but not including {@code end}. */
  GridDistribution(int first, int end) {
    this(first, new double[Math.max(0, end - first)]);
  }

  /** Takes over the array. */
  GridDistribution(int first, double[] weights) {
    this.first = first;
    this.weights = weights;
  }

  /** The sum of as many of the laws as there are factors, each times its factor. */
  static GridDistribution sum(double[] factors, GridDistribution[] laws) {
    int first = Integer.MAX_VALUE;
    int end = Integer.MIN_VALUE;
    for (int i = 0; i < factors.length; i++) {
      first = Math.min(first, laws[i].first);
      end = Math.max(end, laws[i].end());
    }
    GridDistribution sum = new GridDistribution(first, end);
    for (int i = 0; i < factors.length; i++) {
      sum.add(factors[i], laws[i]);
    }
    return sum;
  }

  static int pointBelow(double amount) {
    return (int) Math.floor(Math.log(amount) / STEP);
  }

  int first() {
    return first;
  }

  int end() {
    return first + weights.length;
  }

  double at(int point) {
    return point < first || point >= end() ? 0 : weights[point - first];
  }

  /** Adds a multiple of a law that lies within this one's stretch. */
  private void add(double factor, GridDistribution law) {
    int offset = law.first - first;
    for (int i = 0; i < law.weights.length; i++) {
      weights[offset + i] += factor * law.weights[i];
    }
  }

  /**
   * Adds a law whose amounts are multiplied by exp(shift); what leaves the stretch is dropped.
   *
   * @param factor multiplies the shifted law
   * @param slopeFactor multiplies its derivative by the shift
   */
  void addShifted(GridDistribution law, double shift, double factor, double slopeFactor) {
    Spline spline = Spline.at(shift / STEP);
    double perStep = slopeFactor / STEP;
    double down = factor * spline.weight(-1) + perStep * spline.slope(-1);
    double level = factor * spline.weight(0) + perStep * spline.slope(0);
    double up = factor * spline.weight(1) + perStep * spline.slope(1);
    double[] source = law.weights;
    int offset = law.first + spline.node() - first - 1;
    int from = Math.max(0, -offset);
    int to = Math.min(source.length + 2, weights.length - offset);
    double last = law.at(law.first + from - 1);
    double beforeLast = law.at(law.first + from - 2);
    double[] target = weights;
    int i = from;
    for (int inside = Math.min(to, source.length); i < inside; i++) {
      double here = source[i];
      target[offset + i] += down * here + level * last + up * beforeLast;
      beforeLast = last;
      last = here;
    }
    for (; i < to; i++) {
      target[offset + i] += level * last + up * beforeLast;
      beforeLast = last;
      last = 0;
    }
  }

  /** The law of the product of two independent amounts. */
  GridDistribution times(GridDistribution other) {
    int length = weights.length + other.weights.length - 1;
    double[] product = new double[length + 14];
    double[] padded = Arrays.copyOf(other.weights, other.weights.length + 7);
    double[] factors = Arrays.copyOf(weights, weights.length + 7);
    // Eight factors a pass: this loop is much of a fit's time, and is bound by its loads and
    // stores.
    for (int j = 0; j < weights.length; j += 8) {
      double f0 = factors[j];
      double f1 = factors[j + 1];
      double f2 = factors[j + 2];
      double f3 = factors[j + 3];
      double f4 = factors[j + 4];
      double f5 = factors[j + 5];
      double f6 = factors[j + 6];
      double f7 = factors[j + 7];
      // Each sum gains a term at every step, and is whole after eight.
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      double s5 = 0;
      double s6 = 0;
      double s7 = 0;
      for (int i = 0; i < padded.length; i++) {
        double w = padded[i];
        product[i + j] += s1 + f0 * w;
        s1 = s2 + f1 * w;
        s2 = s3 + f2 * w;
        s3 = s4 + f3 * w;
        s4 = s5 + f4 * w;
        s5 = s6 + f5 * w;
        s6 = s7 + f6 * w;
        s7 = f7 * w;
      }
    }
    return new GridDistribution(first + other.first, Arrays.copyOf(product, length));
  }

  /** Writes each row's dot products with the five laws from an index on, which share a stretch. */
  static void dotFive(
      GridDistribution[] rows, GridDistribution[] laws, int index, double[][] byLawAndRow) {
    GridDistribution span = laws[index];
    double[] a = span.weights;
    double[] b = laws[index + 1].weights;
    double[] c = laws[index + 2].weights;
    double[] d = laws[index + 3].weights;
    double[] e = laws[index + 4].weights;
    for (int row = 0; row < rows.length; row++) {
      double[] weights = rows[row].weights;
      int offset = span.first - rows[row].first;
      int to = Math.min(weights.length - offset, a.length);
      double sa = 0;
      double sb = 0;
      double sc = 0;
      double sd = 0;
      double se = 0;
      for (int i = Math.max(0, -offset); i < to; i++) {
        double w = weights[i + offset];
        sa += w * a[i];
        sb += w * b[i];
        sc += w * c[i];
        sd += w * d[i];
        se += w * e[i];
      }
      byLawAndRow[index][row] = sa;
      byLawAndRow[index + 1][row] = sb;
      byLawAndRow[index + 2][row] = sc;
      byLawAndRow[index + 3][row] = sd;
      byLawAndRow[index + 4][row] = se;
    }
  }

  double dot(GridDistribution other) {
    int from = Math.max(first, other.first);
    int length = Math.min(end(), other.end()) - from;
    int mine = from - first;
    int theirs = from - other.first;

    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += weights[mine + i] * other.weights[theirs + i];
    }
    return sum;
  }

  /** The weight from a point upward. */
  double sumFrom(int point) {
    double sum = 0;
    for (int i = Math.max(0, point - first); i < weights.length; i++) {
      sum += weights[i];
    }
    return sum;
  }

  /** The sum of the amounts, each times its weight. */
  double totalAmount() {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * Math.exp((first + i) * STEP);
    }
    return sum;
  }
}
