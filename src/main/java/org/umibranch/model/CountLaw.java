package org.umibranch.model;

import java.util.Arrays;

/**
 * The law of a count, on the multiples of a step. The step is 1, and the law exact, until that
 * would take too many points; then it doubles, in a way that keeps the mean and the variance.
 */
public final class CountLaw {
  private static final int MOST_POINTS = 4096;

  /** Points at either end with less chance than this are dropped. */
  private static final double NEGLIGIBLE = 1e-20;

  private final long step;

  /** The lowest count, in steps. */
  private final long first;

  private final double[] chances;

  private CountLaw(long step, long first, double[] chances) {
    int from = 0;
    int to = chances.length;
    while (chances[from] < NEGLIGIBLE) {
      from++;
    }
    while (chances[to - 1] < NEGLIGIBLE) {
      to--;
    }
    this.step = step;
    this.first = first + from;
    this.chances = Arrays.copyOfRange(chances, from, to);
    // Each cycle would double any rounding error in the total.
    double total = Arrays.stream(this.chances).sum();
    Arrays.setAll(this.chances, i -> this.chances[i] / total);
  }

  static CountLaw certain(long count) {
    return new CountLaw(1, count, new double[] {1});
  }

  public int points() {
    return chances.length;
  }

  public long countAt(int point) {
    return (first + point) * step;
  }

  public double chanceAt(int point) {
    return chances[point];
  }

  /** The law of the sum of two independent counts. */
  CountLaw plus(CountLaw other) {
    long common = Math.max(step, other.step);
    CountLaw left = onStep(common);
    CountLaw right = other.onStep(common);
    double[] sum = new double[left.points() + right.points() - 1];
    for (int i = 0; i < left.points(); i++) {
      right.addTo(sum, i, left.chances[i]);
    }
    CountLaw law = new CountLaw(common, left.first + right.first, sum);
    return law.points() > MOST_POINTS ? law.onStep(2 * common) : law;
  }

  /** This count with the given chance, and otherwise 0. */
  CountLaw withChance(double chance) {
    return withChance(chance, certain(0));
  }

  CountLaw withChance(double chance, CountLaw otherwise) {
    if (chance == 0 || chance == 1) {
      return chance == 1 ? this : otherwise;
    }
    long span =
        Math.max(countAt(points() - 1), otherwise.countAt(otherwise.points() - 1))
            - Math.min(countAt(0), otherwise.countAt(0));
    long common = Math.max(step, otherwise.step);
    while (span / common >= MOST_POINTS) {
      common *= 2;
    }
    CountLaw left = onStep(common);
    CountLaw right = otherwise.onStep(common);
    long from = Math.min(left.first, right.first);
    long to = Math.max(left.first + left.points(), right.first + right.points());
    double[] mixed = new double[(int) (to - from)];
    left.addTo(mixed, (int) (left.first - from), chance);
    right.addTo(mixed, (int) (right.first - from), 1 - chance);
    return new CountLaw(common, from, mixed);
  }

  private void addTo(double[] sum, int offset, double weight) {
    for (int i = 0; i < chances.length; i++) {
      sum[offset + i] += weight * chances[i];
    }
  }

  private CountLaw onStep(long wanted) {
    return step >= wanted ? this : onDoubleStep().onStep(wanted);
  }

  /** A point that drops out gives half its chance to each neighbour, which keeps the mean. */
  private CountLaw onDoubleStep() {
    double[] coarse = new double[points() / 2 + 2];
    double split = 0;
    for (int i = 0; i < points(); i++) {
      int place = (int) (first % 2) + i;
      coarse[place / 2] += chances[i] / 2;
      coarse[(place + 1) / 2] += chances[i] / 2;
      split += place % 2 * chances[i];
    }
    return new CountLaw(2 * step, first / 2, narrowed(coarse, split / 4));
  }

  /**
   * Takes back the variance that splitting added, given in steps squared: each point draws equal
   * amounts from its two neighbours, but never more than half of what either has.
   */
  private static double[] narrowed(double[] chances, double excessVariance) {
    double[] room = new double[chances.length];
    for (int i = 1; i < chances.length - 1; i++) {
      room[i] = Math.min(chances[i - 1], chances[i + 1]);
    }
    double allRoom = Arrays.stream(room).sum();
    double share = allRoom > excessVariance ? excessVariance / allRoom / 2 : 0.5;
    for (int i = 1; i < chances.length - 1; i++) {
      chances[i - 1] = Math.max(0, chances[i - 1] - share * room[i]);
      chances[i + 1] = Math.max(0, chances[i + 1] - share * room[i]);
      chances[i] += 2 * share * room[i];
    }
    return chances;
  }
}
