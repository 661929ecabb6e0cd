package org.umibranch.input.stream;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Memory in which the small gzip files of a plate are inflated whole, one after another. It lies
 * outside the heap, since Java collects no garbage while native code works on an array.
 */
public final class GzipBuffers {
  /** Every file streams. */
  public static final GzipBuffers NONE = new GzipBuffers(0);

  /** For a file and its content together: about half a million reads of 150 bases. */
  private static final long LARGEST = 200L << 20;

  /** A heap of this size is taken for a sign that memory is short. */
  private static final long SMALL_HEAP = 1L << 30;

  private final long budget;
  private final List<ByteBuffer> free = new ArrayList<>();
  private long allocated;

  /** Takes the most bytes that all buffers may have together. */
  public GzipBuffers(long budget) {
    this.budget = budget;
  }

  /** A buffer for each thread, within the memory that the launcher leaves beside the heap. */
  public static GzipBuffers beside(long heap, int threads) {
    return new GzipBuffers(Math.min(threads * LARGEST, (heap - SMALL_HEAP) / 4));
  }

  boolean isNone() {
    return budget <= 0;
  }

  /** Never waits. */
  synchronized Optional<ByteBuffer> take(long bytes) {
    for (int at = 0; at < free.size(); at++) {
      if (free.get(at).capacity() >= bytes) {
        return Optional.of(free.remove(at));
      }
    }
    // The largest libraries come first, but a later one may be packed a little better.
    long size = Math.min(bytes + bytes / 16, Math.min(LARGEST, budget - allocated));
    if (size < bytes || !Libdeflate.loads()) {
      return Optional.empty();
    }
    try {
      ByteBuffer buffer = ByteBuffer.allocateDirect((int) size);
      allocated += size;
      return Optional.of(buffer);
    } catch (OutOfMemoryError limitedElsewhere) {
      allocated = budget;
      return Optional.empty();
    }
  }

  synchronized void giveBack(ByteBuffer buffer) {
    free.add(buffer);
    free.sort(Comparator.comparingInt(ByteBuffer::capacity));
  }
}
