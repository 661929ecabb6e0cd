package org.umibranch.estimate.reads;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Adapter PCR as a Galton-Watson process, as in Pflug and von Haeseler's TRUmiCount. One founder
 * grows into W times its expected descendants, and each cycle taken backwards turns W's
 * characteristic function φ into
 *
 * <pre>(1 − e)·φ + e·φ²</pre>
 *
 * <p>The FFT inverts φ^k for k founders; the code steps u = 1 − φ, which keeps its digits. The law
 * depends on the efficiency e alone, so it is tabulated once for all targets. See step 2 of
 * docs/evidence/method.md.
 */
final class GaltonWatson {
  /** Two founders from each of this many strands are tabulated. */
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

  private static final AtomicReferenceArray<GridDistribution> TABLE =
      new AtomicReferenceArray<>(2 * NODES * 2 * MOST_STRANDS);

  private static final AtomicReferenceArray<Neighbours> NEIGHBOURS =
      new AtomicReferenceArray<>(NODES * 2 * MOST_STRANDS);

  private final Spline spline;
  private final double lag;
  private final GridDistribution[] values = new GridDistribution[2 * MOST_STRANDS];
  private final GridDistribution[] byEfficiency = new GridDistribution[values.length];
  private final GridDistribution[] byLag = new GridDistribution[values.length];
  private int interpolated;

  /**
   * Six tabulated laws on one stretch of the grid. Each point has the weights at three neighbouring
   * efficiencies without a lag, and then what a lag of 1 adds to each.
   */
  private static final class Neighbours {
    private final int first;
    private final double[] weights;

    Neighbours(GridDistribution[] laws) {
      GridDistribution span = GridDistribution.sum(new double[laws.length], laws);
      first = span.first();
      weights = new double[6 * (span.end() - first)];
      for (int at = 0; at < weights.length; at++) {
        int point = first + at / 6;
        weights[at] = laws[at % 6].at(point) - (at % 6 < 3 ? 0 : laws[at % 3].at(point));
      }
    }
  }

  /**
   * For use by one thread.
   *
   * @param lag the chance that the early cycles are as weak as {@link Amplification#lag} 1 makes
   *     them
   */
  GaltonWatson(double efficiency, double lag) {
    spline = Spline.at((efficiency - FIRST_NODE) / NODE_STEP);
    this.lag = lag;
  }

  /** The mixture in which k founders have the weight at index k − 1. */
  GridDistribution mixture(double[] byFounders) {
    return mix(byFounders, values);
  }

  /** The derivative of that mixture by the efficiency. */
  GridDistribution byEfficiency(double[] byFounders) {
    return mix(byFounders, byEfficiency);
  }

  GridDistribution byLag(double[] byFounders) {
    return mix(byFounders, byLag);
  }

  private GridDistribution mix(double[] byFounders, GridDistribution[] laws) {
    while (interpolated < byFounders.length) {
      interpolate(++interpolated);
    }
    return GridDistribution.sum(byFounders, laws);
  }

  private void interpolate(int founders) {
    Neighbours near = neighbours(spline.node(), founders);
    double[] table = near.weights;
    double[] value = new double[table.length / 6];
    double[] slope = new double[value.length];
    double[] lagged = new double[value.length];
    double down = spline.weight(-1);
    double level = spline.weight(0);
    double up = spline.weight(1);
    double downSlope = spline.slope(-1) / NODE_STEP;
    double levelSlope = spline.slope(0) / NODE_STEP;
    double upSlope = spline.slope(1) / NODE_STEP;
    for (int point = 0, at = 0; point < value.length; point++, at += 6) {
      double below = table[at] + lag * table[at + 3];
      double here = table[at + 1] + lag * table[at + 4];
      double above = table[at + 2] + lag * table[at + 5];
      value[point] = down * below + level * here + up * above;
      slope[point] = downSlope * below + levelSlope * here + upSlope * above;
      lagged[point] = down * table[at + 3] + level * table[at + 4] + up * table[at + 5];
    }
    values[founders - 1] = new GridDistribution(near.first, value);
    byEfficiency[founders - 1] = new GridDistribution(near.first, slope);
    byLag[founders - 1] = new GridDistribution(near.first, lagged);
  }

  private static Neighbours neighbours(int node, int founders) {
    int index = (founders - 1) * NODES + node;
    Neighbours near = NEIGHBOURS.get(index);
    if (near == null) {
      GridDistribution[] laws = new GridDistribution[6];
      Arrays.setAll(laws, i -> tabulated(node - 1 + i % 3, i >= 3, founders));
      near = new Neighbours(laws);
      NEIGHBOURS.set(index, near);
    }
    return near;
  }

  private static GridDistribution tabulated(int node, boolean lagged, int founders) {
    int index = 2 * ((founders - 1) * NODES + node) + (lagged ? 1 : 0);
    GridDistribution law = TABLE.get(index);
    if (law == null) {
      law = invert(FIRST_NODE + node * NODE_STEP, lagged, founders);
      TABLE.set(index, law);
    }
    return law;
  }

  private static GridDistribution invert(double e, boolean lagged, int founders) {
    double[] byCycle = new double[CYCLES];
    Arrays.setAll(byCycle, i -> lagged ? Amplification.lagged(e, i + 1) : e);
    // One founder's variance is (1 − e) / (1 + e), and its right tail is short.
    double top = founders + 6 * Math.sqrt(founders * (1 - e) / (1 + e)) + 0.5;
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
      for (int k = 0; k < founders; k++) {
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
  private static GridDistribution onLogGrid(double[] chances, double width) {
    double[] below = new double[POINTS + 1];
    for (int i = 0; i < POINTS; i++) {
      below[i + 1] = below[i] + Math.max(0, chances[i]);
    }
    int first = GridDistribution.pointBelow(4 * width);
    int end = GridDistribution.pointBelow(POINTS * width) + 2;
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
    return new GridDistribution(first, weights);
  }

  private static double shareBelow(double[] below, double width, int point) {
    double position = Math.exp((point - 0.5) * GridDistribution.STEP) / width + 0.5;
    int cell = (int) position;
    if (cell >= POINTS) {
      return 1;
    }
    return (below[cell] + (position - cell) * (below[cell + 1] - below[cell])) / below[POINTS];
  }
}
