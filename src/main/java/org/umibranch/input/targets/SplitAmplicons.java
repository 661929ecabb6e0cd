package org.umibranch.input.targets;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.umibranch.checks.UmiSharing;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.StartTables;

/** Joins groups that hold the same families, as the two ends of an amplicon read from both do. */
final class SplitAmplicons {

  private SplitAmplicons() {}

  static List<StartGroup> join(List<StartGroup> groups, StartTables umis, boolean aligned) {
    List<StartGroup> ranked =
        groups.stream()
            .sorted(Comparator.comparing(StartGroup::peak, Start.LARGEST_FIRST))
            .toList();
    List<Start> peaks = ranked.stream().map(StartGroup::peak).toList();
    List<UmiSharing.Pair> pairs =
        UmiSharing.among(peaks.stream().map(peak -> umis.at(peak.key())).toList());
    Set<StartGroup> kept = new LinkedHashSet<>(ranked);
    // From the smallest up, so that a chain of groups ends in its largest.
    for (int at = pairs.size() - 1; at >= 0; at--) {
      UmiSharing.Pair pair = pairs.get(at);
      if (!aligned || areNear(peaks.get(pair.earlier()).key(), peaks.get(pair.later()).key())) {
        ranked.get(pair.earlier()).absorb(ranked.get(pair.later()));
        kept.remove(ranked.get(pair.later()));
      }
    }
    return List.copyOf(kept);
  }

  private static boolean areNear(long start, long other) {
    return AlignedStart.contig(start) == AlignedStart.contig(other)
        && Math.abs((long) AlignedStart.position(start) - AlignedStart.position(other))
            <= AmpliconLimit.LONGEST_AMPLICON.asInt();
  }
}
