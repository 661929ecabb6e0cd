package org.umibranch.run.crosstalk;

import static org.umibranch.constants.CrossTalkLimit.CLOSE_FAMILIES;
import static org.umibranch.constants.CrossTalkLimit.CLOSE_READS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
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
    List<BitSet> partners = Stream.generate(BitSet::new).limit(byPlace.length).toList();
    for (PairTest pair : here) {
      partners.get(pair.first().place()).set(pair.second().place());
      partners.get(pair.second().place()).set(pair.first().place());
    }
    List<int[]> rivals =
        jobs.map(byPlace.length, place -> rivals(byPlace[place], partners.get(place), byPlace));
    jobs.map(
        here.size(),
        number -> {
          PairTest pair = here.get(number);
          int first = pair.first().place();
          int second = pair.second().place();
          pair.forth().addTarget(byPlace[first], byPlace[second], rivals.get(first));
          pair.back().addTarget(byPlace[second], byPlace[first], rivals.get(second));
          return pair;
        });
  }

  /** For each family of the library, the most reads that a partner has of its UMI. */
  private static int[] rivals(TargetUmis library, BitSet partners, TargetUmis[] byPlace) {
    int[] most = new int[partners.isEmpty() ? 0 : library.umis.size()];
    for (int partner : partners.stream().toArray()) {
      int[] reads = byPlace[partner].readsOfUmisIn(library);
      Arrays.setAll(most, family -> Math.max(most[family], reads[family]));
    }
    return most;
  }

  private static TargetUmis[] byPlace(List<TargetUmis> atTarget, int libraries) {
    TargetUmis[] byPlace = new TargetUmis[libraries];
    atTarget.forEach(one -> byPlace[one.library] = one);
    return byPlace;
  }
}
