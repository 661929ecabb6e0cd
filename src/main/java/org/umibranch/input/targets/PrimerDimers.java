package org.umibranch.input.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.input.counts.SequenceStart;

/** Takes the primer dimers out of groups of unaligned reads. */
final class PrimerDimers {

  private final boolean ampliconsMayBeShort;
  private final boolean readsAreLong;
  private final List<Start> dimers = new ArrayList<>();

  PrimerDimers(List<Start> all, boolean ampliconsMayBeShort) {
    this.ampliconsMayBeShort = ampliconsMayBeShort;
    // Where nearly all reads end early the run was short, and that says nothing about the insert.
    readsAreLong =
        AmpliconLimit.NO_ACCIDENT.asInt()
                * reads(all, start -> !SequenceStart.endsEarly(start.key()))
            > reads(all, start -> true);
  }

  /** The groups without their dimers. */
  List<StartGroup> removeFrom(List<StartGroup> groups) {
    List<StartGroup> kept = new ArrayList<>();
    for (StartGroup group : groups) {
      // An error in the adapter hides a few dimers, which must not pass for an amplicon.
      boolean allDimers =
          AmpliconLimit.NO_ACCIDENT.asInt() * reads(group.starts(), start -> !isDimer(start))
              < reads(group.starts(), this::isDimer);
      if (allDimers && ampliconsMayBeShort) {
        kept.add(group);
        continue;
      }
      StartGroup rest = null;
      for (Start start : group.starts()) {
        if (allDimers || isDimer(start)) {
          dimers.add(start);
        } else if (rest == null) {
          rest = new StartGroup(start);
          kept.add(rest);
        } else {
          rest.add(start);
        }
      }
    }
    return kept;
  }

  /** The starts of one listed amplicon without its dimers. */
  List<Start> removeFromAmplicon(List<Start> starts) {
    if (starts.stream().noneMatch(this::isDimer)) {
      return starts;
    }
    // Dimers differ from the amplicon after the primer, and so have groups of their own.
    return StartGroup.startsOf(removeFrom(SimilarStarts.of(starts)));
  }

  /** The starts removed so far. */
  List<Start> starts() {
    return dimers;
  }

  private boolean isDimer(Start start) {
    return SequenceStart.reachesAdapter(start.key())
        || (readsAreLong && SequenceStart.endsEarly(start.key()));
  }

  private static long reads(List<Start> starts, Predicate<Start> which) {
    return starts.stream().filter(which).mapToLong(Start::reads).sum();
  }
}
