package org.umibranch.estimate.reads;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The law of the amount that k molecules grow into, in units of one molecule's mean without a lag.
 * It depends on the efficiency e alone, so it is tabulated once for all targets.
 *
 * <p>With u = 1 − φ for the characteristic function φ of one molecule's amount, each cycle taken
 * backwards gives u ← u + e·u(1 − u). The FFT inverts φ^k.
 */
final class MoleculeLaws {
  /** Two molecules from each of this many strands are tabulated. */
  static final int MOST_STRANDS = 13;

  /** Further cycles change the law by nothing visible. */
  private static final int CYCLES = 14;

  private static final double FIRST_NODE = 0.58;
  private static final double NODE_STEP = 0.02;
  private static final int NODES = 22;
  private static final int POINTS = 512;

  /** A blur of this many points keeps the FFT from ringing where the law is nearly one atom. */
  private static final double BLUR = 1.5;

  private static final double NEGLIGIBLE = 1e-4;

  private static final AtomicReferenceArray<GridLaw> TABLE =
      new AtomicReferenceArray<>(2 * NODES * 2 * MOST_STRANDS);

  private final Spline spline;

  /** The laws between the table's efficiencies, and their slopes; a fit's step needs each often. */
  private final GridLaw[] interpolated = new GridLaw[2 * 2 * 2 * MOST_STRANDS];

  /** For use by one thread. */
  MoleculeLaws(double efficiency) {
    spline = Spline.at((efficiency - FIRST_NODE) / NODE_STEP);
  }

  /**
   * The mixture in which k molecules have the weight at index k − 1.
   *
   * @param lagged whether the early cycles are as weak as {@link Amplification#lag} 1 makes them
   */
  GridLaw mixture(boolean lagged, double[] byMolecules) {
    return combine(lagged, byMolecules, false);
  }

  /** The derivative of that mixture by the efficiency. */
  GridLaw mixtureSlope(boolean lagged, double[] byMolecules) {
    return combine(lagged, byMolecules, true);
  }

  private GridLaw combine(boolean lagged, double[] byMolecules, boolean slope) {
    GridLaw[] laws = new GridLaw[byMolecules.length];
    for (int k = 1; k <= laws.length; k++) {
      int index = 4 * (k - 1) + (lagged ? 2 : 0) + (slope ? 1 : 0);
      if (interpolated[index] == null) {
        interpolated[index] = interpolate(lagged, k, slope);
      }
      laws[k - 1] = interpolated[index];
    }
    return GridLaw.sum(byMolecules, laws);
  }

  private GridLaw interpolate(boolean lagged, int molecules, boolean slope) {
    double[] factors = new double[3];
    GridLaw[] laws = new GridLaw[3];
    for (int side = -1; side <= 1; side++) {
      factors[side + 1] = slope ? spline.slope(side) / NODE_STEP : spline.weight(side);
      laws[side + 1] = tabulated(spline.node() + side, lagged, molecules);
    }
    return GridLaw.sum(factors, laws);
  }

  private static GridLaw tabulated(int node, boolean lagged, int molecules) {
    int index = 2 * ((molecules - 1) * NODES + node) + (lagged ? 1 : 0);
    GridLaw law = TABLE.get(index);
    if (law == null) {
      law = invert(FIRST_NODE + node * NODE_STEP, lagged, molecules);
      TABLE.set(index, law);
    }
    return law;
  }

  private static GridLaw invert(double e, boolean lagged, int molecules) {
    double[] byCycle = new double[CYCLES];
    Arrays.setAll(byCycle, i -> lagged ? Amplification.lagged(e, i + 1) : e);
    // One molecule's variance is (1 − e) / (1 + e), and its right tail is short.
    double top = molecules + 6 * Math.sqrt(molecules * (1 - e) / (1 + e)) + 0.5;
    double width = top / POINTS;
    double mean = Math.pow(1 + e, CYCLES);
    double[][] transform = new double[2][POINTS];
    transform[0][0] = 1;
    for (int f = 1; f < POINTS / 2; f++) {
      double frequency = 2 * Math.PI * f / top;
      double half = Math.sin(frequency / mean / 2);
      double re = 2 * half * half;
      double im = Math.sin(frequency / mean);
      for (int cycle = CYCLES - 1; cycle >= 0; cycle--) {
        double next = re + byCycle[cycle] * (re - re * re + im * im);
        im += byCycle[cycle] * im * (1 - 2 * re);
        re = next;
      }
      double powerRe = 2 * Math.exp(-0.5 * Math.pow(BLUR * width * frequency, 2));
      double powerIm = 0;
      for (int k = 0; k < molecules; k++) {
        double next = powerRe * (1 - re) + powerIm * im;
        powerIm = powerIm * (1 - re) - powerRe * im;
        powerRe = next;
      }
      // Doubled above, since the negative frequencies mirror these.
      transform[0][f] = powerRe;
      transform[1][f] = powerIm;
    }
    FastFourierTransformer.transformInPlace(
        transform, DftNormalization.STANDARD, TransformType.INVERSE);
    return onLogGrid(transform[0], width);
  }

  /** Point i of the linear grid holds the amounts from (i − ½) to (i + ½) times its width. */
  private static GridLaw onLogGrid(double[] chances, double width) {
    double[] below = new double[POINTS + 1];
    for (int i = 0; i < POINTS; i++) {
      below[i + 1] = below[i] + Math.max(0, chances[i]);
    }
    int first = GridLaw.pointBelow(4 * width);
    int end = GridLaw.pointBelow(POINTS * width) + 2;
    while (shareBelow(below, width, first + 1) < NEGLIGIBLE) {
      first++;
    }
    while (shareBelow(below, width, end - 1) > 1 - NEGLIGIBLE) {
      end--;
    }
    double[] weights = new double[end - first];
    double before = 0;
    for (int i = 0; i < weights.length; i++) {
      double upTo = i == weights.length - 1 ? 1 : shareBelow(below, width, first + i + 1);
      weights[i] = upTo - before;
      before = upTo;
    }
    return new GridLaw(first, weights);
  }

  private static double shareBelow(double[] below, double width, int point) {
    double position = Math.exp((point - 0.5) * GridLaw.STEP) / width + 0.5;
    int cell = (int) position;
    if (cell >= POINTS) {
      return 1;
    }
    return (below[cell] + (position - cell) * (below[cell + 1] - below[cell])) / below[POINTS];
  }
}
