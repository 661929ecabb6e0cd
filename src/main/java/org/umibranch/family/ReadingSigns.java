package org.umibranch.family;

import java.util.List;
import java.util.Optional;

/**
 * What reading found that bears on whether the reads were understood. These are measurements; the
 * verdict decides what they mean.
 *
 * @param umis empty if the input holds no UMI sequences
 * @param twoPartUmis whether the UMIs were joined from parts, as those of two primers are
 * @param targetsGiven whether a file named the targets, rather than the reads
 * @param sizesDoubled whether nearly all families have an even number of reads
 * @param sharedUmis regions that hold the same families, the largest first
 * @param pooledLibraries parts of the input that are different libraries; empty if it is one
 * @param familyNamesClash whether files use one name for families of unrelated sizes
 * @param lowMapq the largest loss first
 * @param assumptions what the figures rest on but the input does not show, in whole sentences
 */
public record ReadingSigns(
    Optional<UmiSigns> umis,
    boolean twoPartUmis,
    boolean targetsGiven,
    boolean sizesDoubled,
    List<SharedUmis> sharedUmis,
    List<String> pooledLibraries,
    boolean familyNamesClash,
    List<LowMapq> lowMapq,
    List<String> assumptions) {

  /** The names of the regions of each {@link Artefact}. */
  public static final String PRIMER_DIMERS = "primer dimers";

  public static final String ADAPTER_DIMERS = "adapter dimers";
  public static final String POLY_G_READS = "poly-G reads";
  public static final String SCATTERED_READS = "scattered reads";

  /**
   * A target, or a place like one, that lost most of its reads for their mapping quality.
   *
   * @param kept its reads that passed
   */
  public record LowMapq(String place, long dropped, long kept) {}

  /**
   * Two regions with far more UMIs in common than chance allows.
   *
   * @param share of the smaller one's reads, beyond chance, whose UMI the larger one has too
   * @param reads of both together
   */
  public record SharedUmis(String larger, String smaller, double share, long reads) {}

  public ReadingSigns {
    sharedUmis = List.copyOf(sharedUmis);
    pooledLibraries = List.copyOf(pooledLibraries);
    lowMapq = List.copyOf(lowMapq);
    assumptions = List.copyOf(assumptions);
  }

  /** Signs with no loss for mapping quality and no assumption. */
  public ReadingSigns(
      Optional<UmiSigns> umis,
      boolean twoPartUmis,
      boolean targetsGiven,
      boolean sizesDoubled,
      List<SharedUmis> sharedUmis,
      List<String> pooledLibraries,
      boolean familyNamesClash) {
    this(
        umis,
        twoPartUmis,
        targetsGiven,
        sizesDoubled,
        sharedUmis,
        pooledLibraries,
        familyNamesClash,
        List.of(),
        List.of());
  }

  /** Of families that another tool has finished, which show none of these signs. */
  public static ReadingSigns ofFinishedFamilies(boolean targetsGiven) {
    return ofFinishedFamilies(targetsGiven, false, List.of());
  }

  /** The same, where the UMIs' parts are known or something was assumed. */
  public static ReadingSigns ofFinishedFamilies(
      boolean targetsGiven, boolean twoPartUmis, List<String> assumptions) {
    return new ReadingSigns(
        Optional.empty(),
        twoPartUmis,
        targetsGiven,
        false,
        List.of(),
        List.of(),
        false,
        List.of(),
        assumptions);
  }
}
