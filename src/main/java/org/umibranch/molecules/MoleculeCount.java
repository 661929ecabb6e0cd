package org.umibranch.molecules;

import org.umibranch.fit.Interval;

/**
 * A target's molecules, with the law of a copy's families at both ends of their interval.
 *
 * @param fewestCopies the input copies behind the low end; with attached UMIs, two molecules may be
 *     one copy
 */
public record MoleculeCount(
    Interval molecules, double fewestCopies, FamilyLaw atFewest, FamilyLaw atMost) {
  /** Bounds, or nothing at all. */
  static MoleculeCount uncounted(Interval bounds) {
    return new MoleculeCount(bounds, 0, FamilyLaw.single(), FamilyLaw.single());
  }

  MoleculeCount atLeast(double fewest) {
    Interval raised =
        new Interval(
            Math.max(fewest, molecules.estimate()),
            Math.max(fewest, molecules.low()),
            Math.max(fewest, molecules.high()));
    return new MoleculeCount(raised, fewestCopies, atFewest, atMost);
  }

  /**
   * The reciprocal of the calling limit, which unlike the limit is proportional to the copies.
   *
   * @param families the mutant consensus families that a call needs
   */
  public double reach(long families) {
    return fewestCopies > 0 ? fewestCopies / atFewest.clumpsFor(families) : 0;
  }

  /** The allele fraction that such a reach stands for; NaN if no fraction is enough. */
  public static double callingLimit(double reach) {
    return reach >= 1 ? 1 / reach : Double.NaN;
  }
}
