package org.umibranch.run.compare;

import static org.umibranch.run.compare.Metric.TARGET_YIELDS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.umibranch.constants.ComparisonLimit;
import org.umibranch.fit.Interval;
import org.umibranch.run.compare.OutlierResult.Outlier;
import org.umibranch.run.saved.SavedTarget;
import org.umibranch.run.targets.RunAmplicons;

/**
 * Splits each target's molecules by Tukey's median polish: ln molecules = library's level +
 * target's level + rest. Only the rest can set a library apart.
 */
final class RelativeYields {

  private static final int ROUNDS = 3;

  private final RunAmplicons amplicons;
  private final double[] levels;
  private final Map<String, Scatter> byTarget = new HashMap<>();

  RelativeYields(RunAmplicons amplicons, int libraries) {
    this.amplicons = amplicons;
    levels = new double[libraries];
    for (int round = 0; round < ROUNDS; round++) {
      fitTargets();
      for (int i = 0; i < levels.length; i++) {
        levels[i] = level(i);
      }
    }
    fitTargets();
  }

  private void fitTargets() {
    Map<String, List<Interval>> rests = new HashMap<>();
    for (int i = 0; i < levels.length; i++) {
      double level = levels[i];
      amplicons
          .targetsOf(i)
          .forEach(
              (target, saved) -> {
                Interval molecules = saved.molecules();
                if (Double.isFinite(level + molecules.estimate())) {
                  rests
                      .computeIfAbsent(target, key -> new ArrayList<>())
                      .add(logLess(molecules, level));
                }
              });
    }
    byTarget.clear();
    rests.forEach(
        (target, values) -> {
          if (values.size() > ComparisonLimit.LEAST_OTHERS.asInt()) {
            byTarget.put(target, Scatter.of(values, TARGET_YIELDS.leastScatter()));
          }
        });
  }

  /** NaN if the library has too few targets in common with the others. */
  private double level(int place) {
    double[] offsets =
        amplicons.targetsOf(place).entrySet().stream()
            .filter(target -> byTarget.containsKey(target.getKey()))
            .mapToDouble(
                target ->
                    TARGET_YIELDS.scaled(target.getValue().molecules().estimate())
                        - byTarget.get(target.getKey()).centre())
            .filter(Double::isFinite)
            .toArray();
    return offsets.length < ComparisonLimit.LEAST_TARGETS.asInt()
        ? Double.NaN
        : Scatter.median(Arrays.stream(offsets));
  }

  private static Interval logLess(Interval molecules, double level) {
    return new Interval(
        TARGET_YIELDS.scaled(molecules.estimate()) - level,
        TARGET_YIELDS.scaled(molecules.low()) - level,
        TARGET_YIELDS.scaled(molecules.high()) - level);
  }

  /** The targets of the library at this place that stand apart, by name. */
  List<Outlier> outliers(int place) {
    List<Outlier> outliers = new ArrayList<>();
    Map<String, SavedTarget> targets = new TreeMap<>(amplicons.targetsOf(place));
    targets.keySet().retainAll(byTarget.keySet());
    targets.forEach(
        (target, saved) -> {
          Interval molecules = saved.molecules();
          Scatter scatter = byTarget.get(target);
          double usual = TARGET_YIELDS.unscaled(levels[place] + scatter.centre());
          // A target whose molecules could not be counted stands apart only if even their most is
          // low.
          Interval known =
              Double.isNaN(molecules.estimate()) && molecules.high() < usual
                  ? new Interval(molecules.high(), Double.NaN, Double.NaN)
                  : molecules;
          Interval rest = logLess(known, levels[place]);
          if (Double.isFinite(rest.estimate())
              && scatter.pValue(rest) * targets.size() < ComparisonLimit.OUTLIER_P.value()) {
            outliers.add(new Outlier(TARGET_YIELDS, saved.name(), known.estimate(), usual));
          }
        });
    return outliers;
  }
}
