package org.umibranch.molecules;

import org.umibranch.constants.Prior;
import org.umibranch.constants.Priors;

/**
 * A target's consensus families at some depth and cutoff, by where they come from.
 *
 * @param clustersKept the share of all transferred clusters that are among them
 * @param firstTaggings the late UMIs among them that are no copies of clusters
 */
public record ConsensusCounts(double families, double clustersKept, double firstTaggings) {
  /**
   * The share of a fit's late UMIs that are first taggings. Copies with an error in the UMI grow as
   * the product does, by 1 + e a cycle; first taggings grow more slowly.
   */
  public static double taggedShare(double growth, double efficiency, Priors priors) {
    double ofErrors = 1 + efficiency;
    double share = (ofErrors - growth) / (ofErrors - priors.of(Prior.MOST_TAGGING_GROWTH));
    return Math.max(0, Math.min(1, share));
  }

  /** The same families if only this share of the first taggings are such, and the rest copies. */
  public ConsensusCounts withTaggings(double share) {
    return new ConsensusCounts(families, clustersKept, share * firstTaggings);
  }
}
