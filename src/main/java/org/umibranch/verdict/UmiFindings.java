package org.umibranch.verdict;

import java.util.Optional;
import java.util.regex.Pattern;
import org.umibranch.family.Library;
import org.umibranch.family.UmiSigns;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Findings on whether what was read as the UMI is one, and all of it. */
final class UmiFindings {
  private static final ReadingThresholds LIMITS = ReadingThresholds.DEFAULT;
  private static final String OTHER_SOURCES = "--umi-regex, --umi-tag or --umi-separator";

  /** Above this share of constant UMIs, none of the reads can have had a real one. */
  private static final double MOST_READS = 0.75;

  private static final Pattern CONSTANT_END = Pattern.compile("[ACGT]{2}.*|.*[ACGT]{2}");

  private UmiFindings() {}

  /** The most basic fault only, since the others follow from it. */
  static Optional<Finding> of(UmiSigns umis, Library library) {
    return constant(umis).or(() -> shifted(umis)).or(() -> partial(umis, library));
  }

  private static Optional<Finding> constant(UmiSigns umis) {
    if (umis.constantShare() <= LIMITS.constantUmi()) {
      return Optional.empty();
    }
    String cure;
    if (umis.constantShare() <= MOST_READS) {
      cure =
          "The UMI may be on read 1 in some pairs and on read 2 in others; if so, orient the pairs"
              + " by their primer, so that --read-structure fits all.";
    } else if (umis.inBases()) {
      cure =
          "If the UMI was already moved into the read name, add --read-structure +T; if it is on"
              + " the other mate or in a file of its own, give a --read-structure for each file.";
    } else {
      cure = "Say where the real UMI is with " + OTHER_SOURCES + ".";
    }
    return Optional.of(
        new Finding(
            Verdict.INCONCLUSIVE,
            Reason.CONSTANT_UMI,
            "In "
                + Figures.roughPercent(umis.constantShare())
                + " of the reads the UMI is a constant sequence, such as "
                + umis.constantExample()
                + ". "
                + cure));
  }

  private static Optional<Finding> shifted(UmiSigns umis) {
    if (umis.shiftedShare() <= LIMITS.shiftedUmis()) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            Verdict.INCONCLUSIVE,
            Reason.SHIFTED_UMIS,
            "The reads are shifted against the read structure: of the largest UMIs, such as "
                + umis.example()
                + ", "
                + Figures.roughPercent(umis.shiftedShare())
                + " also occur moved by a few bases. No fixed --read-structure fits such reads."));
  }

  private static Optional<Finding> partial(UmiSigns umis, Library library) {
    boolean constantEnd = CONSTANT_END.matcher(umis.pattern()).matches();
    // Correction chains a full space into a family or two, which hides the clashes.
    double clashes =
        Math.max(crowding(library), Math.min(1, umis.distinct() / Math.pow(4, umis.randomBases())));
    if (umis.randomBases()
            > (constantEnd ? LIMITS.randomBasesBesideConstantEnd() : LIMITS.randomBases())
        || clashes <= LIMITS.clashes()) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            Verdict.WARN,
            Reason.UMI_SPACE_FILLING,
            "The UMIs, such as "
                + umis.example()
                + ", have only "
                + Figures.count(umis.randomBases(), "random base", "random bases")
                + (constantEnd ? " (" + umis.pattern() + ")" : "")
                + ", too few to keep the families apart. If that is only a part of the UMI, or lies"
                + " beside it, give all of it with "
                + (umis.inBases() ? "--read-structure" : OTHER_SOURCES)
                + "."));
  }

  /** The targets' mean, by their reads. */
  private static double crowding(Library library) {
    double reads = (double) library.pooledSizes().reads();
    return library.onTargets().stream()
        .filter(target -> Double.isFinite(target.umiCrowding()))
        .mapToDouble(target -> target.umiCrowding() * target.sizes().reads() / reads)
        .sum();
  }
}
