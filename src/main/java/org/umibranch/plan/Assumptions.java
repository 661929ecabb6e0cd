package org.umibranch.plan;

/**
 * What all rows of a plan share.
 *
 * @param umiLength the random bases of a family's UMI, or of its pair of UMIs
 * @param adapterStage the median target's
 */
public record Assumptions(
    int targets,
    int consensusCutoff,
    int minMutantFamilies,
    int umiLength,
    PlannedPanel panel,
    AdapterStage adapterStage) {
  /** Two real random bases agree more often than 1/4: twelve act like 7.5 million UMIs. */
  private static final double BASES_AGREE = Math.pow(7.5e6, -1.0 / 12);

  /** Correction joins neighbours if one has twice the other's reads, as in a third of the pairs. */
  private static final double NEIGHBOURS_JOINED = 1.0 / 3;

  public Assumptions {
    if (targets < 1 || targets > 1_000_000) {
      throw new IllegalArgumentException("--targets must be from 1 to 1000000, not " + targets);
    }
    if (umiLength < 1 || umiLength > 64) {
      throw new IllegalArgumentException("--umi-length must be from 1 to 64, not " + umiLength);
    }
  }

  /** The chance that two given clusters of a target end in one family. */
  double clashChance() {
    double neighbours = umiLength * (1 - BASES_AGREE) / BASES_AGREE;
    return Math.pow(BASES_AGREE, umiLength) * (1 + NEIGHBOURS_JOINED * neighbours);
  }
}
