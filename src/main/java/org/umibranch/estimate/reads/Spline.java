package org.umibranch.estimate.reads;

/**
 * Spreads a position over the three nearest whole numbers by the quadratic B-spline. Unlike linear
 * interpolation it has a continuous slope, and blurs every position alike.
 *
 * @param node the nearest whole number
 * @param rest the position less that number
 */
record Spline(int node, double rest) {
  static Spline at(double position) {
    int node = (int) Math.round(position);
    return new Spline(node, position - node);
  }

  /** The weight of the node on this side: −1, 0 or 1. */
  double weight(int side) {
    double toward = 0.5 + side * rest;
    return side == 0 ? 0.75 - rest * rest : toward * toward / 2;
  }

  /** The derivative of that weight by the position. */
  double slope(int side) {
    return side == 0 ? -2 * rest : rest + side / 2.0;
  }
}
