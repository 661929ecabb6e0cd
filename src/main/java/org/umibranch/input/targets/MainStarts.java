package org.umibranch.input.targets;

import java.util.List;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.TargetStart;
import org.umibranch.family.TargetStart.Strand;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.counts.StartKind;

/** Sums up a region's starts in one, or in two if it is read from both ends. */
record MainStarts(StartKind kind, Contigs contigs) {
  private static final int STARTS_SEARCHED = 100;

  List<TargetStart> of(List<Start> starts, boolean varied) {
    long most = starts.stream().mapToLong(Start::reads).max().orElse(0);
    List<Start> largest =
        starts.stream()
            .filter(start -> varied || start.reads() >= most / STARTS_SEARCHED)
            .sorted(Start.LARGEST_FIRST)
            .limit(STARTS_SEARCHED)
            .toList();
    if (kind != StartKind.SEQUENCE) {
      return peaks(NearbyStarts.of(largest)).stream().map(this::position).toList();
    }
    List<StartGroup> groups = SimilarStarts.of(largest);
    List<String> bases =
        varied
            ? List.of(VariedTemplates.patternOf(groups.stream().map(StartGroup::bases).toList()))
            : peaks(groups).stream().map(peak -> SequenceStart.letters(peak.key())).toList();
    return bases.stream()
        .filter(letters -> letters.chars().anyMatch(letter -> letter != 'N'))
        .flatMap(letters -> TargetStart.parse(letters).stream())
        .toList();
  }

  private static List<Start> peaks(List<StartGroup> groups) {
    List<StartGroup> ranked = StartGroup.largestFirst(groups);
    return ranked.stream()
        .filter(group -> group.umis() >= AmpliconLimit.MAIN_START.value() * ranked.get(0).umis())
        .map(StartGroup::peak)
        .toList();
  }

  private TargetStart position(Start peak) {
    Strand stated = AlignedStart.isReverse(peak.key()) ? Strand.REVERSE : Strand.FORWARD;
    return new TargetStart.Position(
        contigs.name(AlignedStart.contig(peak.key())),
        AlignedStart.position(peak.key()),
        kind == StartKind.STRANDED ? stated : Strand.UNKNOWN);
  }
}
