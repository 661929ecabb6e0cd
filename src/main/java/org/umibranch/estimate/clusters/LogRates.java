package org.umibranch.estimate.clusters;

import java.util.Arrays;
import java.util.function.Function;
import org.umibranch.estimate.solve.Polytope;
import org.umibranch.estimate.solve.Vectors;
import org.umibranch.model.Rates;

/**
 * The five rates as the optimiser sees them: as logarithms, in which both their order and the
 * product r1·r3 are linear.
 */
public final class LogRates {
  public static final int COUNT = 5;
  static final int R1 = 0;
  static final int R2 = 1;
  static final int R3 = 2;
  static final int R4 = 3;
  static final int R = 4;

  private static final double STEP = 1e-7;

  private LogRates() {}

  public static double[] of(Rates rates) {
    double[] logs = {rates.r1(), rates.r2(), rates.r3(), rates.r4(), rates.r()};
    Arrays.setAll(logs, i -> Math.log(logs[i]));
    return logs;
  }

  /** Mends the rounding-sized breaches of the order that the optimiser leaves. */
  public static Rates toRates(double[] logs) {
    double r = Math.min(1, Math.exp(logs[R]));
    double r3 = Math.min(r, Math.exp(logs[R3]));
    double r4 = Math.min(r, Math.exp(logs[R4]));
    double ceiling = Math.min(r3, r4);
    return new Rates(
        Math.min(ceiling, Math.exp(logs[R1])), Math.min(ceiling, Math.exp(logs[R2])), r3, r4, r);
  }

  /** The ordered rates from {@code lowest} to {@code highest}. */
  public static Polytope between(Rates lowest, Rates highest) {
    return Polytope.box(of(lowest), of(highest))
        .ordered(R1, R3)
        .ordered(R1, R4)
        .ordered(R2, R3)
        .ordered(R2, R4)
        .ordered(R3, R)
        .ordered(R4, R);
  }

  /** The derivative of a function by each log rate, given its value at those rates. */
  public static double[][] slopes(Function<Rates, double[]> function, Rates rates, double[] value) {
    // Lowering a rate together with all that rank below it never breaks the order.
    double s = 1 - STEP;
    double r1 = rates.r1();
    double r2 = rates.r2();
    double r3 = rates.r3();
    double r4 = rates.r4();
    double r = rates.r();
    Rates[] lowered = {
      new Rates(s * r1, r2, r3, r4, r),
      new Rates(r1, s * r2, r3, r4, r),
      new Rates(s * r1, s * r2, s * r3, r4, r),
      new Rates(s * r1, s * r2, r3, s * r4, r),
      new Rates(s * r1, s * r2, s * r3, s * r4, s * r)
    };
    double[][] slopes = new double[COUNT][];
    for (int i = 0; i < COUNT; i++) {
      slopes[i] = Vectors.scaled(1 / STEP, Vectors.minus(value, function.apply(lowered[i])));
      int ranksBelow = i == R ? R : i >= R3 ? R3 : 0;
      for (int below = 0; below < ranksBelow; below++) {
        Vectors.addTo(slopes[i], -1, slopes[below]);
      }
    }
    return slopes;
  }
}
