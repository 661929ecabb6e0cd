package org.umibranch.input.stream;

import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Inflates every member of a gzip stream (RFC 1952) and checks its CRC. The JDK's stream may stop
 * after one member on a pipe, and takes a later member's damaged header for the end.
 */
final class GzipMembers {
  private static final int HEADER_BYTES = 10;
  private static final int FOOTER_BYTES = 8;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private final ByteWindow raw;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private boolean inMember;

  GzipMembers(ByteWindow raw) {
    this.raw = raw;
  }

  /** Adds to the chunk until it is full; false if the stream ends first. */
  boolean fill(Chunk chunk) throws IOException {
    while (chunk.room() > 0) {
      if (!inMember) {
        if (!raw.has(1)) {
          return false;
        }
        readHeader();
      }
      inflateInto(chunk);
      if (inflater.finished()) {
        checkFooter();
      }
    }
    return true;
  }

  private void inflateInto(Chunk chunk) throws IOException {
    // The footer is still to come, so a whole stream never runs dry here.
    need(1);
    inflater.setInput(raw.bytes(), raw.position(), raw.limit() - raw.position());
    try {
      int count = inflater.inflate(chunk.bytes, chunk.end, chunk.room());
      crc.update(chunk.bytes, chunk.end, count);
      chunk.end += count;
    } catch (DataFormatException e) {
      throw damaged();
    }
    raw.moveTo(raw.limit() - inflater.getRemaining());
  }

  private void readHeader() throws IOException {
    int header = take(HEADER_BYTES);
    if ((ByteWindow.intAt(raw.bytes(), header) & 0xffffff) != 0x088b1f) {
      throw damaged();
    }
    int flags = raw.bytes()[header + 3];
    if ((flags & HAS_EXTRA) != 0) {
      int length = take(2);
      take(ByteWindow.unsignedShortAt(raw.bytes(), length));
    }
    for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
      need(1);
      texts -= raw.read() == 0 ? 1 : 0;
    }
    take((flags & HAS_HEADER_CRC) != 0 ? 2 : 0);
    inflater.reset();
    crc.reset();
    inMember = true;
  }

  private void checkFooter() throws IOException {
    int footer = take(FOOTER_BYTES);
    if (ByteWindow.intAt(raw.bytes(), footer) != (int) crc.getValue()
        || ByteWindow.intAt(raw.bytes(), footer + 4) != (int) inflater.getBytesWritten()) {
      throw damaged();
    }
    inMember = false;
  }

  /** Moves past some bytes, and returns where in the buffer they lie. */
  private int take(int count) throws IOException {
    need(count);
    raw.moveTo(raw.position() + count);
    return raw.position() - count;
  }

  private void need(int count) throws IOException {
    if (!raw.has(count)) {
      throw Damage.cutShort("its gzip data end early");
    }
  }

  private static IOException damaged() {
    return Damage.corrupt("its gzip data fail their checks");
  }
}
