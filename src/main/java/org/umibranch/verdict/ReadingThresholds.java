package org.umibranch.verdict;

/**
 * Where a sign of misread input becomes a finding. The share of off-target reads is an option.
 *
 * @param unusable the share of the templates with an unusable fate
 * @param constantUmi the share of the reads whose UMI is constant
 * @param shiftedUmis the share of the largest UMIs that also occur shifted
 * @param randomBases a UMI with no more than these may be a part of one
 * @param randomBasesBesideConstantEnd the same for a UMI that starts or ends with constant bases
 * @param clashes the share of the molecules that such a UMI must lose to matter
 * @param sharedUmis the share of the reads in regions that share UMIs, past which nothing is judged
 * @param fewMolecules no more families than this, with most of the reads, are a few molecules
 */
record ReadingThresholds(
    double unusable,
    double constantUmi,
    double shiftedUmis,
    int randomBases,
    int randomBasesBesideConstantEnd,
    double clashes,
    double sharedUmis,
    int fewMolecules) {
  static final ReadingThresholds DEFAULT =
      new ReadingThresholds(0.25, 0.3, 0.3, 8, 10, 0.15, 0.25, 20);
}
