package org.umibranch.family;

import java.util.EnumMap;
import java.util.Map;

/** The number of records that met each fate. */
public record Fates(Map<Fate, Long> counts) {
  public Fates {
    Map<Fate, Long> occurring = new EnumMap<>(Fate.class);
    occurring.putAll(counts);
    occurring.values().removeIf(count -> count == 0);
    counts = Map.copyOf(occurring);
  }

  public long of(Fate fate) {
    return counts.getOrDefault(fate, 0L);
  }

  public long of(Fate.Kind kind) {
    return counts.keySet().stream().filter(fate -> fate.kind() == kind).mapToLong(this::of).sum();
  }

  /** The records read. */
  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }
}
