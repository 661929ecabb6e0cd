package org.umibranch.checks;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The entries with the lowest hashes. The sample does not depend on the order of adding, and the
 * samples of two files hold the same entries where the files do.
 */
final class HashSample<V> {
  private final int capacity;
  private final Supplier<V> newEntry;
  private final Long2ObjectOpenHashMap<V> entries = new Long2ObjectOpenHashMap<>();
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
      if (entries.size() > 2 * capacity) {
        hashes();
      }
    }
    return entry;
  }

  /** The hashes in the sample, rising. Drops the spare entries that make adding quick. */
  long[] hashes() {
    long[] hashes = entries.keySet().toLongArray();
    Arrays.sort(hashes);
    for (int at = capacity; at < hashes.length; at++) {
      entries.remove(hashes[at]);
      ceiling = hashes[capacity - 1];
    }
    return Arrays.copyOf(hashes, entries.size());
  }
}
