package org.umibranch.input.targets;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.umibranch.checks.ConstantUmi;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.ReadingSigns;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.counts.StartTables;
import org.umibranch.input.stream.SizeLimits;

/**
 * A library's starts, sorted into amplicons and everything else that a run holds.
 *
 * @param scattered the starts, if they do not lie like those of amplicons; there are then no
 *     amplicons
 * @param artefacts starts that are no place, by the name of their off-target region
 */
record FoundAmplicons(
    List<Pileup> amplicons,
    List<Pileup> strays,
    List<Start> scattered,
    Map<String, List<Start>> artefacts) {

  static FoundAmplicons among(List<Start> starts, boolean aligned, Amplicons known) {
    Predicate<Start> polyG =
        start -> aligned ? AlignedStart.isPolyG(start.key()) : SequenceStart.isPolyG(start.key());
    List<Start> clear = starts.stream().filter(polyG.negate()).toList();
    boolean lacksUmis =
        !aligned && known.umis().filter(umis -> GenomicUmis.at(clear, umis)).isPresent();
    if (!lacksUmis && isGenomeWide(clear)) {
      return new FoundAmplicons(List.of(), List.of(), starts, Map.of());
    }
    Map<String, List<Start>> artefacts = new LinkedHashMap<>();
    List<Pileup> pileups =
        aligned ? PositionPileups.of(clear) : unalignedPileups(clear, known, artefacts);
    artefacts.put(ReadingSigns.POLY_G_READS, starts.stream().filter(polyG).toList());
    List<Pileup> constant = aligned ? List.of() : withConstantUmi(pileups, known);
    List<Pileup> others = without(pileups, constant);
    List<Pileup> sheared = ShearedDna.among(others, aligned, lacksUmis);
    List<Pileup> peaks = without(others, sheared);
    long typical = Pileup.typicalUmis(peaks);
    if ((peaks.size() > AmpliconLimit.MANY_PEAKS.asInt()
            && typical < AmpliconLimit.FEW_UMIS.asInt())
        || (aligned && PositionPileups.formRuns(peaks))) {
      return new FoundAmplicons(List.of(), List.of(), Pileup.startsOf(pileups), artefacts);
    }
    artefacts.put(ReadingSigns.SCATTERED_READS, Pileup.startsOf(sheared));
    long least =
        Math.max(
            typical / AmpliconLimit.STRAY_RATIO.asInt(),
            Math.min(AmpliconLimit.FEW_UMIS.asInt(), typical / 2));
    List<Pileup> amplicons = peaks.stream().filter(pileup -> pileup.umis() >= least).toList();
    List<Pileup> strays = without(without(pileups, sheared), amplicons);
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

  private static List<Pileup> unalignedPileups(
      List<Start> starts, Amplicons known, Map<String, List<Start>> artefacts) {
    PrimerDimers dimers = new PrimerDimers(starts, known.mayBeShort());
    List<Pileup> pileups = dimers.removeFrom(SequencePileups.of(starts));
    List<Pileup> adapters = pileups.stream().filter(Pileup::isAdapter).toList();
    artefacts.put(ReadingSigns.PRIMER_DIMERS, dimers.starts());
    artefacts.put(ReadingSigns.ADAPTER_DIMERS, Pileup.startsOf(adapters));
    return VariedTemplates.join(without(pileups, adapters));
  }

  /**
   * Beside amplicons with real UMIs, these are products without one, such as the dimers of an
   * unknown adapter. Errors alone give them enough UMIs to pass for amplicons.
   */
  private static List<Pileup> withConstantUmi(List<Pileup> pileups, Amplicons known) {
    if (known.umis().isEmpty()) {
      return List.of();
    }
    StartTables tables = known.umis().get();
    List<Pileup> constant =
        pileups.stream()
            .filter(pileup -> !pileup.isVaried() && 2 * pileup.peak().reads() > pileup.reads())
            .filter(
                pileup ->
                    ConstantUmi.of(tables.at(pileup.peak().key()))
                        .filter(umi -> umi.variants() == 1)
                        .isPresent())
            .toList();
    boolean besideAmplicons =
        without(pileups, constant).stream()
            .anyMatch(pileup -> pileup.umis() >= AmpliconLimit.MANY_UMIS.asInt());
    return besideAmplicons ? constant : List.of();
  }

  private static List<Pileup> without(List<Pileup> pileups, List<Pileup> others) {
    Set<Pileup> gone = new HashSet<>(others);
    return pileups.stream().filter(pileup -> !gone.contains(pileup)).toList();
  }
}
