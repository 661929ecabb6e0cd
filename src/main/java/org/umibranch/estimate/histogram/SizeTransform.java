package org.umibranch.estimate.histogram;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Turns generating functions into their coefficients by FFT. They are evaluated on a circle a
 * little inside the unit one, which damps the large sizes that would otherwise wrap around; so the
 * transform only has to be as long as the sizes that are wanted.
 */
final class SizeTransform {
  /** What is left of the mass that wraps around. */
  private static final double DAMPING = 1e-7;

  /** Undoing the damping magnifies rounding, so the last fifth of the sizes is not used. */
  private static final double USABLE = 0.8;

  private final int length;
  private final double[] realOffsets;
  private final double[] imaginaryOffsets;
  private final double[] undamping;

  /** A transform that gives the sizes from 0 to {@code limit}. */
  SizeTransform(int limit) {
    length = lengthFor(limit);
    double logRadius = Math.log(DAMPING) / length;
    realOffsets = new double[points()];
    imaginaryOffsets = new double[points()];
    for (int i = 0; i < points(); i++) {
      double angle = 2 * Math.PI * i / length;
      realOffsets[i] = Math.exp(logRadius) * Math.cos(angle) - 1;
      imaginaryOffsets[i] = Math.exp(logRadius) * Math.sin(angle);
    }
    undamping = new double[limit + 1];
    for (int k = 0; k <= limit; k++) {
      undamping[k] = Math.exp(-k * logRadius) / length;
    }
  }

  static int limitFor(int length) {
    return (int) (USABLE * length);
  }

  static int lengthFor(int limit) {
    int length = 2;
    while (limitFor(length) < limit) {
      length *= 2;
    }
    return length;
  }

  /** The points of the upper half circle; real coefficients make the other half its mirror. */
  int points() {
    return length / 2 + 1;
  }

  /** The real part of z − 1 at a point. */
  double realOffset(int point) {
    return realOffsets[point];
  }

  double imaginaryOffset(int point) {
    return imaginaryOffsets[point];
  }

  /** Takes each function as (real, imaginary) pairs by point; two share one complex transform. */
  double[][] coefficients(double[][] functions) {
    double[][] result = new double[functions.length][undamping.length];
    double[] real = new double[length];
    double[] imaginary = new double[length];
    for (int first = 0; first < functions.length; first += 2) {
      int second = Math.min(first + 1, functions.length - 1);
      double[] a = functions[first];
      double[] b = functions[second];
      for (int i = 0; i < points(); i++) {
        int mirror = (length - i) & (length - 1);
        real[mirror] = a[2 * i] + b[2 * i + 1];
        imaginary[mirror] = b[2 * i] - a[2 * i + 1];
        real[i] = a[2 * i] - b[2 * i + 1];
        imaginary[i] = b[2 * i] + a[2 * i + 1];
      }
      FastFourierTransformer.transformInPlace(
          new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int k = 0; k < undamping.length; k++) {
        result[second][k] = imaginary[k] * undamping[k];
        result[first][k] = real[k] * undamping[k];
      }
    }
    return result;
  }
}
