package org.umibranch.verdict;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.histogram.FilteredSizes;
import org.umibranch.estimate.histogram.HistogramFit;
import org.umibranch.estimate.histogram.ObservationChoice;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Observation;
import org.umibranch.verdict.LibraryJudge.Judged;

/** Fits a library's targets and judges them. The result is the same on any number of threads. */
public final class Assessor {
  private final Library library;
  private final FitSettings settings;
  private final ForkJoinPool pool;
  private final List<Target> targets;
  private final ClusterClasses classes;
  private final HealthyRates healthy;
  private final int statedSmallest;
  private final int smallest;

  private Assessor(Library library, FitSettings settings, ForkJoinPool pool) {
    this.library = library;
    this.settings = settings;
    this.pool = pool;
    targets = library.onTargets();
    classes = new ClusterClasses(settings.cycles(), settings.transfer());
    healthy = HealthyRates.of(settings);
    statedSmallest = Math.max(library.smallestKnownSize(), settings.minFamilySize().orElse(1));
    smallest = FilteredSizes.firstComplete(library.pooledSizes(), statedSmallest);
  }

  public static LibraryAssessment assess(Library library, FitSettings settings, int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return new Assessor(library, settings, pool).assess();
    } finally {
      pool.shutdownNow();
    }
  }

  private LibraryAssessment assess() {
    boolean direct = directlyObserved();
    LibraryJudge judge = new LibraryJudge(library, settings, classes, smallest);
    List<Judged> judged =
        forEachTarget(
            i -> {
              Target target = targets.get(i);
              return judge.target(
                  target,
                  fittable(target.sizes()).map(sizes -> fit(sizes, direct, target.umiCrowding())));
            });
    Observation observation = settings.observation();
    if (judged.stream().anyMatch(target -> target.measured().isPresent())) {
      observation = direct ? Observation.DIRECT : Observation.READS;
    }
    return new LibraryAssessment(
        library,
        settings,
        observation,
        judge.whole(judged, statedSmallest),
        judged.stream()
            .map(Judged::assessment)
            .filter(target -> !target.target().equals(Target.ALL))
            .toList());
  }

  /**
   * Whether each read is one strand; one answer serves the whole library. It rests on the sizes
   * before UMI correction, whose chance merges blur the cut-off that marks direct observation.
   */
  private boolean directlyObserved() {
    if (settings.observation() != Observation.AUTO) {
      return settings.observation() == Observation.DIRECT;
    }
    FamilySizes.Builder uncorrected = FamilySizes.builder();
    targets.forEach(target -> uncorrected.addAll(target.uncorrected()));
    if (!ObservationChoice.couldBeDirect(uncorrected.build(), classes)) {
      return false;
    }
    List<Double> gains =
        forEachTarget(
            i ->
                fittable(targets.get(i).uncorrected())
                    .map(
                        sizes ->
                            ObservationChoice.gainOfDirect(
                                fit(sizes, false, 0), fit(sizes, true, 0)))
                    .orElse(0.0));
    return ObservationChoice.isClear(gains.stream().mapToDouble(Double::doubleValue).sum());
  }

  private Optional<FamilySizes> fittable(FamilySizes all) {
    return Optional.of(all.atLeast(smallest))
        .filter(sizes -> sizes.families() >= Obstacles.LEAST_FAMILIES);
  }

  private HistogramFit fit(FamilySizes sizes, boolean direct, double umiCrowding) {
    return direct
        ? HistogramFit.ofStrands(sizes, smallest, classes, healthy, umiCrowding)
        : HistogramFit.ofReads(sizes, smallest, classes, healthy);
  }

  private <T> List<T> forEachTarget(IntFunction<T> job) {
    return pool.submit(() -> IntStream.range(0, targets.size()).parallel().mapToObj(job).toList())
        .join();
  }
}
