package org.umibranch.input.targets;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.umibranch.constants.AmpliconLimit;

/** Gathers aligned starts around their peaks. Keys on one strand differ by their distance. */
final class NearbyStarts {

  private NearbyStarts() {}

  /** In the order of their peaks' keys. */
  static List<StartGroup> of(List<Start> starts) {
    NavigableMap<Long, StartGroup> byPeak = new TreeMap<>();
    for (Start start : starts.stream().sorted(Start.LARGEST_FIRST).toList()) {
      StartGroup nearest = nearest(byPeak, start.key());
      long distance = nearest == null ? Long.MAX_VALUE : distance(nearest, start.key());
      if (distance <= AmpliconLimit.NEAR.asInt()
          || (distance <= AmpliconLimit.FAR.asInt()
              && start.reads() <= nearest.peak().reads() / AmpliconLimit.TRICKLE.asInt())) {
        nearest.add(start);
      } else {
        byPeak.put(start.key(), new StartGroup(start));
      }
    }
    return List.copyOf(byPeak.values());
  }

  /** Whether most UMIs lie in runs of like groups, as they do when fragments start anywhere. */
  static boolean formRuns(List<StartGroup> groups) {
    long inRuns = 0;
    long all = 0;
    for (int at = 0; at < groups.size(); at++) {
      StartGroup group = groups.get(at);
      all += group.umis();
      if (at > 0
          && at + 1 < groups.size()
          && continues(group, groups.get(at - 1))
          && continues(group, groups.get(at + 1))) {
        inRuns += group.umis();
      }
    }
    return inRuns > all / 2;
  }

  private static boolean continues(StartGroup group, StartGroup neighbour) {
    return distance(neighbour, group.peak().key()) <= 3L * AmpliconLimit.NEAR.asInt()
        && group.peak().umis() < group.umis() / 2
        && neighbour.umis() >= group.umis() / 4;
  }

  private static StartGroup nearest(NavigableMap<Long, StartGroup> byPeak, long key) {
    Map.Entry<Long, StartGroup> below = byPeak.floorEntry(key);
    Map.Entry<Long, StartGroup> above = byPeak.ceilingEntry(key);
    if (above == null || (below != null && key - below.getKey() <= above.getKey() - key)) {
      return below == null ? null : below.getValue();
    }
    return above.getValue();
  }

  private static long distance(StartGroup group, long key) {
    return Math.abs(group.peak().key() - key);
  }
}
