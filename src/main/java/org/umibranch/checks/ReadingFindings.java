package org.umibranch.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library;
import org.umibranch.family.ReadingSigns;
import org.umibranch.family.ReadingSigns.LowMapq;
import org.umibranch.family.Target;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.text.Figures;

/** Findings on how a library's reads were understood, whatever its clusters are like. */
public final class ReadingFindings {

  private static final int MOST_NAMED = 5;

  private ReadingFindings() {}

  public static List<Finding> of(Library library, FitSettings settings) {
    ReadingSigns signs = library.signs();
    Optional<Finding> misread =
        signs
            .umis()
            .flatMap(umis -> UmiFindings.of(umis, library))
            .or(() -> countedTwice(signs))
            .or(() -> namesClash(signs))
            .or(() -> sharedUmis(library));
    return Stream.of(
            misread,
            pooled(signs),
            unusable(library.fates()),
            lowMapq(signs.lowMapq()),
            offTarget(library, settings.maxOffTarget(), misread),
            noneOnTarget(library))
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * The finding of a target that lost its reads in reading, which is then no fault of the bench.
   */
  public static Optional<Finding> ofTarget(Library library, String target) {
    return lowMapq(
        library.signs().lowMapq().stream().filter(loss -> loss.place().equals(target)).toList());
  }

  /** Whether the families that were counted say nothing of the barcoding, given this finding. */
  public static boolean voidsTheFit(Finding finding) {
    return finding.severity() == Verdict.INCONCLUSIVE
        || finding.reason() == Reason.LIBRARIES_POOLED
        || finding.reason() == Reason.UMI_CUT_SHORT
        || finding.reason() == Reason.UMI_SPACE_FILLING;
  }

  private static Optional<Finding> lowMapq(List<LowMapq> losses) {
    if (losses.isEmpty()) {
      return Optional.empty();
    }
    long dropped = losses.stream().mapToLong(LowMapq::dropped).sum();
    long all = dropped + losses.stream().mapToLong(LowMapq::kept).sum();
    return Optional.of(
        new Finding(
            Verdict.WARN,
            Reason.LOW_MAPPING_QUALITY,
            "At "
                + Figures.names(losses.stream().map(LowMapq::place).toList(), MOST_NAMED)
                + ", "
                + Figures.count(dropped)
                + " of "
                + Figures.count(all)
                + " reads were dropped for their mapping quality. To count them, lower"
                + " --min-mapq."));
  }

  private static Optional<Finding> countedTwice(ReadingSigns signs) {
    return when(
        signs.sizesDoubled(),
        Verdict.INCONCLUSIVE,
        Reason.READS_COUNTED_TWICE,
        "Far too many families have an even number of reads, so each read seems to be there"
            + " twice.");
  }

  private static Optional<Finding> namesClash(ReadingSigns signs) {
    return when(
        signs.familyNamesClash(),
        Verdict.INCONCLUSIVE,
        Reason.FAMILY_NUMBERS_CLASH,
        "Families with the same number have unrelated sizes in the different files, so the files"
            + " seem to have been grouped apart.");
  }

  private static Optional<Finding> pooled(ReadingSigns signs) {
    List<String> parts = signs.pooledLibraries();
    return when(
        !parts.isEmpty(),
        Verdict.WARN,
        Reason.LIBRARIES_POOLED,
        "The reads come from different libraries, which have next to no UMIs in common: "
            + Figures.names(parts, MOST_NAMED)
            + ".");
  }

  private static Optional<Finding> sharedUmis(Library library) {
    List<ReadingSigns.SharedUmis> pairs = library.signs().sharedUmis();
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    ReadingSigns.SharedUmis first = pairs.get(0);
    long reads = pairs.stream().mapToLong(ReadingSigns.SharedUmis::reads).sum();
    return Optional.of(
        new Finding(
            reads > ReadingLimit.MOST_IN_SHARED.value() * library.pooledSizes().reads()
                ? Verdict.INCONCLUSIVE
                : Verdict.WARN,
            Reason.TARGETS_SHARE_UMIS,
            "Beyond chance, "
                + Figures.roughPercent(first.share())
                + " of the reads of "
                + first.smaller()
                + " have a UMI of "
                + first.larger()
                + ", so their families are counted in two parts"
                + (pairs.size() > 1
                    ? ", as are those of "
                        + Figures.count(pairs.size() - 1L, "more pair", "more pairs")
                        + " of regions."
                    : ".")));
  }

  private static Optional<Finding> offTarget(
      Library library, double most, Optional<Finding> misread) {
    double share = library.offTargetShare();
    if (Double.isNaN(share) || share <= most) {
      return Optional.empty();
    }
    boolean explained =
        misread
            .map(Finding::reason)
            .filter(reason -> reason == Reason.CONSTANT_UMI || reason == Reason.TARGETS_SHARE_UMIS)
            .isPresent();
    Target largest =
        library.targets().stream()
            .filter(target -> !target.onTarget())
            .max(Comparator.comparingLong(target -> target.sizes().reads()))
            .orElseThrow();
    return Optional.of(
        new Finding(
            Verdict.WARN,
            Reason.MANY_READS_OFF_TARGET,
            "Of the usable reads, "
                + Figures.roughPercent(share)
                + " were set aside as off-target. The largest such region is '"
                + largest.name()
                + "', with "
                + Figures.count(largest.sizes().reads(), "read", "reads")
                + ". "
                + (explained
                    ? "That is likely to follow from " + misread.get().reason().code() + "."
                    : likelyCause(largest, library.signs().targetsGiven()))
                + " If this is intended, raise --max-off-target."));
  }

  /** More reads would not help, which the fit cannot know. */
  private static Optional<Finding> noneOnTarget(Library library) {
    return when(
        library.offTargetShare() >= 1,
        Verdict.INCONCLUSIVE,
        Reason.NO_READS,
        "No read lies at a target.");
  }

  private static String likelyCause(Target region, boolean targetsGiven) {
    if (region.artefact().isEmpty()) {
      return targetsGiven
          ? "The targets given may lack an amplicon, or be for another panel or genome build;"
              + " without --targets they are found from the reads."
          : "It has too few UMIs to pass for an amplicon; if it is one, give --targets.";
    }
    return switch (region.artefact().get()) {
      case PRIMER_DIMERS ->
          "Their inserts have under 50 bases; if an amplicon is that short, add --short-amplicons.";
      case ADAPTER_DIMERS -> "They have no insert; a size selection of the library removes them.";
      case SCATTERED_READS ->
          "They start all over, as those of PhiX or other sheared DNA do; if they are the library,"
              + " give --group-by position.";
      case POLY_G_READS ->
          "The instrument saw no signal in them, as happens after a very short insert.";
    };
  }

  private static Optional<Finding> when(
      boolean holds, Verdict severity, Reason reason, String sentence) {
    return holds ? Optional.of(new Finding(severity, reason, sentence)) : Optional.empty();
  }

  private static Optional<Finding> unusable(Fates fates) {
    long lost = fates.of(Fate.Kind.UNUSABLE);
    long templates = fates.total() - fates.of(Fate.Kind.REDUNDANT);
    if (lost <= ReadingLimit.MOST_UNUSABLE.value() * templates) {
      return Optional.empty();
    }
    Fate commonest =
        Stream.of(Fate.values())
            .filter(fate -> fate.kind() == Fate.Kind.UNUSABLE)
            .max(Comparator.comparingLong(fates::of))
            .orElseThrow();
    String mostly =
        ", most often as "
            + commonest.code()
            + (commonest == Fate.LOW_MAPQ ? "; to count those, lower --min-mapq." : ".");
    if (fates.of(Fate.Kind.USED) == 0) {
      String sentence = "None of the " + Figures.count(templates) + " reads could be counted";
      return Optional.of(
          new Finding(Verdict.INCONCLUSIVE, Reason.NO_USABLE_READS, sentence + mostly));
    }
    return Optional.of(
        new Finding(
            Verdict.WARN,
            Reason.MANY_RECORDS_UNUSABLE,
            Figures.roughPercent((double) lost / templates)
                + " of the reads were skipped"
                + mostly));
  }
}
