package org.umibranch.molecules;

import java.util.OptionalDouble;

/**
 * What a report keeps of one target's count, from which its rates can be weighed again.
 *
 * @param clusters unknown if the target has no count of molecules
 * @param consensus NaN where a report of an earlier release does not say
 */
public record CountBasis(
    CountedClusters clusters,
    ConsensusCounts consensus,
    OptionalDouble statedInput,
    Premises premises) {
  public boolean counted() {
    return clusters.transferred().estimate() > 0;
  }

  /** The weighing that {@code qc} made, if this is its grid. */
  public RateWeighing weighing(RateGrid grid) {
    return RateWeighing.of(grid, clusters, statedInput, premises);
  }
}
