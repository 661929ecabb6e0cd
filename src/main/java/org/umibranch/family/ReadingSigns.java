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
 */
public record ReadingSigns(
    Optional<UmiSigns> umis,
    boolean twoPartUmis,
    boolean targetsGiven,
    boolean sizesDoubled,
    List<SharedUmis> sharedUmis,
    List<String> pooledLibraries,
    boolean familyNamesClash) {

  /** The names of the off-target regions that are no place. */
  public static final String PRIMER_DIMERS = "primer dimers";

  public static final String POLY_G_READS = "poly-G reads";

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
  }

  /** Of families that another tool has finished, which show none of these signs. */
  public static ReadingSigns ofFinishedFamilies(boolean targetsGiven) {
    return new ReadingSigns(
        Optional.empty(), false, targetsGiven, false, List.of(), List.of(), false);
  }
}
