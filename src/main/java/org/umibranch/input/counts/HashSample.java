package org.umibranch.input.counts;

import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import java.util.Collections;
import java.util.SortedMap;
import java.util.function.Supplier;

/**
 * The entries with the lowest hashes. The sample does not depend on the order of adding, and the
 * samples of two files hold the same entries where the files do.
 */
final class HashSample<V> {
  private final int capacity;
  private final Supplier<V> newEntry;
  private final Long2ObjectAVLTreeMap<V> entries = new Long2ObjectAVLTreeMap<>();
  private long ceiling = Long.MAX_VALUE;

  HashSample(int capacity, Supplier<V> newEntry) {
    this.capacity = capacity;
    this.newEntry = newEntry;
  }

  boolean takes(long hash) {
    return hash <= ceiling;
  }

  /** The entry of a hash that the sample takes, made if need be. */
  V at(long hash) {
    V entry = entries.get(hash);
    if (entry == null) {
      entry = newEntry.get();
      entries.put(hash, entry);
      if (entries.size() > capacity) {
        entries.remove(entries.lastLongKey());
        ceiling = entries.lastLongKey();
      }
    }
    return entry;
  }

  /** By hash. */
  SortedMap<Long, V> entries() {
    return Collections.unmodifiableSortedMap(entries);
  }
}
