package org.umibranch.checks;

import java.util.Optional;
import java.util.regex.Pattern;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.family.UmiSigns;
import org.umibranch.fit.Finding;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Findings on whether what was read as the UMI is one, and all of it. */
final class UmiFindings {

  private static final String OTHER_SOURCES = "--umi-regex, --umi-tag or --umi-separator";

  private static final Pattern CONSTANT_END = Pattern.compile("[ACGT]{2}.*|.*[ACGT]{2}");

  private UmiFindings() {}

  /** The most basic fault only, since the others follow from it. */
  static Optional<Finding> of(UmiSigns umis, Library library) {
    return constant(umis)
        .or(() -> shifted(umis))
        .or(() -> cutShort(umis))
        .or(() -> listed(umis, library))
        .or(() -> partial(umis, library))
        .or(() -> fewMolecules(library.pooledSizes()));
  }

  private static Optional<Finding> constant(UmiSigns umis) {
    if (umis.constantShare() <= ReadingLimit.MOST_CONSTANT.value()) {
      return Optional.empty();
    }
    String cure;
    if (umis.constantShare() <= ReadingLimit.NEARLY_ALL_READS.value()) {
      cure =
          "The UMI may be on read 1 in some pairs and on read 2 in others; if so, orient the pairs"
              + " by their primer, so that --read-structure fits all. If those reads are dimers of"
              + " an unusual adapter, remove them.";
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
    if (umis.shiftedShare() <= ReadingLimit.MOST_SHIFTED.value()) {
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

  /** A start of the pattern that holds its first two runs of constant bases is no chance. */
  private static Optional<Finding> cutShort(UmiSigns umis) {
    String pattern = umis.pattern();
    if (!umis.inBases()
        || !pattern.contains("AAANNA")
        || pattern.equals(UmiSigns.STRUCTURED)
        || !UmiSigns.STRUCTURED.startsWith(pattern)) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            Verdict.WARN,
            Reason.UMI_CUT_SHORT,
            "The UMIs, such as "
                + umis.example()
                + ", have the constant bases of a structured UMI, but only "
                + pattern.length()
                + " of its "
                + UmiSigns.STRUCTURED.length()
                + " bases were read. --protocol simsen-structured would fit."));
  }

  private static Optional<Finding> listed(UmiSigns umis, Library library) {
    if (umis.listed().isEmpty()) {
      return Optional.empty();
    }
    double listed = umis.listed().getAsDouble();
    // A single list shows only once it is used up, when its clashes cannot be measured.
    boolean usedUp =
        library.onTargets().stream()
            .anyMatch(target -> !target.unsplit() && target.sizes().families() >= listed);
    if (!usedUp && crowding(library) <= ReadingLimit.MISREAD_CLASHES.value()) {
      return Optional.empty();
    }
    return spaceFilling(
        umis,
        "come from a fixed list of about "
            + Figures.twoDigits(listed)
            + ", too few to keep the families apart. Such UMIs are meant for molecules that"
            + " also differ in where they start; if these do, give --group-by position.");
  }

  /** Not a misreading, but what a constant UMI is most easily confused with. */
  private static Optional<Finding> fewMolecules(FamilySizes sizes) {
    long families = 0;
    long reads = 0;
    for (int row = sizes.rows() - 1;
        row >= 0
            && sizes.sizeAt(row) >= ReadingLimit.CONSTANT_READS.asInt()
            && reads < ReadingLimit.NEARLY_ALL_READS.value() * sizes.reads();
        row--) {
      families += sizes.countAt(row);
      reads += sizes.countAt(row) * sizes.sizeAt(row);
    }
    boolean besideMany =
        sizes.atLeast(ReadingLimit.FAMILY_READS.asInt()).families()
            >= families + ReadingLimit.MANY_FAMILIES.asInt();
    if (families == 0
        || families > ReadingLimit.FEW_MOLECULES.asInt()
        || reads < ReadingLimit.NEARLY_ALL_READS.value() * sizes.reads()
        || besideMany) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding(
            Verdict.INCONCLUSIVE,
            Reason.TOO_FEW_FAMILIES,
            "The library holds only a few molecules: "
                + Figures.count(families, "family has", "families have")
                + " "
                + Figures.roughPercent((double) reads / sizes.reads())
                + " of the reads at the targets. More reads would not help."));
  }

  private static Optional<Finding> partial(UmiSigns umis, Library library) {
    boolean constantEnd = CONSTANT_END.matcher(umis.pattern()).matches();
    // Correction chains a full space into a family or two, which hides the clashes.
    double clashes =
        Math.max(crowding(library), Math.min(1, umis.distinct() / Math.pow(4, umis.randomBases())));
    if (umis.randomBases()
            > (constantEnd
                ? ReadingLimit.FEW_BESIDE_CONSTANT_END.asInt()
                : ReadingLimit.FEW_RANDOM_BASES.asInt())
        || clashes <= ReadingLimit.MISREAD_CLASHES.value()) {
      return Optional.empty();
    }
    return spaceFilling(
        umis,
        "have only "
            + Figures.count(umis.randomBases(), "random base", "random bases")
            + (constantEnd ? " (" + umis.pattern() + ")" : "")
            + ", too few to keep the families apart. If that is only a part of the UMI, or lies"
            + " beside it, give all of it with "
            + (umis.inBases() ? "--read-structure" : OTHER_SOURCES)
            + ".");
  }

  private static Optional<Finding> spaceFilling(UmiSigns umis, String rest) {
    return Optional.of(
        new Finding(
            Verdict.WARN,
            Reason.UMI_SPACE_FILLING,
            "The UMIs, such as " + umis.example() + ", " + rest));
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
