package org.umibranch.report.page;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.umibranch.fit.Interval;
import org.umibranch.text.Figures;
import org.umibranch.text.NaturalOrder;

/** The molecules of a run, libraries by targets, and the rows and columns that are weak. */
final class MoleculeGrid {
  /** More columns would be narrower than two pixels. */
  static final int MOST_TARGETS = 400;

  /** A library or a target is named if its median is under this share of the run's. */
  private static final double WEAK = 0.25;

  private final List<Map<String, Interval>> libraries;
  private final List<String> targets;
  private final int omitted;
  private final boolean lowEnds;
  private final double median;

  /** Takes each library's molecules by target. */
  MoleculeGrid(List<Map<String, Interval>> libraries) {
    this.libraries = libraries;
    Map<String, Integer> uses = new HashMap<>();
    libraries.forEach(
        library -> library.keySet().forEach(name -> uses.merge(name, 1, Integer::sum)));
    targets =
        uses.keySet().stream()
            .sorted(
                Comparator.comparing((String name) -> -uses.get(name))
                    .thenComparing(NaturalOrder::compare))
            .limit(MOST_TARGETS)
            .sorted(NaturalOrder::compare)
            .toList();
    omitted = uses.size() - targets.size();
    List<Interval> counted =
        libraries.stream()
            .flatMap(library -> library.values().stream())
            .filter(count -> Double.isFinite(count.estimate()))
            .toList();
    lowEnds = 2 * counted.stream().filter(Figures::isWide).count() > counted.size();
    median = medianOf(counted.stream().mapToDouble(this::shown));
  }

  /** Whether most intervals are so wide that all cells show their lower ends. */
  boolean lowEnds() {
    return lowEnds;
  }

  private double shown(Interval count) {
    return lowEnds && Double.isFinite(count.estimate()) ? count.low() : count.estimate();
  }

  List<String> targets() {
    return targets;
  }

  /** The targets that did not fit in. */
  int omitted() {
    return omitted;
  }

  /** NaN if no molecules were counted anywhere. */
  double median() {
    return median;
  }

  boolean has(int library, int target) {
    return libraries.get(library).containsKey(targets.get(target));
  }

  /** Whether {@link #at} is only the most that there can be. */
  boolean isBound(int library, int target) {
    return Double.isNaN(libraries.get(library).get(targets.get(target)).estimate());
  }

  /** The count; failing that an upper bound that is low enough to say something; or else NaN. */
  double at(int library, int target) {
    Interval count = libraries.get(library).getOrDefault(targets.get(target), Interval.UNKNOWN);
    return Double.isNaN(count.estimate()) && count.high() < median / 2
        ? count.high()
        : shown(count);
  }

  List<Integer> weakLibraries() {
    return weak(
        libraries.size(),
        library -> IntStream.range(0, targets.size()).mapToDouble(target -> at(library, target)));
  }

  List<Integer> weakTargets() {
    return weak(
        targets.size(),
        target -> IntStream.range(0, libraries.size()).mapToDouble(library -> at(library, target)));
  }

  private List<Integer> weak(int count, IntFunction<DoubleStream> line) {
    return IntStream.range(0, count)
        .filter(i -> medianOf(line.apply(i)) < WEAK * median)
        .boxed()
        .toList();
  }

  private static double medianOf(DoubleStream values) {
    return new Median().evaluate(values.filter(Double::isFinite).toArray());
  }
}
