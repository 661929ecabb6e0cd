package org.umibranch.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.umibranch.text.Figures;

/** A linear axis, whose values may be logarithms. */
record Axis(String title, double min, double max, List<Tick> ticks) {
  private static final int MOST_STEPS = 6;

  /** The share of an axis that a position of nine digits takes. */
  private static final double POSITION_LABEL = 0.24;

  record Tick(double value, String label) {}

  /** From 0 to the first round share at or above the largest. */
  static Axis ofShares(String title, double largest) {
    double top = Math.max(largest, 0.05);
    double step = roundStep(top);
    return ticked(
        title,
        Math.ceil(top / step - 1e-9) * step,
        step,
        share -> Figures.brief(100 * share) + "%");
  }

  /** From 0 to {@code max}, with ticks at round whole numbers. */
  static Axis ofCounts(String title, double max) {
    double top = Math.max(max, 1);
    double step = Math.max(1, roundStep(top));
    return ticked(title, top, step, count -> countLabel(count, top));
  }

  /** Around two positions of a contig, with room for their long labels. */
  static Axis ofPositions(String title, int first, int last) {
    double margin = Math.max(6, 0.03 * (last - first));
    double span = last - first + 2 * margin;
    // Rounding up to one digit at most doubles the step, which leaves two ticks for a scale.
    double least = POSITION_LABEL * span;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    long step = Math.round(Math.ceil(least / power) * power);
    List<Tick> ticks = new ArrayList<>();
    for (long at = step * (long) Math.ceil((first - margin) / (double) step);
        // A label at the very edge would be cut off.
        (double) at <= last + margin - 0.04 * span;
        at += step) {
      ticks.add(new Tick((double) at, Figures.count(at)));
    }
    return new Axis(title, first - margin, last + margin, ticks);
  }

  /** For the logarithms of fractions, between the powers of ten around two of them. */
  static Axis ofPowers(String title, double least, double most) {
    int low = (int) Math.floor(Math.log10(least));
    int high = (int) Math.ceil(Math.log10(most));
    List<Tick> ticks = new ArrayList<>();
    for (int power = low; power <= high; power++) {
      ticks.add(new Tick(power, Figures.smallPercent(Math.pow(10, power))));
    }
    return new Axis(title, low, high, ticks);
  }

  /** From 0 to {@code max}, which may be under 1. */
  static Axis ofRatios(String title, double max) {
    return ticked(title, max, roundStep(max), Figures::brief);
  }

  /** One slot for each of the numbers 1 to {@code last}. */
  static Axis ofNumbers(String title, int last) {
    int step = last <= 2 * MOST_STEPS ? 1 : (int) roundStep(last);
    List<Tick> ticks = new ArrayList<>();
    for (int number = step; number <= last; number += step) {
      ticks.add(new Tick(number, Figures.count(number)));
    }
    return new Axis(title, 0.5, last + 0.5, ticks);
  }

  /** One slot for each label, centred on 0, 1, 2 and so on. */
  static Axis ofCategories(String title, List<String> labels) {
    List<Tick> ticks = new ArrayList<>();
    for (String label : labels) {
      ticks.add(new Tick(ticks.size(), label));
    }
    return new Axis(title, -0.5, labels.size() - 0.5, ticks);
  }

  /** Where a value lies along the axis, from 0 to 1. */
  double fraction(double value) {
    return Math.max(0, Math.min(1, (value - min) / (max - min)));
  }

  private static Axis ticked(String title, double max, double step, DoubleFunction<String> label) {
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i * step <= max * (1 + 1e-9); i++) {
      ticks.add(new Tick(i * step, label.apply(i * step)));
    }
    return new Axis(title, 0, max, ticks);
  }

  private static double roundStep(double span) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / MOST_STEPS)));
    for (int factor : new int[] {1, 2, 5}) {
      if (factor * power * MOST_STEPS >= span) {
        return factor * power;
      }
    }
    return 10 * power;
  }

  private static String countLabel(double count, double top) {
    if (top < 1e6 || count == 0) {
      return Figures.brief(count);
    }
    return top < 1e9 ? Figures.brief(count / 1e6) + "M" : Figures.brief(count / 1e9) + "G";
  }
}
