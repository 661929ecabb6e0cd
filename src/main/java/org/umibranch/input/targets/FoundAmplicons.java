package org.umibranch.input.targets;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.umibranch.checks.ConstantUmi;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.Artefact;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.counts.StartTables;
import org.umibranch.input.stream.SizeLimits;

/**
 * A library's starts, sorted into amplicons and everything else that a run holds.
 *
 * @param scattered the starts, if they do not lie like those of amplicons; there are then no
 *     amplicons
 * @param artefacts starts that are no place
 */
record FoundAmplicons(
    List<StartGroup> amplicons,
    List<StartGroup> strays,
    List<Start> scattered,
    Map<Artefact, List<Start>> artefacts) {

  static FoundAmplicons among(List<Start> starts, boolean aligned, Amplicons known) {
    Predicate<Start> polyG =
        start -> aligned ? AlignedStart.isPolyG(start.key()) : SequenceStart.isPolyG(start.key());
    List<Start> clear = starts.stream().filter(polyG.negate()).toList();
    boolean lacksUmis =
        !aligned && known.umis().filter(umis -> GenomicUmis.at(clear, umis)).isPresent();
    if (!lacksUmis && isGenomeWide(clear)) {
      return new FoundAmplicons(List.of(), List.of(), starts, Map.of());
    }
    Map<Artefact, List<Start>> artefacts = new LinkedHashMap<>();
    List<StartGroup> groups =
        aligned ? NearbyStarts.of(clear) : unalignedGroups(clear, known, artefacts);
    artefacts.put(Artefact.POLY_G_READS, starts.stream().filter(polyG).toList());
    List<StartGroup> constant = aligned ? List.of() : withConstantUmi(groups, known);
    List<StartGroup> others = without(groups, constant);
    List<StartGroup> sheared = ShearedDna.among(others, aligned, lacksUmis);
    List<StartGroup> peaks = without(others, sheared);
    long typical = StartGroup.typicalUmis(peaks);
    if ((peaks.size() > AmpliconLimit.MANY_PEAKS.asInt()
            && typical < AmpliconLimit.FEW_UMIS.asInt())
        || (aligned && NearbyStarts.formRuns(peaks))) {
      return new FoundAmplicons(List.of(), List.of(), StartGroup.startsOf(groups), artefacts);
    }
    artefacts.put(Artefact.SCATTERED_READS, StartGroup.startsOf(sheared));
    long least =
        Math.max(
            typical / AmpliconLimit.STRAY_RATIO.asInt(),
            Math.min(AmpliconLimit.FEW_UMIS.asInt(), typical / 2));
    List<StartGroup> amplicons = peaks.stream().filter(group -> group.umis() >= least).toList();
    List<StartGroup> strays = without(without(groups, sheared), amplicons);
    return new FoundAmplicons(
        known.umis().map(umis -> SplitAmplicons.join(amplicons, umis, aligned)).orElse(amplicons),
        strays,
        List.of(),
        artefacts);
  }

  /** Settles at once what would be slow to gather. */
  private static boolean isGenomeWide(List<Start> starts) {
    long inPeaks =
        starts.stream()
            .mapToLong(Start::umis)
            .filter(umis -> umis >= AmpliconLimit.FEW_UMIS.asInt())
            .sum();
    long atAmplicons =
        starts.stream()
            .filter(start -> start.umis() >= AmpliconLimit.MANY_UMIS.asInt())
            .mapToLong(Start::reads)
            .sum();
    return starts.size() > SizeLimits.TARGETS
        && inPeaks < starts.size() / 10
        && atAmplicons
            < AmpliconLimit.LEAST_AT_AMPLICONS.value()
                * starts.stream().mapToLong(Start::reads).sum();
  }

  private static List<StartGroup> unalignedGroups(
      List<Start> starts, Amplicons known, Map<Artefact, List<Start>> artefacts) {
    PrimerDimers dimers = new PrimerDimers(starts, known.mayBeShort());
    List<StartGroup> groups = dimers.removeFrom(SimilarStarts.of(starts));
    List<StartGroup> adapters = groups.stream().filter(StartGroup::isAdapter).toList();
    artefacts.put(Artefact.PRIMER_DIMERS, dimers.starts());
    artefacts.put(Artefact.ADAPTER_DIMERS, StartGroup.startsOf(adapters));
    return VariedTemplates.join(without(groups, adapters));
  }

  /**
   * Beside amplicons with real UMIs, these are products without one, such as the dimers of an
   * unknown adapter. Errors alone give them enough UMIs to pass for amplicons.
   */
  private static List<StartGroup> withConstantUmi(List<StartGroup> groups, Amplicons known) {
    if (known.umis().isEmpty()) {
      return List.of();
    }
    StartTables tables = known.umis().get();
    List<StartGroup> constant =
        groups.stream()
            .filter(group -> !group.isVaried() && 2 * group.peak().reads() > group.reads())
            .filter(
                group ->
                    ConstantUmi.of(tables.at(group.peak().key()))
                        .filter(umi -> umi.variants() == 1)
                        .isPresent())
            .toList();
    boolean besideAmplicons =
        without(groups, constant).stream()
            .anyMatch(group -> group.umis() >= AmpliconLimit.MANY_UMIS.asInt());
    return besideAmplicons ? constant : List.of();
  }

  private static List<StartGroup> without(List<StartGroup> groups, List<StartGroup> others) {
    Set<StartGroup> gone = new HashSet<>(others);
    return groups.stream().filter(group -> !gone.contains(group)).toList();
  }
}
