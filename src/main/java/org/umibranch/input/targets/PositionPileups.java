package org.umibranch.input.targets;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.umibranch.constants.AmpliconLimit;

/** Gathers aligned starts around their peaks. Keys on one strand differ by their distance. */
final class PositionPileups {

  private PositionPileups() {}

  /** In the order of their peaks' keys. */
  static List<Pileup> of(List<Start> starts) {
    NavigableMap<Long, Pileup> byPeak = new TreeMap<>();
    for (Start start : starts.stream().sorted(Start.LARGEST_FIRST).toList()) {
      Pileup nearest = nearest(byPeak, start.key());
      long distance = nearest == null ? Long.MAX_VALUE : distance(nearest, start.key());
      if (distance <= AmpliconLimit.NEAR.asInt()
          || (distance <= AmpliconLimit.FAR.asInt()
              && start.reads() <= nearest.peak().reads() / AmpliconLimit.TRICKLE.asInt())) {
        nearest.add(start);
      } else {
        byPeak.put(start.key(), new Pileup(start));
      }
    }
    return List.copyOf(byPeak.values());
  }

  /** Whether most UMIs lie in runs of like pileups, as they do when fragments start anywhere. */
  static boolean formRuns(List<Pileup> pileups) {
    long inRuns = 0;
    long all = 0;
    for (int at = 0; at < pileups.size(); at++) {
      Pileup pileup = pileups.get(at);
      all += pileup.umis();
      if (at > 0
          && at + 1 < pileups.size()
          && continues(pileup, pileups.get(at - 1))
          && continues(pileup, pileups.get(at + 1))) {
        inRuns += pileup.umis();
      }
    }
    return inRuns > all / 2;
  }

  private static boolean continues(Pileup pileup, Pileup neighbour) {
    return distance(neighbour, pileup.peak().key()) <= 3L * AmpliconLimit.NEAR.asInt()
        && pileup.peak().umis() < pileup.umis() / 2
        && neighbour.umis() >= pileup.umis() / 4;
  }

  private static Pileup nearest(NavigableMap<Long, Pileup> byPeak, long key) {
    Map.Entry<Long, Pileup> below = byPeak.floorEntry(key);
    Map.Entry<Long, Pileup> above = byPeak.ceilingEntry(key);
    if (above == null || (below != null && key - below.getKey() <= above.getKey() - key)) {
      return below == null ? null : below.getValue();
    }
    return above.getValue();
  }

  private static long distance(Pileup pileup, long key) {
    return Math.abs(pileup.peak().key() - key);
  }
}
