package org.umibranch.run.compare;

import static org.umibranch.constants.ComparisonLimit.INPUT_YIELD_FACTOR;
import static org.umibranch.constants.ComparisonLimit.LEAST_EARLIER;
import static org.umibranch.constants.ComparisonLimit.LEAST_OTHERS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.umibranch.run.compare.OutlierResult.Outlier;
import org.umibranch.run.saved.SavedLibrary;
import org.umibranch.run.targets.RunAmplicons;

/**
 * Holds a library's clusters for each stated copy against those of its panel: of earlier runs, and
 * of its own. The limit is a fixed factor, since a plate on which many inputs are wrong must not
 * excuse them by its scatter.
 */
final class InputYields {
  /**
   * The medians of one panel, NaN where too few libraries have a yield.
   *
   * @param others the libraries with a yield, less one
   * @param now of the run, with the earlier libraries if those are too few for a median
   */
  record Usual(int others, double earlier, double now) {
    static final Usual NONE = new Usual(0, Double.NaN, Double.NaN);

    double median() {
      return Double.isNaN(earlier) ? now : earlier;
    }
  }

  private final List<SavedLibrary> libraries;
  private final int ofRun;
  private final RunAmplicons amplicons;
  private final Map<String, Usual> byAmplicon = new HashMap<>();

  /** Takes the run's libraries first, and then the earlier ones. */
  InputYields(List<SavedLibrary> libraries, int ofRun, RunAmplicons amplicons) {
    this.libraries = libraries;
    this.ofRun = ofRun;
    this.amplicons = amplicons;
  }

  /** Libraries are of its panel if they have its largest amplicon. */
  Usual usual(int place) {
    return amplicons.targetsOf(place).entrySet().stream()
        .filter(target -> libraries.get(place).clustersPerCopy() > 0)
        .max(Comparator.comparingDouble(target -> target.getValue().families()))
        .map(target -> byAmplicon.computeIfAbsent(target.getKey(), this::usual))
        .orElse(Usual.NONE);
  }

  Optional<Outlier> outlier(int place) {
    Usual usual = usual(place);
    double own = libraries.get(place).clustersPerCopy();
    // On a plate that has drifted, a library that is still like the earlier ones is the good one.
    boolean betterThanPlate = apart(own, usual.earlier) < apart(usual.now, usual.earlier) / 2;
    return DoubleStream.of(usual.earlier, betterThanPlate ? Double.NaN : usual.now)
        .filter(median -> apart(own, median) > Math.log(INPUT_YIELD_FACTOR.value()))
        .mapToObj(median -> new Outlier(Metric.INPUT_YIELD, "", own, median))
        .findFirst();
  }

  private Usual usual(String amplicon) {
    double[] now = yields(amplicon, 0, ofRun);
    double[] earlier = yields(amplicon, ofRun, libraries.size());
    int others = now.length + earlier.length - 1;
    if (others < LEAST_OTHERS.asInt()) {
      return Usual.NONE;
    }
    if (earlier.length < LEAST_EARLIER.asInt()) {
      return new Usual(others, Double.NaN, median(yields(amplicon, 0, libraries.size())));
    }
    return new Usual(
        others, median(earlier), now.length > LEAST_OTHERS.asInt() ? median(now) : Double.NaN);
  }

  private double[] yields(String amplicon, int from, int to) {
    return IntStream.range(from, to)
        .filter(place -> amplicons.targetsOf(place).containsKey(amplicon))
        .mapToDouble(place -> libraries.get(place).clustersPerCopy())
        .filter(perCopy -> perCopy > 0)
        .toArray();
  }

  private static double median(double[] yields) {
    return Math.exp(Scatter.median(DoubleStream.of(yields).map(Math::log)));
  }

  private static double apart(double one, double other) {
    return Math.abs(Math.log(one / other));
  }
}
