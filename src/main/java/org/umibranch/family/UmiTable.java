package org.umibranch.family;

import java.util.function.ObjLongConsumer;

/**
 * Reads per UMI. An open-addressing table in one array, so that counting a read touches one place
 * in memory and allocates nothing; no library map has 128-bit keys.
 */
public final class UmiTable {
  private static final int HIGH = 0;
  private static final int LOW = 1;
  private static final int READS = 2;
  private static final int WIDTH = 3;
  private static final int MAX_SLOTS = 1 << 29;

  // Most tables belong to a stray read start and hold one UMI.
  private long[] cells = new long[2 * WIDTH];
  private int slots = 2;
  private int size;
  private long reads;

  /** Adds one or more reads to a UMI. */
  public void add(Umi umi, long moreReads) {
    add(umi.high(), umi.low(), moreReads);
  }

  public void addAll(UmiTable other) {
    // Growing on the way would pile the other table's sorted hashes into one long run.
    reserve((long) size + other.size);
    for (int slot = 0; slot < other.slots; slot++) {
      if (other.readsAt(slot) > 0) {
        add(other.highAt(slot), other.lowAt(slot), other.readsAt(slot));
      }
    }
  }

  /** The number of distinct UMIs. */
  public int size() {
    return size;
  }

  public long reads() {
    return reads;
  }

  /** Visits each UMI and its reads, by length and then alphabetically. The UMI object is reused. */
  public void forEachInOrder(ObjLongConsumer<Umi> visitor) {

    Umi umi = new Umi();
    for (int slot : slotsInOrder()) {
      umi.set(highAt(slot), lowAt(slot));
      visitor.accept(umi, readsAt(slot));
    }
  }

  int[] usedSlots() {
    int[] used = new int[size];
    int found = 0;
    for (int slot = 0; found < size; slot++) {
      if (readsAt(slot) > 0) {
        used[found++] = slot;
      }
    }
    return used;
  }

  int[] slotsInOrder() {
    return RadixSort.sort(RadixSort.sort(usedSlots(), this::lowAt), this::highAt);
  }

  /** Loads the memory where the search for this UMI will start. The result means nothing. */
  long touch(long high, long low) {
    int slot = firstSlot(high, low);
    return highAt(slot) + readsAt((slot + 1) & (slots - 1));
  }

  /** The slot that holds this UMI, or else the empty one where it would go. */
  int slotOf(long high, long low) {
    int slot = firstSlot(high, low);
    while (readsAt(slot) != 0 && (lowAt(slot) != low || highAt(slot) != high)) {
      slot = (slot + 1) & (slots - 1);
    }
    return slot;
  }

  static long hash(long high, long low) {
    long mixed = (low + high * 0xC2B2AE3D27D4EB4FL) * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
  }

  long highAt(int slot) {
    return cells[slot * WIDTH + HIGH];
  }

  long lowAt(int slot) {
    return cells[slot * WIDTH + LOW];
  }

  long readsAt(int slot) {
    return cells[slot * WIDTH + READS];
  }

  void add(long high, long low, long moreReads) {
    int cell = slotOf(high, low) * WIDTH;
    reads += moreReads;
    cells[cell + READS] += moreReads;
    if (cells[cell + READS] == moreReads) {
      cells[cell + HIGH] = high;
      cells[cell + LOW] = low;
      size++;
      reserve(size);
    }
  }

  private int firstSlot(long high, long low) {
    return (int) (hash(high, low) >>> 35) & (slots - 1);
  }

  private void reserve(long umis) {
    if (4 * umis > 3L * slots) {
      growFor(umis);
    }
  }

  private void growFor(long umis) {
    long needed = 2 * Long.highestOneBit(4 * umis / 3);
    if (needed > MAX_SLOTS) {
      throw new IllegalStateException("over 400 million distinct UMIs at one target");
    }
    long[] old = cells;
    slots = (int) needed;
    cells = new long[slots * WIDTH];
    for (int from = 0; from < old.length; from += WIDTH) {
      if (old[from + READS] > 0) {
        int to = slotOf(old[from + HIGH], old[from + LOW]) * WIDTH;
        cells[to + HIGH] = old[from + HIGH];
        cells[to + LOW] = old[from + LOW];
        cells[to + READS] = old[from + READS];
      }
    }
  }
}
