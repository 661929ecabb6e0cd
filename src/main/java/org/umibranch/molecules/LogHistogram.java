package org.umibranch.molecules;

/** Weights over the logarithm of a positive figure, in steps of 0.4%. */
final class LogHistogram {
  private static final double STEP = 0.004;

  /** A normal law is cut at this many standard deviations. */
  private static final double REACH = 4.5;

  private final double from;
  private final double[] weights;

  /** Leaves room around the range for blurring by up to {@code sd}. */
  LogHistogram(double least, double most, double sd) {
    double margin = REACH * sd + 2 * STEP;
    from = least - margin;
    weights = new double[(int) ((most + margin - from) / STEP) + 1];
  }

  private LogHistogram(LogHistogram shape) {
    from = shape.from;
    weights = new double[shape.weights.length];
  }

  LogHistogram blank() {
    return new LogHistogram(this);
  }

  void add(double log, double weight) {
    weights[(int) Math.round((log - from) / STEP)] += weight;
  }

  /** Adds the weights of a histogram of the same shape, each spread by a normal law. */
  void addBlurred(LogHistogram sharp, double sd) {
    int reach = (int) (REACH * sd / STEP);
    double[] kernel = new double[2 * reach + 1];
    double total = 0;
    for (int i = 0; i < kernel.length; i++) {
      double z = i == reach ? 0 : (i - reach) * STEP / sd;
      kernel[i] = Math.exp(-z * z / 2);
      total += kernel[i];
    }
    for (int bin = 0; bin < weights.length; bin++) {
      double weight = sharp.weights[bin] / total;
      for (int i = 0; weight > 0 && i < kernel.length; i++) {
        weights[bin - reach + i] += weight * kernel[i];
      }
    }
  }

  /** The figure itself, not its logarithm, under which this share of the weight lies. */
  double quantile(double share) {
    double left = 0;
    for (double weight : weights) {
      left += share * weight;
    }
    int bin = 0;
    while (left > weights[bin]) {
      left -= weights[bin++];
    }
    return Math.exp(from + STEP * (bin - 0.5 + left / weights[bin]));
  }
}
