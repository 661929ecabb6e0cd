package org.umibranch.family;

import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.List;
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
  private static final long LOW_BIT_OF_EACH_BASE = 0x5555555555555555L;

  // Most tables belong to a stray read start and hold one UMI.
  private long[] cells = new long[2 * WIDTH];
  private int slots = 2;
  private int size;
  private long reads;

  /** Adds one or more reads to a UMI. */
  public void add(Umi umi, long moreReads) {
    add(umi.high(), umi.low(), moreReads);
  }

  /** The tables together, which for a single one is that table itself. */
  public static UmiTable sum(List<UmiTable> tables) {
    if (tables.size() == 1) {
      return tables.get(0);
    }
    UmiTable all = new UmiTable();
    tables.forEach(all::addAll);
    return all;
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

  /** The same in no particular order, which is faster. */
  public void forEach(ObjLongConsumer<Umi> visitor) {
    Umi umi = new Umi();
    for (int slot = 0; slot < slots; slot++) {
      if (readsAt(slot) > 0) {
        umi.set(highAt(slot), lowAt(slot));
        visitor.accept(umi, readsAt(slot));
      }
    }
  }

  public long readsOf(Umi umi) {
    return readsOf(umi.high(), umi.low());
  }

  public long readsOf(long high, long low) {
    return readsAt(slotOf(high, low));
  }

  public long mostReads() {
    long most = 0;
    for (int slot = 0; slot < slots; slot++) {
      most = Math.max(most, readsAt(slot));
    }
    return most;
  }

  public Umi umiAt(int slot) {
    Umi umi = new Umi();
    umi.set(highAt(slot), lowAt(slot));
    return umi;
  }

  /** The slots of the UMIs with most reads, the largest first, whatever the order of adding. */
  public int[] largestSlots(int most) {
    IntComparator risingSize =
        (first, second) -> {
          int order = Long.compare(readsAt(first), readsAt(second));
          // Ties go by hash, so that the UMIs chosen have no bases in common.
          return order != 0
              ? order
              : Long.compare(
                  hash(highAt(first), lowAt(first)), hash(highAt(second), lowAt(second)));
        };
    IntHeapPriorityQueue kept = new IntHeapPriorityQueue(risingSize);
    for (int slot : usedSlots()) {
      if (kept.size() < most) {
        kept.enqueue(slot);
      } else if (risingSize.compare(slot, kept.firstInt()) > 0) {
        kept.dequeueInt();
        kept.enqueue(slot);
      }
    }
    int[] largest = new int[kept.size()];
    for (int at = largest.length - 1; at >= 0; at--) {
      largest[at] = kept.dequeueInt();
    }
    return largest;
  }

  /** The places at which two UMIs of one length differ. */
  public int mismatches(int slot, int otherSlot) {
    long high = highAt(slot) ^ highAt(otherSlot);
    long low = lowAt(slot) ^ lowAt(otherSlot);
    return Long.bitCount((high | (high >>> 1)) & LOW_BIT_OF_EACH_BASE)
        + Long.bitCount((low | (low >>> 1)) & LOW_BIT_OF_EACH_BASE);
  }

  /**
   * The low bits of a UMI that starts as one and ends as another. It is as likely to be in a table
   * as an unrelated UMI is, however uneven the bases are.
   */
  public long spliceLow(int slot, int otherSlot) {
    long end = (1L << (2 * (Math.min(umiAt(slot).length(), Integer.SIZE) / 2))) - 1;
    return (lowAt(slot) & ~end) | (lowAt(otherSlot) & end);
  }

  public int[] usedSlots() {
    int[] used = new int[size];
    int found = 0;
    for (int slot = 0; found < size; slot++) {
      // Without a branch, which would go either way at random.
      used[found] = slot;
      found += Long.signum(readsAt(slot));
    }
    return used;
  }

  public int[] slotsInOrder() {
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

  public static long hash(long high, long low) {
    long mixed = (low + high * 0xC2B2AE3D27D4EB4FL) * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
  }

  public long highAt(int slot) {
    return cells[slot * WIDTH + HIGH];
  }

  public long lowAt(int slot) {
    return cells[slot * WIDTH + LOW];
  }

  public long readsAt(int slot) {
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
