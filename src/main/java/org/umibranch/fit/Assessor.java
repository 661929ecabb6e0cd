package org.umibranch.fit;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.fit.clusters.ClusterClasses;
import org.umibranch.fit.clusters.HealthyRates;
import org.umibranch.fit.histogram.FilteredSizes;
import org.umibranch.fit.histogram.HistogramFit;
import org.umibranch.fit.histogram.ObservationChoice;
import org.umibranch.fit.verdict.LibraryJudge;
import org.umibranch.fit.verdict.LibraryJudge.Judged;
import org.umibranch.fit.verdict.Obstacles;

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
    List<Optional<HistogramFit>> fits = fitUnderChosenObservation();
    LibraryJudge judge = new LibraryJudge(library, settings, classes, smallest);
    List<Judged> judged = forEachTarget(i -> judge.target(targets.get(i), fits.get(i)));
    Observation observation =
        present(fits).stream()
            .findFirst()
            .map(fit -> fit.direct() ? Observation.DIRECT : Observation.READS)
            .orElse(settings.observation());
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

  /** One observation serves the whole library. */
  private List<Optional<HistogramFit>> fitUnderChosenObservation() {
    if (settings.observation() == Observation.DIRECT) {
      return fitAsStrands();
    }
    List<Optional<HistogramFit>> asReads =
        fitEach((target, sizes) -> HistogramFit.ofReads(sizes, smallest, classes, healthy));
    if (settings.observation() == Observation.AUTO
        && ObservationChoice.couldBeDirect(library.pooledSizes(), classes)) {
      List<Optional<HistogramFit>> asStrands = fitAsStrands();
      if (ObservationChoice.directIsClearlyBetter(present(asReads), present(asStrands))) {
        return asStrands;
      }
    }
    return asReads;
  }

  private List<Optional<HistogramFit>> fitAsStrands() {
    return fitEach(
        (target, sizes) ->
            HistogramFit.ofStrands(sizes, smallest, classes, healthy, target.umiCrowding()));
  }

  private List<Optional<HistogramFit>> fitEach(
      BiFunction<Target, FamilySizes, HistogramFit> fitter) {
    return forEachTarget(
        i ->
            Optional.of(targets.get(i).sizes().atLeast(smallest))
                .filter(sizes -> sizes.families() >= Obstacles.LEAST_FAMILIES)
                .map(sizes -> fitter.apply(targets.get(i), sizes)));
  }

  private <T> List<T> forEachTarget(IntFunction<T> job) {
    return pool.submit(() -> IntStream.range(0, targets.size()).parallel().mapToObj(job).toList())
        .join();
  }

  private static List<HistogramFit> present(List<Optional<HistogramFit>> fits) {
    return fits.stream().flatMap(Optional::stream).toList();
  }
}
