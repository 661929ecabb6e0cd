package org.umibranch.fit;

import java.util.List;
import java.util.Optional;

/**
 * How many input molecules stand behind a target's reads, or a library's. A figure that the data
 * cannot tell is NaN.
 *
 * @param consensusFamilies the families with at least the consensus cutoff's reads
 * @param count the input copies with at least one of those families; it may have bounds and no
 *     estimate
 * @param detectionLimit the allele fraction at which, with 95% chance, at least one of the fewest
 *     molecules in the interval is mutant; for a library, the median target's
 * @param saturation by rising reads
 * @param cutoffs by rising cutoff
 * @param callingLimit the allele fraction that, with 95% chance and as few molecules, gives the
 *     mutant families that a call needs; for a library, the median target's
 */
public record Molecules(
    long consensusFamilies,
    Interval count,
    double detectionLimit,
    List<AtReads> saturation,
    List<AtCutoff> cutoffs,
    Basis basis,
    double callingLimit) {
  /** For a region that is not judged. */
  public static final Molecules UNKNOWN =
      new Molecules(0, Interval.UNKNOWN, Double.NaN, List.of(), List.of());

  /** What the same library would show with {@code factor} times the reads. */
  public record AtReads(
      double factor,
      double reads,
      double families,
      double consensusFamilies,
      double consensusClusters,
      double molecules,
      double moleculesLow,
      double moleculesHigh,
      double detectionLimit,
      double callingLimit) {
    /** A row with no calling limit. */
    public AtReads(
        double factor,
        double reads,
        double families,
        double consensusFamilies,
        double consensusClusters,
        double molecules,
        double moleculesLow,
        double moleculesHigh,
        double detectionLimit) {
      this(
          factor,
          reads,
          families,
          consensusFamilies,
          consensusClusters,
          molecules,
          moleculesLow,
          moleculesHigh,
          detectionLimit,
          Double.NaN);
    }

    /** A row whose molecules have no interval. */
    public AtReads(
        double factor,
        double reads,
        double families,
        double consensusFamilies,
        double consensusClusters,
        double molecules) {
      this(
          factor,
          reads,
          families,
          consensusFamilies,
          consensusClusters,
          molecules,
          Double.NaN,
          Double.NaN,
          Double.NaN);
    }

    /** The same families, with the clusters and molecules among them. */
    public AtReads with(double clusters, double count) {
      return new AtReads(factor, reads, families, consensusFamilies, clusters, count);
    }

    public Interval count() {
      return new Interval(molecules, moleculesLow, moleculesHigh);
    }
  }

  /**
   * What another consensus cutoff would keep.
   *
   * @param clusterShare the share of the families that are clusters
   * @param clustersKept the share of all transferred clusters that reach the cutoff
   */
  public record AtCutoff(
      int cutoff,
      long families,
      double clusterShare,
      double clustersKept,
      double molecules,
      double moleculesLow,
      double moleculesHigh,
      double detectionLimit,
      double callingLimit) {
    /** A row with no calling limit. */
    public AtCutoff(
        int cutoff,
        long families,
        double clusterShare,
        double clustersKept,
        double molecules,
        double moleculesLow,
        double moleculesHigh,
        double detectionLimit) {
      this(
          cutoff,
          families,
          clusterShare,
          clustersKept,
          molecules,
          moleculesLow,
          moleculesHigh,
          detectionLimit,
          Double.NaN);
    }

    /** A row whose molecules have no interval. */
    public AtCutoff(
        int cutoff, long families, double clusterShare, double clustersKept, double molecules) {
      this(
          cutoff,
          families,
          clusterShare,
          clustersKept,
          molecules,
          Double.NaN,
          Double.NaN,
          Double.NaN);
    }

    public Interval count() {
      return new Interval(molecules, moleculesLow, moleculesHigh);
    }
  }

  /**
   * What one target's count rests on, and a plan can start from.
   *
   * @param transferredClusters with those that got no read
   * @param clustersKept the share of them that are consensus families
   * @param firstTaggings the consensus families that are taken for first taggings
   * @param lateGrowth how many times the late UMIs of one adapter cycle the next one makes
   */
  public record Basis(
      double transferredClusters, double clustersKept, double firstTaggings, double lateGrowth) {
    public static final Basis UNKNOWN = new Basis(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }

  public Molecules {
    saturation = List.copyOf(saturation);
    cutoffs = List.copyOf(cutoffs);
  }

  /** Molecules with no calling limit. */
  public Molecules(
      long consensusFamilies,
      Interval count,
      double detectionLimit,
      List<AtReads> saturation,
      List<AtCutoff> cutoffs,
      Basis basis) {
    this(consensusFamilies, count, detectionLimit, saturation, cutoffs, basis, Double.NaN);
  }

  /** Molecules that are not one target's count. */
  public Molecules(
      long consensusFamilies,
      Interval count,
      double detectionLimit,
      List<AtReads> saturation,
      List<AtCutoff> cutoffs) {
    this(consensusFamilies, count, detectionLimit, saturation, cutoffs, Basis.UNKNOWN);
  }

  /** The estimate, or failing that the most that there can be. */
  public double estimateOrMost() {
    return Double.isNaN(count.estimate()) ? count.high() : count.estimate();
  }

  public Optional<AtReads> atReadsTimes(double factor) {
    return saturation.stream().filter(row -> row.factor() == factor).findFirst();
  }
}
