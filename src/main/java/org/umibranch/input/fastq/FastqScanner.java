package org.umibranch.input.fastq;

import java.io.IOException;
import org.umibranch.input.reads.Read;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;

/** Reads four-line FASTQ records where they lie in the buffer. */
final class FastqScanner extends FastqRecords {
  private static final int LINE_OF_PLUS = '\n' | ('+' << 8) | ('\n' << 16);
  private static final long SPACES = 0x2020202020202020L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final ByteWindow window;
  private int lastLength;

  /** No field of the current header ends before this. */
  private int firstBlank;

  FastqScanner(Input input) {
    super(input);
    window = input.content();
  }

  @Override
  boolean decode(Read read) throws IOException {
    while (!scanBuffered(read, false)) {
      if (!window.readMoreText()) {
        if (window.position() == window.limit()) {
          return false;
        }
        if (scanBuffered(read, true)) {
          return true;
        }
        throw Damage.cutShort("it ends inside this record");
      }
    }
    return true;
  }

  /** False if the buffer ends before the record does. */
  private boolean scanBuffered(Read read, boolean atEnd) throws IOException {
    byte[] bytes = window.bytes();
    int limit = window.limit();
    int header = skipBlankLines();
    if (header < limit && bytes[header] != '@') {
      throw Damage.corrupt("the record does not start with @");
    }
    firstBlank = ByteWindow.indexOfBlank(bytes, header, limit);
    int bases = nextLine(firstBlank);
    if (bases > 0 && hasLastLength(bases)) {
      take(read, header, bases, lastLength, bases + 2 * lastLength + "\n+\n\n".length());
      return true;
    }
    int plus = nextLine(bases);
    int qualities = nextLine(plus);
    if (qualities < 0) {
      return false;
    }
    if (bytes[plus] != '+') {
      throw Damage.corrupt("the record's third line does not start with + (bases take one line)");
    }
    int length = lineEnd(bases, plus) - bases;
    // An empty last read with no final newline has no fourth line at all.
    int end = atEnd && length == 0 ? limit : nextLine(qualities);
    if (end < 0) {
      return false;
    }
    if (Math.max(0, lineEnd(qualities, end) - qualities) != length) {
      throw Damage.corrupt("the record's bases and qualities differ in length");
    }
    take(read, header, bases, length, end);
    return true;
  }

  /**
   * Whether a plain record of the last one's length follows, which is quicker to check than to
   * find.
   */
  private boolean hasLastLength(int bases) {
    byte[] bytes = window.bytes();
    int length = lastLength;
    int qualities = bases + length + "\n+\n".length();
    if (length < Long.BYTES
        || qualities + length >= window.limit()
        || bytes[qualities + length] != '\n'
        || ByteWindow.intAt(bytes, qualities - 4) >>> 8 != LINE_OF_PLUS) {
      return false;
    }
    int last = length - Long.BYTES;
    long borrows = borrowsAt(bytes, bases + last) | borrowsAt(bytes, qualities + last);
    for (int at = 0; at < last; at += Long.BYTES) {
      borrows |= borrowsAt(bytes, bases + at) | borrowsAt(bytes, qualities + at);
    }
    return (borrows & HIGH_BITS) == 0;
  }

  /** Has a byte's high bit set if any of eight bytes is a line end or another control character. */
  private static long borrowsAt(byte[] bytes, int at) {
    return ByteWindow.longAt(bytes, at) - SPACES;
  }

  private void take(Read read, int header, int bases, int length, int end) {
    setHeader(read, window.bytes(), header + 1, firstBlank, lineEnd(header, bases));
    read.bases = window.bytes();
    read.basesStart = bases;
    read.basesEnd = bases + length;
    lastLength = length;
    window.moveTo(end);
  }

  private int skipBlankLines() {
    byte[] bytes = window.bytes();
    int at = window.position();
    while (at < window.limit() && (bytes[at] == '\n' || bytes[at] == '\r' || bytes[at] == ' ')) {
      at++;
    }
    window.moveTo(at);
    return at;
  }

  /** The start of the line after this one; negative if either is not in the buffer. */
  private int nextLine(int start) {
    int newline = start < 0 ? -1 : ByteWindow.indexOf(window.bytes(), start, window.limit(), '\n');
    return newline < 0 ? -1 : newline + 1;
  }

  private int lineEnd(int start, int nextStart) {
    return nextStart - 2 >= start && window.bytes()[nextStart - 2] == '\r'
        ? nextStart - 2
        : nextStart - 1;
  }
}
