package org.umibranch.simulate;

import org.umibranch.family.FamilySizes;

/**
 * Where a target's families came from, before UMIs collide or are misread.
 *
 * @param clusters the families that are clusters, rather than late or error UMIs
 * @param largestOfEachMolecule of those and of the first taggings, the one with the most reads from
 *     each molecule
 */
public record Origins(FamilySizes clusters, FamilySizes largestOfEachMolecule) {
  /** The molecules with at least one such family of this many reads or more. */
  public long molecules(int cutoff) {
    return largestOfEachMolecule.atLeast(cutoff).families();
  }
}
