package org.umibranch.input.counts;

import java.util.EnumMap;
import java.util.Map;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;

/** A running count of records by fate. */
public final class FateCounts {
  private final Map<Fate, long[]> counts = new EnumMap<>(Fate.class);

  public FateCounts() {
    for (Fate fate : Fate.values()) {
      counts.put(fate, new long[1]);
    }
  }

  public void add(Fate fate, long records) {
    counts.get(fate)[0] += records;
  }

  public void addAll(Fates other) {
    other.counts().forEach(this::add);
  }

  public Fates toFates() {
    Map<Fate, Long> totals = new EnumMap<>(Fate.class);
    counts.forEach((fate, count) -> totals.put(fate, count[0]));
    return new Fates(totals);
  }
}
