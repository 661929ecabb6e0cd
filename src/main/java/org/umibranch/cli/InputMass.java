package org.umibranch.cli;

import picocli.CommandLine.Option;

/** Turns {@code --input-ng} into copies. */
final class InputMass {
  /** A haploid human genome weighs 3.3 pg. */
  private static final double HUMAN_COPIES_PER_NG = 303;

  @Option(
      names = "--copies-per-ng",
      paramLabel = "N",
      description = "Copies of each target in one ng of the input. Default: 303, as in human DNA.")
  private double copiesPerNg = HUMAN_COPIES_PER_NG;

  double copiesPerNg() {
    if (!(copiesPerNg > 0 && Double.isFinite(copiesPerNg))) {
      throw new IllegalArgumentException("--copies-per-ng must be above 0, not " + copiesPerNg);
    }
    return copiesPerNg;
  }

  double copies(double nanograms) {
    double copies = nanograms * copiesPerNg();
    if (!(copies >= 1 && copies <= 1e15)) {
      throw new IllegalArgumentException(
          "--input-ng "
              + nanograms
              + " at "
              + copiesPerNg
              + " copies per ng must give from 1 to 1e15 copies");
    }
    return copies;
  }
}
