package org.umibranch.input.stream;

import java.io.IOException;
import java.io.InputStream;

/**
 * A piece of a stream. The room before its bytes lets a reader put the start of a straddling record
 * there, so that the chunk itself is never copied.
 */
class Chunk {
  static final int START = 1 << 14;
  static final int CAPACITY = 1 << 18;

  final byte[] bytes = new byte[START + CAPACITY];
  int end = START;
  boolean last;

  /** Whether BGZF blocks ended with these bytes, and no end marker followed. */
  boolean lacksEndMarker;

  /** What went wrong after these bytes, which makes the chunk the last. */
  IOException failure;

  /** Hands out chunks in order, until one is the last. */
  @FunctionalInterface
  interface Source {
    /** The chunk returned before may be filled again from now on. */
    Chunk next();
  }

  /** The bytes of a stream as they are. */
  static Source from(InputStream in) {
    Chunk chunk = new Chunk();
    return () -> {
      chunk.fillFrom(in);
      return chunk;
    };
  }

  /** The bytes before a failure stay. */
  final void fillFrom(InputStream in) {
    end = START;
    try {
      while (end < bytes.length && !last) {
        int count = in.read(bytes, end, bytes.length - end);
        last = count < 0;
        end += Math.max(0, count);
      }
    } catch (IOException e) {
      fail(e);
    }
  }

  final void fail(IOException cause) {
    failure = cause;
    last = true;
  }
}
