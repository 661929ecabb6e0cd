package org.umibranch.input.fastq;

import java.io.IOException;
import org.umibranch.input.reads.Read;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;

/** Reads four-line FASTQ records where they lie in the buffer. */
final class FastqScanner extends FastqRecords {
  private final ByteWindow window;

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
    int bases = nextLine(header);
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
    setHeader(read, bytes, header + 1, lineEnd(header, bases));
    read.bases = bytes;
    read.basesStart = bases;
    read.basesEnd = bases + length;
    window.moveTo(end);
    return true;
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
