package org.umibranch.molecules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.FittedCurve.Point;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;
import org.umibranch.fit.Molecules.AtCutoff;
import org.umibranch.fit.Molecules.AtReads;

/** One target's molecules at each depth and cutoff. Every row is worked out in the same way. */
final class TargetMolecules {
  private static final List<Double> READS_FACTORS =
      List.of(0.05, 0.1, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0);
  private static final List<Integer> CUTOFFS = List.of(1, 2, 3, 5, 10, 20, 30);
  private static final double UNKNOWN = Double.NaN;

  private final FamilyOrigins origins;
  private final Function<ConsensusCounts, MoleculeCount> molecules;
  private final double transferred;
  private final double taggedShare;

  private TargetMolecules(
      FamilyOrigins origins,
      Function<ConsensusCounts, MoleculeCount> molecules,
      double transferred,
      double taggedShare) {
    this.origins = origins;
    // The stated cutoff is a row of both tables.
    Map<ConsensusCounts, MoleculeCount> known = new HashMap<>();
    this.molecules = consensus -> known.computeIfAbsent(consensus, molecules);
    this.transferred = transferred;
    this.taggedShare = taggedShare;
  }

  /** The families alone, which say nothing of molecules. */
  static TargetMolecules unbounded(FamilyOrigins origins) {
    return new TargetMolecules(
        origins, consensus -> MoleculeCount.uncounted(Interval.UNKNOWN), UNKNOWN, UNKNOWN);
  }

  /** What holds without a count of clusters: each molecule needs a family, and was put in. */
  static TargetMolecules bounded(FamilyOrigins origins, double most) {
    return new TargetMolecules(
        origins,
        consensus -> {
          double known = consensus.families() == 0 ? 0 : UNKNOWN;
          return MoleculeCount.uncounted(
              new Interval(known, known, Math.min(most, consensus.families())));
        },
        UNKNOWN,
        UNKNOWN);
  }

  /** Takes the share of the late UMIs that are first taggings. */
  static TargetMolecules counted(FamilyOrigins origins, RateWeighing weighing, double taggedShare) {
    return new TargetMolecules(
        origins,
        consensus ->
            // Families that were read come from at least one molecule.
            weighing.count(draw -> consensus).atLeast(Math.min(1, consensus.families())),
        origins.transferredClusters(),
        taggedShare);
  }

  /**
   * The figures at the stated cutoff, with both tables.
   *
   * @param clusters all transferred ones, as the weighing took them; NaN if there was none
   */
  Molecules at(FitSettings settings, int smallestKnown, double clusters, double lateGrowth) {
    int cutoff = settings.consensusCutoff();
    int needed = settings.minMutantFamilies();
    AtCutoff stated = atCutoff(cutoff, needed);
    return new Molecules(
        stated.families(),
        stated.count(),
        stated.detectionLimit(),
        READS_FACTORS.stream().map(factor -> atReads(cutoff, factor, needed)).toList(),
        Stream.concat(CUTOFFS.stream().filter(least -> least >= smallestKnown), Stream.of(cutoff))
            .distinct()
            .sorted()
            .map(least -> atCutoff(least, needed))
            .toList(),
        new Molecules.Basis(
            clusters,
            stated.clustersKept(),
            taggedShare * origins.atLeast(cutoff, 1).lateUmis(),
            lateGrowth),
        stated.callingLimit());
  }

  private AtReads atReads(int cutoff, double factor, int mutantFamilies) {
    Point families = origins.atLeast(cutoff, factor);
    double total = factor == 1 ? (double) origins.sizes().countOfAtLeast(cutoff) : families.total();
    MoleculeCount found =
        Double.isNaN(total)
            ? MoleculeCount.uncounted(Interval.UNKNOWN)
            : molecules.apply(consensus(total, families));
    Interval count = found.molecules();
    return new AtReads(
        factor,
        factor * (double) origins.sizes().reads(),
        origins.atLeast(1, factor).total(),
        total,
        Double.isNaN(transferred) ? count.estimate() : families.clusters(),
        count.estimate(),
        count.low(),
        count.high(),
        DetectionLimit.of(count.low()),
        MoleculeCount.callingLimit(found.reach(mutantFamilies)));
  }

  private AtCutoff atCutoff(int cutoff, int mutantFamilies) {
    Point families = origins.atLeast(cutoff, 1);
    long observed = origins.sizes().countOfAtLeast(cutoff);
    ConsensusCounts consensus = consensus((double) observed, families);
    MoleculeCount found = molecules.apply(consensus);
    Interval count = found.molecules();
    return new AtCutoff(
        cutoff,
        observed,
        Double.isNaN(transferred) ? UNKNOWN : families.clusters() / families.total(),
        consensus.clustersKept(),
        count.estimate(),
        count.low(),
        count.high(),
        DetectionLimit.of(count.low()),
        MoleculeCount.callingLimit(found.reach(mutantFamilies)));
  }

  private ConsensusCounts consensus(double total, Point families) {
    double kept = transferred == 0 ? 0 : Math.min(1, families.clusters() / transferred);
    return new ConsensusCounts(total, kept, taggedShare * families.lateUmis());
  }
}
