package org.umibranch.report.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.umibranch.fit.Interval;
import org.umibranch.report.compare.Standing.Difference;

/** The libraries of one protocol, and what is usual among them. */
public final class Comparison {
  /** A figure is compared only if at least this many other libraries have it. */
  public static final int LEAST_OTHERS = 5;

  /** For each of five traits, so that under 1% of libraries that are alike get a mark. */
  static final double P_VALUE = 0.002;

  private final List<Sibling> libraries;
  private final Map<Trait, Scatter> scatters = new EnumMap<>(Trait.class);
  private final RelativeYields yields;

  private Comparison(List<Sibling> libraries) {
    this.libraries = libraries;
    yields = new RelativeYields(libraries);
    for (Trait trait : Trait.values()) {
      List<Interval> known =
          libraries.stream()
              .map(library -> scaled(library, trait))
              .filter(figure -> Double.isFinite(figure.estimate()))
              .toList();
      if (known.size() > LEAST_OTHERS) {
        scatters.put(trait, Scatter.of(known, trait.leastScatter()));
      }
    }
  }

  /** The standing of each library of the run, in its order, among the run's and the baseline's. */
  public static List<Standing> of(List<Sibling> run, List<Sibling> baseline) {
    Map<String, List<Sibling>> byProtocol = new HashMap<>();
    List<Integer> places = new ArrayList<>();
    for (Sibling library : Stream.concat(run.stream(), baseline.stream()).toList()) {
      List<Sibling> group =
          byProtocol.computeIfAbsent(library.protocol(), key -> new ArrayList<>());
      places.add(group.size());
      group.add(library);
    }
    Map<String, Comparison> comparisons = new HashMap<>();
    List<Standing> standings = new ArrayList<>();
    for (Sibling library : run) {
      Comparison comparison =
          comparisons.computeIfAbsent(
              library.protocol(), key -> new Comparison(byProtocol.get(key)));
      standings.add(comparison.standing(places.get(standings.size())));
    }
    return standings;
  }

  private Standing standing(int place) {
    Sibling library = libraries.get(place);
    int others = 0;
    Map<Trait, Double> usual = new EnumMap<>(Trait.class);
    List<Difference> differences = new ArrayList<>();
    for (Map.Entry<Trait, Scatter> entry : scatters.entrySet()) {
      Trait trait = entry.getKey();
      Scatter scatter = entry.getValue();
      Interval figure = scaled(library, trait);
      usual.put(trait, trait.unscaled(scatter.centre()));
      if (Double.isFinite(figure.estimate())) {
        others = Math.max(others, scatter.libraries() - 1);
        if (scatter.pValue(figure) < P_VALUE) {
          differences.add(
              new Difference(trait, "", library.figure(trait).estimate(), usual.get(trait)));
        }
      }
    }
    differences.addAll(yields.differences(place));
    return new Standing(others, usual, differences);
  }

  private static Interval scaled(Sibling library, Trait trait) {
    Interval figure = library.figure(trait);
    return new Interval(
        trait.scaled(figure.estimate()), trait.scaled(figure.low()), trait.scaled(figure.high()));
  }
}
