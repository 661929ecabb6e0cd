package org.umibranch.molecules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.estimate.Estimate;
import org.umibranch.estimate.LibraryEstimate;
import org.umibranch.estimate.Outcome;
import org.umibranch.estimate.Outcome.Recovered;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Reason;
import org.umibranch.molecules.LibraryMolecules.Part;

/** Gives a judged library and its targets their molecules, as far as the verdict allows. */
public final class MoleculeCounter {
  /** The factor by which a stated input may be off, either way, with 95% chance. */
  public static final double INPUT_SLACK =
      Math.exp(MoleculePosterior.Z * MoleculePosterior.INPUT_ERROR);

  /** The step from clusters to molecules rests on the stated protocol, which these contradict. */
  private static final Set<Reason> OTHER_PROTOCOL =
      Set.of(
          Reason.TOO_MANY_LARGE_CLUSTERS,
          Reason.TOO_FEW_LARGE_CLUSTERS,
          Reason.BOTH_PRIMERS_NOT_STATED);

  /** With these, a molecule may have fewer clusters than healthy rates would give it. */
  private static final Set<Reason> WEAK_BARCODING =
      Set.of(Reason.TRANSFER_NOT_STATED, Reason.YIELD_TOO_LOW);

  private final LibraryEstimate estimate;
  private final LibraryAssessment judged;
  private final boolean misread;
  private final FitSettings settings;
  private final RateGrid grid;

  private MoleculeCounter(LibraryEstimate estimate, LibraryAssessment judged, boolean misread) {
    this.estimate = estimate;
    this.judged = judged;
    this.misread = misread;
    settings = judged.settings();
    grid = RateGrid.of(settings);
  }

  /**
   * The result is the same on any number of threads.
   *
   * @param misread whether the reads were misunderstood, so that not even a bound holds
   */
  public static LibraryAssessment count(
      LibraryEstimate estimate, LibraryAssessment judged, boolean misread, int threads) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(new MoleculeCounter(estimate, judged, misread)::library).join();
    } finally {
      pool.shutdownNow();
    }
  }

  private LibraryAssessment library() {
    // A library that is not split up is its own only target.
    boolean split = !judged.targets().isEmpty();
    List<Assessment> targets = split ? judged.targets() : List.of(judged.whole());
    List<Part> parts =
        IntStream.range(0, targets.size())
            .parallel()
            .mapToObj(
                i -> part(split ? estimate.targets().get(i) : estimate.whole(), targets.get(i)))
            .toList();
    List<Assessment> counted = new ArrayList<>();
    for (Assessment target : judged.targets()) {
      counted.add(target.with(parts.get(counted.size()).molecules()));
    }
    Molecules whole = parts.size() == 1 ? parts.get(0).molecules() : LibraryMolecules.of(parts);
    return judged.with(judged.whole().with(whole), counted);
  }

  private Part part(Estimate target, Assessment verdict) {
    FamilySizes sizes = target.target().sizes();
    TargetMolecules molecules = new TargetMolecules(settings, sizes, smallestPresent(sizes));
    Optional<Coverage> fitted = target.model().map(Coverage.Sampled::new);
    if (misread || clashing(target)) {
      return new Part(molecules.unbounded(), 0);
    }
    if (target.outcome() instanceof Recovered found && !found(OTHER_PROTOCOL, verdict)) {
      Coverage coverage = fitted.orElseGet(() -> direct(sizes));
      CountedClusters clusters =
          new CountedClusters(
              coverage,
              found.figures().clusters(),
              found.shares().multiStrandShare(),
              found(WEAK_BARCODING, verdict));
      return new Part(molecules.counted(clusters, grid), coverage.clusters());
    }
    boolean explained = !(target.outcome() instanceof Outcome.Unexplained);
    return new Part(molecules.bounded(fitted.filter(model -> explained)), 0);
  }

  /** With the UMIs used up, there can be more molecules than families. */
  private static boolean clashing(Estimate target) {
    return target.outcome() instanceof Outcome.NoData missing
        && missing.lack() == Outcome.Lack.UMI_SPACE;
  }

  /** A filter upstream has removed all smaller families; a stated least size only hid them. */
  private int smallestPresent(FamilySizes sizes) {
    return (int) Math.min(estimate.smallest(), sizes.rows() == 0 ? 1 : sizes.sizeAt(0));
  }

  private Coverage direct(FamilySizes sizes) {
    double[] bySize = new double[settings.barcoding().largestCluster()];
    Arrays.setAll(bySize, i -> (double) sizes.countOf(i + 1L));
    return new Coverage.Direct(bySize, 1);
  }

  /** What is wrong with the whole library is wrong at each target, even where it does not show. */
  private boolean found(Set<Reason> reasons, Assessment target) {
    return Stream.concat(target.findings().stream(), judged.whole().findings().stream())
        .map(Finding::reason)
        .anyMatch(reasons::contains);
  }
}
