package org.umibranch.estimate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.umibranch.constants.FitLimit;
import org.umibranch.constants.Priors;
import org.umibranch.estimate.clusters.ClusterClasses;
import org.umibranch.estimate.clusters.HealthyRates;
import org.umibranch.estimate.histogram.FilteredSizes;
import org.umibranch.estimate.histogram.HistogramFit;
import org.umibranch.estimate.protocols.Protocols;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.family.UmiClashes;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Observation;
import org.umibranch.parallel.ParallelJobs;

/** Fits a library's targets and pools them. The result is the same on any number of threads. */
public final class Estimator {

  private final Library library;
  private final FitSettings settings;
  private final Priors priors;
  private final ParallelJobs jobs;
  private final List<Target> targets;
  private final ClusterClasses classes;
  private final HealthyRates healthy;
  private final int statedSmallest;
  private final int smallest;

  private Estimator(Library library, FitSettings settings, Priors priors, ParallelJobs jobs) {
    this.library = library;
    this.settings = settings;
    this.priors = priors;
    this.jobs = jobs;
    targets = library.onTargets();
    classes = new ClusterClasses(settings.barcoding(), settings.transfer());
    healthy = HealthyRates.of(settings);
    statedSmallest = Math.max(library.smallestKnownSize(), settings.minFamilySize().orElse(1));
    smallest = FilteredSizes.firstComplete(library.pooledSizes(), statedSmallest);
  }

  public static LibraryEstimate estimate(
      Library library, FitSettings settings, Priors priors, int threads) {
    try (ParallelJobs jobs = new ParallelJobs(threads)) {
      return new Estimator(library, settings, priors, jobs).estimate();
    }
  }

  private LibraryEstimate estimate() {
    boolean direct = directlyObserved();
    Protocols protocols = protocols(direct);
    TargetEstimator estimator =
        new TargetEstimator(settings, classes, healthy, direct, smallest, priors);
    List<Optional<HistogramFit>> fits =
        forEachTarget(i -> fit(targets.get(i).sizes(), targets.get(i).clashes(), protocols));
    List<TargetEstimate> estimates =
        forEachTarget(
            i ->
                estimator.of(
                    targets.get(i),
                    fits.get(i),
                    () -> withSmallFamilies(targets.get(i), protocols)));
    Observation observation = settings.observation();
    if (fits.stream().anyMatch(Optional::isPresent)) {
      observation = direct ? Observation.DIRECT : Observation.READS;
    }
    double least = WeakTargets.below(targets);
    Set<String> weak =
        targets.stream()
            .filter(target -> (double) target.sizes().families() < least)
            .map(Target::name)
            .collect(Collectors.toSet());
    PanelEstimator panel = new PanelEstimator(estimator, estimates, fits, weak);
    return new LibraryEstimate(
        library,
        settings,
        priors,
        observation,
        statedSmallest,
        smallest,
        panel.whole(library.pooledSizes()),
        estimates,
        weak,
        panel.outlying());
  }

  /**
   * Whether each read is one strand; one answer serves the whole library. Shallow sampling mimics
   * 2^-m, so direct observation must fit clearly better than reads do at any depth. The choice
   * rests on the sizes before UMI correction, whose chance merges blur the largest cluster size.
   */
  private boolean directlyObserved() {
    if (settings.observation() != Observation.AUTO) {
      return settings.observation() == Observation.DIRECT;
    }
    FamilySizes.Builder uncorrected = FamilySizes.builder();
    targets.forEach(target -> uncorrected.addAll(target.uncorrected()));
    if (!ClusterClasses.couldBeClusterSizes(uncorrected.build(), settings.barcoding())) {
      return false;
    }
    Protocols asReads = protocols(false);
    Protocols asStrands = protocols(true);
    List<Double> gains = forEachTarget(i -> gain(targets.get(i), asReads, asStrands));
    return gains.stream().mapToDouble(Double::doubleValue).sum() > FitLimit.DIRECT_GAIN.value();
  }

  private double gain(Target target, Protocols asReads, Protocols asStrands) {
    UmiClashes clashes = target.clashes().uncorrected();
    return fit(target.uncorrected(), clashes, asReads)
        .map(
            reads ->
                reads.deviance()
                    - fit(target.uncorrected(), clashes, asStrands).orElseThrow().deviance()
                    - FitLimit.DIRECT_GAIN_PER_TARGET.value())
        .orElse(0.0);
  }

  private Protocols protocols(boolean direct) {
    return new Protocols(settings.barcoding(), settings.transfer(), healthy, direct);
  }

  /** The fit of all the target's families, if a stated least size has hidden some. */
  private Optional<HistogramFit> withSmallFamilies(Target target, Protocols protocols) {
    FamilySizes sizes = target.sizes();
    return Optional.of(FilteredSizes.smallestPresent(sizes, smallest))
        .filter(present -> present < smallest)
        .map(present -> new HistogramFit(sizes, present, target.clashes(), protocols, priors));
  }

  private Optional<HistogramFit> fit(FamilySizes all, UmiClashes clashes, Protocols protocols) {
    return Optional.of(all.atLeast(smallest))
        .filter(sizes -> (double) sizes.families() >= Math.max(1, FitLimit.LEAST_FAMILIES.value()))
        .map(sizes -> new HistogramFit(sizes, smallest, clashes, protocols, priors));
  }

  private <T> List<T> forEachTarget(IntFunction<T> job) {
    return jobs.map(targets.size(), job::apply);
  }
}
