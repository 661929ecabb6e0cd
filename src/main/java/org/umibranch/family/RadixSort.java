package org.umibranch.family;

import java.util.function.IntToLongFunction;

/**
 * Sorts slots by a key, a byte at a time, skipping the bytes that all keys share. Twelve-base UMIs
 * take three passes, where a comparison sort would visit the table some twenty times for each.
 */
final class RadixSort {
  private RadixSort() {}

  /** Stable, and by unsigned keys. Returns the sorted slots, and spoils the given array. */
  static int[] sort(int[] unsorted, IntToLongFunction keyOf) {
    int[] slots = unsorted;
    long[] keys = new long[slots.length];
    long varying = 0;
    for (int at = 0; at < slots.length; at++) {
      keys[at] = keyOf.applyAsLong(slots[at]);
      varying |= keys[at] ^ keys[0];
    }
    int[] spareSlots = new int[varying == 0 ? 0 : slots.length];
    long[] spareKeys = new long[spareSlots.length];
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      if (digit(varying, shift) != 0) {
        int[] sortedSlots = spareSlots;
        long[] sortedKeys = spareKeys;
        scatter(slots, keys, shift, sortedSlots, sortedKeys);
        spareSlots = slots;
        spareKeys = keys;
        slots = sortedSlots;
        keys = sortedKeys;
      }
    }
    return slots;
  }

  private static void scatter(int[] slots, long[] keys, int shift, int[] toSlots, long[] toKeys) {
    int[] next = new int[257];
    for (long key : keys) {
      next[digit(key, shift) + 1]++;
    }
    for (int digit = 0; digit < 256; digit++) {
      next[digit + 1] += next[digit];
    }
    for (int at = 0; at < keys.length; at++) {
      int to = next[digit(keys[at], shift)]++;
      toSlots[to] = slots[at];
      toKeys[to] = keys[at];
    }
  }

  private static int digit(long key, int shift) {
    return (int) (key >>> shift) & 0xff;
  }
}
