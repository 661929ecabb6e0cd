package org.umibranch.plan;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Solves for a figure that only rises or only falls. */
final class Roots {
  private Roots() {}

  /** Where the figure meets a goal above 0; failing that, the end that comes nearer. */
  static double nearest(DoubleUnaryOperator figure, double goal, double from, double to) {
    double first = figure.applyAsDouble(from) - goal;
    double last = figure.applyAsDouble(to) - goal;
    if (first * last < 0) {
      return new BrentSolver(1e-7).solve(200, x -> figure.applyAsDouble(x) / goal - 1, from, to);
    }
    return Math.abs(first) <= Math.abs(last) ? from : to;
  }
}
