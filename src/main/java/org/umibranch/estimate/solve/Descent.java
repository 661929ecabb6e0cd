package org.umibranch.estimate.solve;

import org.umibranch.estimate.solve.Objective.Local;

/**
 * Levenberg-Marquardt descent inside a region, for coordinates of order 1. It can be paused and
 * resumed, so that a search can drop its poor starts early.
 */
public final class Descent {
  /** Far below the deviance differences that decide anything. */
  private static final double TOLERANCE = 2e-3;

  private static final double LEAST_DAMPING = 1e-9;
  private static final double MOST_DAMPING = 1e6;

  private final Objective objective;
  private final Polytope region;
  private double[] point;
  private Local local;
  private double damping = 1e-3;
  private boolean converged;

  /** A start outside the region is first moved into it. */
  public Descent(Objective objective, Polytope region, double[] start) {
    this.objective = objective;
    this.region = region;
    point = region.clampToBox(start);
    local = objective.at(point);
    if (!region.contains(point)) {
      point = step(new double[point.length], damping);
      local = objective.at(point);
    }
  }

  /** Takes at most this many more steps. */
  public Descent run(int steps) {
    for (int i = 0; i < steps && !converged; i++) {
      double[] next = step(local.gradient(), damping);
      double promised = promisedGain(next);
      // A small gain may be the damping's doing, so convergence is judged without it.
      if (promised < TOLERANCE
          && promisedGain(step(local.gradient(), LEAST_DAMPING)) < 10 * TOLERANCE) {
        converged = true;
      }
      Local there = objective.at(next);
      double gain = local.value() - there.value();
      if (gain > 0) {
        point = next;
        local = there;
      }
      if (gain > 0.6 * promised && promised > 0) {
        damping = Math.max(damping / 5, LEAST_DAMPING);
      } else if (!(gain > 0.2 * promised) || promised <= 0) {
        converged |= promised < TOLERANCE || damping > MOST_DAMPING;
        damping *= gain > 0 ? 2 : 6;
      }
    }
    return this;
  }

  public double[] point() {
    return point.clone();
  }

  public double value() {
    return local.value();
  }

  private double[] step(double[] gradient, double strength) {
    double[][] damped = Vectors.copy(local.information());
    for (int i = 0; i < damped.length; i++) {
      // The constant keeps a coordinate that has almost no effect from jumping to its bound.
      damped[i][i] += strength * (damped[i][i] + 10) + 1e-4;
    }
    return QuadraticProgram.solve(new Cholesky(damped), gradient, point, region);
  }

  private double promisedGain(double[] next) {
    double[] move = Vectors.minus(next, point);
    return -2 * Vectors.dot(local.gradient(), move)
        - Vectors.dot(move, Vectors.times(local.information(), move));
  }
}
