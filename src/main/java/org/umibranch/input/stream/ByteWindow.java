package org.umibranch.input.stream;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A buffer over a stream, for scanning records where they lie. A failure of the stream is held back
 * until the bytes before it are used up, so that its message can name the record.
 */
public final class ByteWindow extends InputStream {
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;

  private static final int HEAD_BYTES = 1 << 16;

  private final Chunk.Source source;

  /** Holds unread bytes while the source refills the chunk that they were in. */
  private byte[] carry = new byte[Chunk.START];

  private byte[] bytes = carry;
  private int position;
  private int limit;
  private boolean ended;
  private boolean lacksEndMarker;
  private boolean needsEndMarker;
  private IOException failure;

  ByteWindow(Chunk.Source source) {
    this.source = source;
  }

  public static int intAt(byte[] bytes, int at) {
    return (int) INTS.get(bytes, at);
  }

  public static int unsignedShortAt(byte[] bytes, int at) {
    return (bytes[at] & 0xff) | ((bytes[at + 1] & 0xff) << 8);
  }

  public static long longAt(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  /** The first index of an ASCII value, or -1. Tests eight bytes at a time. */
  public static int indexOf(byte[] bytes, int from, int to, char value) {
    int at = from;
    for (int lastWord = Math.min(to - 1, bytes.length - 8); at <= lastWord; at += 8) {
      long differences = longAt(bytes, at) ^ (EACH_BYTE * value);
      long zeros = (differences - EACH_BYTE) & ~differences & (EACH_BYTE << 7);
      if (zeros != 0) {
        at += Long.numberOfTrailingZeros(zeros) >>> 3;
        return at < to ? at : -1;
      }
    }
    for (; at < to; at++) {
      if (bytes[at] == value) {
        return at;
      }
    }
    return -1;
  }

  /** The first index of a space or a control character, or else {@code to}. */
  public static int indexOfBlank(byte[] bytes, int from, int to) {
    int at = from;
    for (int lastWord = Math.min(to - 1, bytes.length - 8); at <= lastWord; at += 8) {
      long word = longAt(bytes, at);
      long blanks = (word - EACH_BYTE * '!') & ~word & (EACH_BYTE << 7);
      if (blanks != 0) {
        return Math.min(to, at + (Long.numberOfTrailingZeros(blanks) >>> 3));
      }
    }
    while (at < to && (bytes[at] & 0xff) > ' ') {
      at++;
    }
    return Math.min(at, to);
  }

  /** The buffer. Reading more may replace it and move the bytes in it. */
  public byte[] bytes() {
    return bytes;
  }

  public int position() {
    return position;
  }

  public int limit() {
    return limit;
  }

  public void moveTo(int newPosition) {
    position = newPosition;
  }

  /** Makes this many unread bytes lie in the buffer; false if the stream ends first. */
  public boolean has(int count) throws IOException {
    while (limit - position < count) {
      if (!readMore()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the unread bytes start with these. */
  public boolean startsWith(int... expected) throws IOException {
    for (int at = 0; at < expected.length; at++) {
      if (!has(at + 1) || bytes[position + at] != (byte) expected[at]) {
        return false;
      }
    }
    return true;
  }

  /** A copy of the next bytes, enough to tell a format by. */
  public byte[] head() throws IOException {
    while (!ended && limit - position < HEAD_BYTES) {
      takeChunk();
    }
    has(1);
    return Arrays.copyOfRange(bytes, position, Math.min(limit, position + HEAD_BYTES));
  }

  /** Adds to the unread bytes; false at the end of the stream. */
  public boolean readMore() throws IOException {
    int unread = limit - position;
    if (unread >= SizeLimits.RECORD_BYTES) {
      throw new IOException(
          "a record or line is longer than the limit of "
              + (SizeLimits.RECORD_BYTES >> 20)
              + " MB");
    }
    // Doubling keeps the search for the end of a long line linear.
    while (!ended && limit - position <= Math.min(2 * unread, SizeLimits.RECORD_BYTES)) {
      takeChunk();
    }
    if (limit - position == unread && failure != null) {
      throw failure;
    }
    if (limit - position == unread && lacksEndMarker && needsEndMarker) {
      throw Damage.cutShort("its end marker is missing");
    }
    return limit - position > unread;
  }

  /** Like {@link #readMore}, but at the end of the stream ends a last line that lacks its end. */
  public boolean readMoreText() throws IOException {
    if (readMore()) {
      return true;
    }
    if (position == limit || bytes[limit - 1] == '\n') {
      return false;
    }
    moveToCarry(1);
    bytes[limit++] = '\n';
    return true;
  }

  @Override
  public int read() throws IOException {
    return has(1) ? bytes[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int at, int most) throws IOException {
    if (most > 0 && !has(1)) {
      return -1;
    }
    int count = Math.min(most, limit - position);
    System.arraycopy(bytes, position, into, at, count);
    position += count;
    return count;
  }

  /** From now on, BGZF that ends without its end marker counts as cut short. */
  void requireEndMarker() {
    needsEndMarker = true;
  }

  /** Whether this is the failure of the stream itself, not of something that reads from it. */
  boolean failedWith(IOException thrown) {
    return thrown.equals(failure);
  }

  private void takeChunk() {
    moveToCarry(0);
    Chunk chunk = source.next();
    ended = chunk.last;
    lacksEndMarker |= chunk.lacksEndMarker;
    failure = chunk.failure;
    if (limit <= Chunk.START) {
      position = Chunk.START - limit;
      System.arraycopy(carry, 0, chunk.bytes, position, limit);
      bytes = chunk.bytes;
      limit = chunk.end;
    } else {
      int length = chunk.end - Chunk.START;
      moveToCarry(length);
      System.arraycopy(chunk.bytes, Chunk.START, carry, limit, length);
      limit += length;
    }
  }

  /** Moves the unread bytes to the start of the carry, with this much room after them. */
  private void moveToCarry(int room) {
    int unread = limit - position;
    if (unread + room > carry.length) {
      carry = new byte[Math.max(unread + room, 2 * unread)];
    }
    if (bytes != carry || position > 0) {
      System.arraycopy(bytes, position, carry, 0, unread);
    }
    bytes = carry;
    position = 0;
    limit = unread;
  }
}
