package org.umibranch.estimate.reads;

import java.util.Arrays;

/**
 * Weights on a stretch of the grid of log amounts, whose point g stands for the amount exp(g·STEP).
 * On this grid depth is a shift and the spread a convolution, so no cost grows with depth.
 */
final class GridLaw {
  /** Finer than the bins of family sizes, which are 0.077 wide. */
  static final double STEP = Math.log(2) / 12;

  private final int first;
  private final double[] weights;

  /** All zero, from point {@code first} up to but not including {@code end}. */
  GridLaw(int first, int end) {
    this(first, new double[Math.max(0, end - first)]);
  }

  /** Takes over the array. */
  GridLaw(int first, double[] weights) {
    this.first = first;
    this.weights = weights;
  }

  /** a·one + b·other */
  static GridLaw sum(double a, GridLaw one, double b, GridLaw other) {
    GridLaw sum = new GridLaw(Math.min(one.first, other.first), Math.max(one.end(), other.end()));
    sum.add(a, one);
    sum.add(b, other);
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
  void add(double factor, GridLaw law) {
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
  void addShifted(GridLaw law, double shift, double factor, double slopeFactor) {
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
    for (int i = from; i < to; i++) {
      double here = i < source.length ? source[i] : 0;
      weights[offset + i] += down * here + level * last + up * beforeLast;
      beforeLast = last;
      last = here;
    }
  }

  /** The law of the product of two independent amounts. */
  GridLaw times(GridLaw other) {
    int length = weights.length + other.weights.length - 1;
    double[] product = new double[length + 6];
    double[] padded = Arrays.copyOf(weights, weights.length + 3);
    double[] factors = Arrays.copyOf(other.weights, other.weights.length + 3);
    // Four factors a pass: this loop is much of a fit's time, and is bound by its loads and stores.
    for (int j = 0; j < other.weights.length; j += 4) {
      double f0 = factors[j];
      double f1 = factors[j + 1];
      double f2 = factors[j + 2];
      double f3 = factors[j + 3];
      double w1 = 0;
      double w2 = 0;
      double w3 = 0;
      for (int i = 0; i < padded.length; i++) {
        double w0 = padded[i];
        product[i + j] += (f0 * w0 + f1 * w1) + (f2 * w2 + f3 * w3);
        w3 = w2;
        w2 = w1;
        w1 = w0;
      }
    }
    return new GridLaw(first + other.first, Arrays.copyOf(product, length));
  }

  double dot(GridLaw other) {
    int from = Math.max(first, other.first);
    int length = Math.min(end(), other.end()) - from;
    int mine = from - first;
    int theirs = from - other.first;
    double[] these = weights;
    double[] those = other.weights;
    // Four products a pass, so that few additions wait for the one before.
    double sum = 0;
    int i = 0;
    for (; i + 3 < length; i += 4) {
      int a = mine + i;
      int b = theirs + i;
      sum +=
          (these[a] * those[b] + these[a + 1] * those[b + 1])
              + (these[a + 2] * those[b + 2] + these[a + 3] * those[b + 3]);
    }
    for (; i < length; i++) {
      sum += these[mine + i] * those[theirs + i];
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
