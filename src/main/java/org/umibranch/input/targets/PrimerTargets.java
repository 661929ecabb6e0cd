package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.umibranch.family.Artefact;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.tables.PrimerList;

/**
 * Unaligned starts, sorted into the amplicons of a list and everything else.
 *
 * @param loci every amplicon, also those without reads
 * @param artefacts starts that are no place
 */
record PrimerTargets(
    List<Locus> loci, List<StartGroup> strays, Map<Artefact, List<Start>> artefacts) {
  private static final int STARTS_SEARCHED = 200;

  static PrimerTargets among(List<Start> starts, PrimerList list, boolean mayBeShort) {
    PrimerMatcher matcher = new PrimerMatcher(list);
    List<List<Start>> own = new ArrayList<>();
    list.amplicons().forEach(amplicon -> own.add(new ArrayList<>()));
    List<Start> outside = new ArrayList<>();
    List<Start> polyG = new ArrayList<>();
    for (Start start : starts) {
      if (SequenceStart.isPolyG(start.key())) {
        polyG.add(start);
      } else {
        matcher
            .ampliconOf(start.key())
            .ifPresentOrElse(amplicon -> own.get(amplicon).add(start), () -> outside.add(start));
      }
    }
    // An amplicon that fails often leaves dimers, which start with its primer too.
    PrimerDimers dimers = new PrimerDimers(starts, mayBeShort);
    List<StartGroup> unlisted = dimers.removeFrom(withoutMisread(outside, own));
    List<Locus> loci = new ArrayList<>();
    for (int at = 0; at < own.size(); at++) {
      List<Start> kept = dimers.removeFromAmplicon(own.get(at));
      loci.add(new Locus(list.amplicons().get(at).name(), true, true, varies(kept), kept));
    }
    Map<Artefact, List<Start>> artefacts = new LinkedHashMap<>();
    artefacts.put(Artefact.PRIMER_DIMERS, dimers.starts());
    artefacts.put(
        Artefact.ADAPTER_DIMERS,
        StartGroup.startsOf(unlisted.stream().filter(StartGroup::isAdapter).toList()));
    artefacts.put(Artefact.POLY_G_READS, polyG);
    return new PrimerTargets(
        loci, unlisted.stream().filter(group -> !group.isAdapter()).toList(), artefacts);
  }

  /**
   * A start with too many errors for a short primer may still show its amplicon by the bases after
   * it. Moves those to their amplicons, and returns the rest.
   */
  private static List<StartGroup> withoutMisread(List<Start> outside, List<List<Start>> amplicons) {
    Map<Start, List<Start>> byPeak = new HashMap<>();
    amplicons.stream()
        .filter(own -> !own.isEmpty())
        .forEach(own -> byPeak.put(Collections.min(own, Start.LARGEST_FIRST), own));
    List<Start> all = new ArrayList<>(outside);
    all.addAll(byPeak.keySet());
    List<StartGroup> rest = new ArrayList<>();
    for (StartGroup group : SimilarStarts.of(all)) {
      List<Start> others =
          group.starts().stream().filter(start -> !byPeak.containsKey(start)).toList();
      if (byPeak.containsKey(group.peak())) {
        byPeak.get(group.peak()).addAll(others);
      } else {
        rest.add(StartGroup.of(others));
      }
    }
    return rest;
  }

  private static boolean varies(List<Start> starts) {
    List<Start> largest =
        starts.stream().sorted(Start.LARGEST_FIRST).limit(STARTS_SEARCHED).toList();
    return VariedTemplates.join(SimilarStarts.of(largest)).stream().anyMatch(StartGroup::isVaried);
  }
}
