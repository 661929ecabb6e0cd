package org.umibranch.run.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.umibranch.constants.ComparisonLimit;
import org.umibranch.fit.Interval;
import org.umibranch.run.compare.OutlierResult.Outlier;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.run.targets.RunAmplicons;

/** The libraries of one protocol, and what is usual among them. */
public final class Comparison {

  private final List<SavedLibrary> libraries;
  private final Map<Metric, Scatter> scatters = new EnumMap<>(Metric.class);
  private final RelativeYields yields;
  private final InputYields inputs;

  private Comparison(List<SavedLibrary> libraries, int ofRun, RunAmplicons amplicons) {
    this.libraries = libraries;
    yields = new RelativeYields(amplicons, libraries.size());
    inputs = new InputYields(libraries, ofRun, amplicons);
    for (Metric metric : EnumSet.complementOf(EnumSet.of(Metric.INPUT_YIELD))) {
      List<Interval> known =
          libraries.stream()
              .map(library -> scaled(library, metric))
              .filter(figure -> Double.isFinite(figure.estimate()))
              .toList();
      if (known.size() > ComparisonLimit.LEAST_OTHERS.asInt()) {
        scatters.put(metric, Scatter.of(known, metric.leastScatter()));
      }
    }
  }

  /**
   * The result of each library of the run, in its order, among the run's and the baseline's. One
   * that is in both, or in two baselines, counts once. Controls are not compared.
   *
   * @param amplicons those of the whole run
   */
  public static List<OutlierResult> of(
      List<SavedLibrary> run, List<SavedLibrary> baseline, RunAmplicons amplicons) {
    Map<String, List<SavedLibrary>> byProtocol =
        Stream.concat(run.stream(), earlier(run, baseline).stream())
            .filter(library -> !library.control())
            .collect(Collectors.groupingBy(SavedLibrary::protocol));
    Map<String, Comparison> comparisons = new HashMap<>();
    Map<String, Integer> places = new HashMap<>();
    List<OutlierResult> results = new ArrayList<>();
    for (SavedLibrary library : run) {
      String protocol = library.protocol();
      results.add(
          library.control()
              ? OutlierResult.NOT_COMPARED
              : comparisons
                  .computeIfAbsent(protocol, key -> among(byProtocol.get(key), run, amplicons))
                  .result(places.merge(protocol, 1, Integer::sum) - 1));
    }
    return results;
  }

  /** Takes the libraries of one protocol, those of the run first. */
  private static Comparison among(
      List<SavedLibrary> libraries, List<SavedLibrary> run, RunAmplicons ofWholeRun) {
    String protocol = libraries.get(0).protocol();
    long ofRun =
        run.stream().filter(other -> !other.control() && other.protocol().equals(protocol)).count();
    return new Comparison(
        libraries, (int) ofRun, libraries.equals(run) ? ofWholeRun : RunAmplicons.of(libraries));
  }

  /** The libraries of the baselines that join a comparison, each once. */
  public static List<SavedLibrary> earlier(List<SavedLibrary> run, List<SavedLibrary> baseline) {
    Set<String> seen = new HashSet<>(run.stream().map(SavedLibrary::identity).toList());
    Set<String> protocols = run.stream().map(SavedLibrary::protocol).collect(Collectors.toSet());
    return baseline.stream()
        .filter(library -> !library.control() && protocols.contains(library.protocol()))
        .filter(library -> seen.add(library.identity()))
        .toList();
  }

  private OutlierResult result(int place) {
    SavedLibrary library = libraries.get(place);
    int others = 0;
    Map<Metric, Double> usual = new EnumMap<>(Metric.class);
    List<Outlier> outliers = new ArrayList<>();
    for (Map.Entry<Metric, Scatter> entry : scatters.entrySet()) {
      Metric metric = entry.getKey();
      Scatter scatter = entry.getValue();
      Interval figure = scaled(library, metric);
      usual.put(metric, metric.unscaled(scatter.centre()));
      if (Double.isFinite(figure.estimate())) {
        others = Math.max(others, scatter.libraries() - 1);
        if (scatter.pValue(figure) < ComparisonLimit.OUTLIER_P.value()) {
          outliers.add(new Outlier(metric, "", metric.of(library).estimate(), usual.get(metric)));
        }
      }
    }
    outliers.addAll(yields.outliers(place));
    inputs.outlier(place).ifPresent(outliers::add);
    InputYields.Usual ofInput = inputs.usual(place);
    if (ofInput.others() > 0) {
      usual.put(Metric.INPUT_YIELD, ofInput.median());
    }
    return new OutlierResult(
        Math.max(others, ofInput.others()),
        usual,
        outliers,
        library.clustersPerCopy() / ofInput.earlier());
  }

  private static Interval scaled(SavedLibrary library, Metric metric) {
    Interval figure = metric.of(library);
    return new Interval(
        metric.scaled(figure.estimate()),
        metric.scaled(figure.low()),
        metric.scaled(figure.high()));
  }
}
