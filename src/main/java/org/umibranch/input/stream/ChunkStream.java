package org.umibranch.input.stream;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose bytes other threads make ready, a chunk at a time. */
abstract class ChunkStream extends InputStream {
  static final int CHUNK_BYTES = 1 << 18;

  private Chunk current = new Chunk(0);
  private int position;

  /** Bytes, and what comes after them if it is not another chunk. */
  static class Chunk {
    final byte[] bytes;
    int length;
    boolean last;
    IOException failure;

    Chunk(int capacity) {
      bytes = new byte[capacity];
    }
  }

  /** Returns the next chunk. The one returned before is no longer in use. */
  abstract Chunk nextChunk() throws IOException;

  @Override
  public final int read(byte[] into, int at, int most) throws IOException {
    while (position == current.length) {
      if (current.failure != null) {
        throw current.failure;
      }
      if (current.last) {
        return -1;
      }
      current = nextChunk();
      position = 0;
    }
    int count = Math.min(most, current.length - position);
    System.arraycopy(current.bytes, position, into, at, count);
    position += count;
    return count;
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }
}
