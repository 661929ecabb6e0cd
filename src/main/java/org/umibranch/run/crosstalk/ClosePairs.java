package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.CLOSE_FAMILIES;
import static org.umibranch.constants.CrossTalkLimit.CLOSE_READS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.parallel.ParallelJobs;

/**
 * Picks the few pairs that share so many UMIs that they need a {@link PairTest}, and measures them.
 */
final class ClosePairs {
  private ClosePairs() {}

  static List<PairTest> of(
      List<LibraryUmis> libraries, PairCounts counts, RunTargets targets, ParallelJobs jobs)
      throws FileException {
    List<PairTest> pairs = new ArrayList<>();
    for (int first = 0; first < libraries.size(); first++) {
      for (int second = first + 1; second < libraries.size(); second++) {
        // Two empty wells are alike in holding a little of every library.
        boolean bothStray = counts.isMostlyDwarfed(first) && counts.isMostlyDwarfed(second);
        if (!bothStray && (isClose(counts, first, second) || isClose(counts, second, first))) {
          pairs.add(
              new PairTest(
                  side(libraries, first),
                  side(libraries, second),
                  new SharedFamilies(),
                  new SharedFamilies()));
        }
      }
    }
    if (!pairs.isEmpty()) {
      targets.forEach(atTarget -> measure(pairs, byPlace(atTarget, libraries.size()), jobs));
    }
    return pairs;
  }

  private static boolean isClose(PairCounts counts, int source, int library) {
    PairCounts.Holding all = counts.holding(source, library);
    return counts.of(source, library).largeBeyondChance()
        || (all.families() > PairCount.threshold(all.byChance())
            && (all.families() >= CLOSE_FAMILIES.value() * all.outOf()
                || all.reads() >= CLOSE_READS.value() * counts.readsOf(library)));
  }

  private static PairTest.Side side(List<LibraryUmis> libraries, int place) {
    return new PairTest.Side(place, libraries.get(place).control(), libraries.get(place).reads());
  }

  private static void measure(List<PairTest> pairs, TargetUmis[] byPlace, ParallelJobs jobs) {
    List<PairTest> here =
        pairs.stream()
            .filter(
                pair -> {
                  TargetUmis first = byPlace[pair.first().place()];
                  TargetUmis second = byPlace[pair.second().place()];
                  return first != null && second != null && first.isComparedWith(second);
                })
            .toList();
    List<List<TargetUmis>> partners =
        Stream.<List<TargetUmis>>generate(ArrayList::new).limit(byPlace.length).toList();
    for (PairTest pair : here) {
      partners.get(pair.first().place()).add(byPlace[pair.second().place()]);
      partners.get(pair.second().place()).add(byPlace[pair.first().place()]);
    }
    List<Optional<LargeFamilies>> large =
        jobs.map(
            byPlace.length,
            place ->
                partners.get(place).isEmpty()
                    ? Optional.empty()
                    : Optional.of(new LargeFamilies(byPlace[place], partners.get(place))));
    jobs.map(
        here.size(),
        number -> {
          PairTest pair = here.get(number);
          int first = pair.first().place();
          int second = pair.second().place();
          pair.forth().addTarget(byPlace[first], byPlace[second], large.get(first).orElseThrow());
          pair.back().addTarget(byPlace[second], byPlace[first], large.get(second).orElseThrow());
          return pair;
        });
  }

  private static TargetUmis[] byPlace(List<TargetUmis> atTarget, int libraries) {
    TargetUmis[] byPlace = new TargetUmis[libraries];
    atTarget.forEach(one -> byPlace[one.library] = one);
    return byPlace;
  }
}
