package org.umibranch.estimate.solve;

import org.umibranch.estimate.solve.Objective.Local;

/**
 * Minimises a deviance inside a region, for coordinates of order 1 (Levenberg 1944; Marquardt
 * 1963). With the gradient g and the information H, each step d minimises
 *
 * <pre>2·gᵀd + dᵀ(H + λ·(diag H + 10))d</pre>
 *
 * <p>over the region. The damping λ falls when a step gains what it promised, and rises when not.
 * It can be paused and resumed, so that a search can drop its poor starts early.
 */
public final class LevenbergMarquardt {
  private static final double LEAST_DAMPING = 1e-9;
  private static final double MOST_DAMPING = 1e6;

  private final Objective objective;
  private final Polytope region;
  private final double tolerance;
  private double[] point;
  private Local local;
  private double damping = 0.01;
  private boolean converged;

  /**
   * A start outside the region is first moved into it.
   *
   * @param tolerance the gain under which a step is not worth taking
   */
  public LevenbergMarquardt(
      Objective objective, Polytope region, double[] start, double tolerance) {
    this(
        objective,
        region,
        region.clampToBox(start),
        objective.at(region.clampToBox(start)),
        tolerance);
  }

  private LevenbergMarquardt(
      Objective objective, Polytope region, double[] from, Local there, double tolerance) {
    this.objective = objective;
    this.region = region;
    this.tolerance = tolerance;
    point = from;
    local = there;
    if (!region.contains(point)) {
      point = step(new double[point.length], damping);
      local = objective.at(point);
    }
  }

  /** A new descent in another region, from the point there that this one's curvature suggests. */
  public LevenbergMarquardt movedTo(Polytope other) {
    return new LevenbergMarquardt(objective, other, point, local, tolerance);
  }

  /** Takes at most this many more steps. */
  public LevenbergMarquardt run(int steps) {
    for (int i = 0; i < steps && !converged; i++) {
      double[] next = step(local.gradient(), damping);
      double promised = promisedGain(next);
      // A small gain may be the damping's doing, so convergence is judged without it.
      if (promised < tolerance
          && promisedGain(step(local.gradient(), LEAST_DAMPING)) < 10 * tolerance) {
        converged = true;
        break;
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
        converged |= promised < tolerance || damping > MOST_DAMPING;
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

  /** A copy of the expansion at the present point. */
  public Local local() {
    return new Local(local.value(), local.gradient().clone(), Vectors.copy(local.information()));
  }

  /** The gradient that the next step would leave; only that against the region's walls remains. */
  public double[] gradientAfterStep() {
    double[] move = Vectors.minus(step(local.gradient(), damping), point);
    double[] gradient = Vectors.times(local.information(), move);
    Vectors.addTo(gradient, 1, local.gradient());
    return gradient;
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
