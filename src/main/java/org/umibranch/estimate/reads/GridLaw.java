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
    return sum(new double[] {a, b}, new GridLaw[] {one, other});
  }

  /** The sum of the laws, each times its factor. */
  static GridLaw sum(double[] factors, GridLaw[] laws) {
    int first = Integer.MAX_VALUE;
    int end = Integer.MIN_VALUE;
    for (GridLaw law : laws) {
      first = Math.min(first, law.first);
      end = Math.max(end, law.end());
    }
    GridLaw sum = new GridLaw(first, end);
    for (int i = 0; i < laws.length; i++) {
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
    return new GridLaw(first + other.first, Arrays.copyOf(product, length));
  }

  /** The dot products with six laws of one stretch, in one pass, written to a column. */
  void dotSix(GridLaw[] laws, double[][] into, int column) {
    int from = Math.max(first, laws[0].first) - laws[0].first;
    int to = Math.min(end(), laws[0].end()) - laws[0].first;
    int offset = laws[0].first - first;
    double[] a = laws[0].weights;
    double[] b = laws[1].weights;
    double[] c = laws[2].weights;
    double[] d = laws[3].weights;
    double[] e = laws[4].weights;
    double[] f = laws[5].weights;
    double sa = 0;
    double sb = 0;
    double sc = 0;
    double sd = 0;
    double se = 0;
    double sf = 0;
    for (int i = from; i < to; i++) {
      double w = weights[i + offset];
      sa += w * a[i];
      sb += w * b[i];
      sc += w * c[i];
      sd += w * d[i];
      se += w * e[i];
      sf += w * f[i];
    }
    into[0][column] = sa;
    into[1][column] = sb;
    into[2][column] = sc;
    into[3][column] = sd;
    into[4][column] = se;
    into[5][column] = sf;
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
