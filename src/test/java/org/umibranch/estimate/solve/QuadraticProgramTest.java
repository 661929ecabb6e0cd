package org.umibranch.estimate.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Test;
import org.umibranch.estimate.solve.Objective.Local;

class QuadraticProgramTest {
  private static final int N = 4;

  @Property(tries = 150, seed = "1")
  void findsTheMinimumThatTryingEveryActiveSetFinds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] hessian = new double[N][N];
    for (int i = 0; i <= N; i++) {
      Vectors.addOuter(hessian, 1, gaussian(random));
    }
    double[] gradient = Vectors.scaled(3, gaussian(random));
    double[] origin = gaussian(random);
    Polytope region =
        Polytope.nonNegative(N).ordered(0, 1).ordered(1, 2).where(gaussian(random), -1);

    double[] found = QuadraticProgram.solve(new Cholesky(hessian), gradient, origin, region);

    assertTrue(region.contains(found));
    assertEquals(
        leastOverActiveSets(hessian, gradient, origin, region),
        value(hessian, gradient, origin, found),
        1e-5);
  }

  @Test
  void descentFollowsACurvedValleyToABoundFromOutsideTheRegion() {
    Objective rosenbrock =
        x -> {
          double[] valley = {-20 * x[0], 10};
          return new Local(0, new double[2], new double[2][2])
              .penalise(valley, 10 * (x[1] - x[0] * x[0]), 0.01)
              .penalise(0, x[0] - 1, 0.01);
        };
    Polytope region =
        Polytope.box(new double[] {-2, -2}, new double[] {2, 2}).where(new double[] {-1, 0}, -0.5);

    double[] found =
        new LevenbergMarquardt(rosenbrock, region, new double[] {1.5, -1}, 2e-3).run(200).point();

    assertArrayEquals(new double[] {0.5, 0.25}, found, 1e-4);
  }

  @Test
  void profileLimitsOfANormalMeanAreThoseOfTheTextbook() {
    assertEquals(5 + 1.96 * 2, ProfileLimit.find(x -> Math.pow((x - 5) / 2, 2), 5, 100), 0.03);
    assertEquals(4, ProfileLimit.find(x -> Math.pow((x - 5) / 2, 2), 5, 4));
  }

  private static double leastOverActiveSets(
      double[][] hessian, double[] gradient, double[] origin, Polytope region) {
    int[] finite = {0, 1, 2, 3, 2 * N, 2 * N + 1, 2 * N + 2};
    double least = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << finite.length; set++) {
      int size = N + Integer.bitCount(set);
      double[][] system = new double[size][size];
      double[] right = Arrays.copyOf(Vectors.scaled(-1, gradient), size);
      for (int i = 0; i < N; i++) {
        System.arraycopy(hessian[i], 0, system[i], 0, N);
      }
      int row = N;
      for (int c = 0; c < finite.length; c++) {
        if ((set >> c & 1) == 1) {
          for (int i = 0; i < N; i++) {
            system[row][i] = region.normal(finite[c])[i];
            system[i][row] = system[row][i];
          }
          right[row++] = -region.slack(finite[c], origin);
        }
      }
      DecompositionSolver solver =
          new LUDecomposition(new Array2DRowRealMatrix(system)).getSolver();
      if (solver.isNonSingular()) {
        double[] x = Arrays.copyOf(solver.solve(new ArrayRealVector(right)).toArray(), N);
        Vectors.addTo(x, 1, origin);
        if (region.contains(x)) {
          least = Math.min(least, value(hessian, gradient, origin, x));
        }
      }
    }
    return least;
  }

  private static double value(double[][] hessian, double[] gradient, double[] origin, double[] x) {
    double[] move = Vectors.minus(x, origin);
    return Vectors.dot(gradient, move) + Vectors.dot(move, Vectors.times(hessian, move)) / 2;
  }

  private static double[] gaussian(SplittableRandom random) {
    double[] values = new double[N];
    Arrays.setAll(values, i -> random.nextGaussian());
    return values;
  }
}
