package org.umibranch.input.sam;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.SizeLimits;

/** The framing of a BAM file: its header, and the length before each record. */
final class BamFraming {
  static final int FIXED_RECORD_BYTES = 32;

  private BamFraming() {}

  /** The binary list of contigs is the one that records refer to, so it replaces the text's. */
  static SAMFileHeader readHeader(ByteWindow window) throws IOException {
    readInt(window);
    SAMFileHeader header = SamHeaders.parse(readText(window));
    List<SAMSequenceRecord> contigs = new ArrayList<>();
    for (int left = readInt(window); left > 0; left--) {
      contigs.add(new SAMSequenceRecord(readText(window), readInt(window)));
    }
    header.setSequenceDictionary(new SAMSequenceDictionary(contigs));
    return header;
  }

  /** Brings the next record into the window, and returns its length without the prefix, or -1. */
  static int bufferRecord(ByteWindow window) throws IOException {
    if (!window.has(Integer.BYTES)) {
      if (window.has(1)) {
        throw Damage.cutShort("it ends inside this record");
      }
      return -1;
    }
    int length = ByteWindow.intAt(window.bytes(), window.position());
    if (length < FIXED_RECORD_BYTES || length > SizeLimits.RECORD_BYTES - Integer.BYTES) {
      throw Damage.corrupt(
          "the record claims "
              + length
              + " bytes (limit "
              + (SizeLimits.RECORD_BYTES >> 20)
              + " MB)");
    }
    if (!window.has(Integer.BYTES + length)) {
      throw Damage.cutShort("it ends inside this record");
    }
    return length;
  }

  private static String readText(ByteWindow window) throws IOException {
    int length = readInt(window);
    if (length < 0 || length > SizeLimits.HEADER_BYTES) {
      throw SamHeaders.tooLarge();
    }
    String text = SamHeaders.decode(readExactly(window, length));
    int terminator = text.indexOf(0);
    return terminator < 0 ? text : text.substring(0, terminator);
  }

  private static int readInt(ByteWindow window) throws IOException {
    return ByteWindow.intAt(readExactly(window, Integer.BYTES), 0);
  }

  private static byte[] readExactly(ByteWindow window, int length) throws IOException {
    byte[] bytes = window.readNBytes(length);
    if (bytes.length < length) {
      throw Damage.cutShort("it ends inside its header");
    }
    return bytes;
  }
}
