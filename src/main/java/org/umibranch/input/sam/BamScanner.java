package org.umibranch.input.sam;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.util.SequenceUtil;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.reads.Read;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Damage;

/** Reads BAM records where they lie in the buffer, by section 4.2 of the SAM specification. */
final class BamScanner implements Alignments {
  private static final byte[] BASE_LETTERS = "=ACMGRSVTWYHKDBN".getBytes(StandardCharsets.US_ASCII);

  // One bit for each CIGAR operation, in the order MIDNSHP=X.
  private static final int ON_REFERENCE = 0b110001101;
  private static final int CLIPS = 0b000110000;
  private static final int SOFT_CLIP = 4;

  private final ByteWindow window;
  private final SAMFileHeader header;
  private final Contigs contigs;
  private final int contigCount;
  private byte[] letters = new byte[0];

  /** Where the CG tag holds a CIGAR that is too long for its field, or -1. */
  private int longCigar;

  BamScanner(ByteWindow window) throws IOException {
    this.window = window;
    header = BamFraming.readHeader(window);
    contigs = SamHeaders.contigsOf(header);
    contigCount = contigs.names().size();
  }

  @Override
  public SAMFileHeader header() {
    return header;
  }

  @Override
  public Contigs contigs() {
    return contigs;
  }

  @Override
  public boolean next(Read read) throws IOException {
    int length = BamFraming.bufferRecord(window);
    if (length < 0) {
      return false;
    }
    byte[] bytes = window.bytes();
    int start = window.position() + Integer.BYTES;
    int end = start + length;
    window.moveTo(end);

    int contig = ByteWindow.intAt(bytes, start);
    int position = ByteWindow.intAt(bytes, start + 4) + 1;
    int nameLength = bytes[start + 8] & 0xff;
    int operations = ByteWindow.unsignedShortAt(bytes, start + 12);
    int bases = ByteWindow.intAt(bytes, start + 16);
    int cigar = start + BamFraming.FIXED_RECORD_BYTES + nameLength;
    int sequence = cigar + Integer.BYTES * operations;
    long tags = sequence + (bases + 1L) / 2 + bases;
    if (nameLength == 0 || bases < 0 || tags > end || contig < -1 || contig >= contigCount) {
      throw Damage.corrupt("the record's fields contradict each other");
    }
    read.data = bytes;
    read.nameStart = start + BamFraming.FIXED_RECORD_BYTES;
    read.nameEnd = cigar - 1;
    read.headerEnd = read.nameEnd;
    read.leftmost = position;
    read.mapq = bytes[start + 9] & 0xff;
    read.flags = ByteWindow.unsignedShortAt(bytes, start + 14);
    read.contig = contig;
    read.polyG = PolyG.inNibbles(bytes, sequence, bases, read.is(Read.REVERSE));
    scanTags(read, (int) tags, end);
    if (contig < 0 || position < 1 || read.is(Read.UNMAPPED)) {
      read.flags |= Read.UNMAPPED;
      unpackBases(read, sequence, bases);
    } else if (longCigar >= 0 && ByteWindow.intAt(bytes, cigar) == ((bases << 4) | SOFT_CLIP)) {
      read.fivePrime = fivePrime(read, position, longCigar + 4, ByteWindow.intAt(bytes, longCigar));
    } else {
      read.fivePrime = fivePrime(read, position, cigar, operations);
    }
    return true;
  }

  private static int fivePrime(Read read, int position, int cigar, int operations) {
    int clipped = 0;
    int span = 0;
    for (int index = 0; index < operations; index++) {
      int operation = ByteWindow.intAt(read.data, cigar + Integer.BYTES * index);
      int kind = 1 << (operation & 0xf);
      if ((kind & CLIPS) != 0) {
        clipped += operation >>> 4;
      } else if (!read.is(Read.REVERSE)) {
        break;
      } else {
        clipped = 0;
        span += (kind & ON_REFERENCE) != 0 ? operation >>> 4 : 0;
      }
    }
    read.clipped = clipped;
    return read.is(Read.REVERSE) ? position + span - 1 + clipped : position - clipped;
  }

  private void scanTags(Read read, int from, int end) throws IOException {
    byte[] bytes = read.data;
    read.clearTags();
    longCigar = -1;
    int tag = from;
    while (tag < end) {
      int value = tag + 3;
      long next = value < end ? endOfValue(bytes, value, end) : -1;
      if (next <= value || next > end) {
        throw Damage.corrupt("a tag of the record cannot be read");
      }
      if (bytes[tag + 2] == 'Z') {
        read.addTextTag(tag, value, (int) next - 1);
      } else {
        read.addOtherTag(tag);
        if (bytes[tag] == 'C' && bytes[tag + 1] == 'G' && isIntArray(bytes, value)) {
          longCigar = value + 1;
        } else if (read.wantsTag(tag)) {
          takeNumber(read, tag);
        }
      }
      tag = (int) next;
    }
  }

  private static void takeNumber(Read read, int tag) {
    byte[] bytes = read.data;
    int value = tag + 3;
    switch (bytes[tag + 2]) {
      case 'c' -> read.setNumber(tag, bytes[value]);
      case 'C' -> read.setNumber(tag, bytes[value] & 0xff);
      case 's' -> read.setNumber(tag, (short) ByteWindow.unsignedShortAt(bytes, value));
      case 'S' -> read.setNumber(tag, ByteWindow.unsignedShortAt(bytes, value));
      case 'i' -> read.setNumber(tag, ByteWindow.intAt(bytes, value));
      case 'I' -> read.setNumber(tag, Integer.toUnsignedLong(ByteWindow.intAt(bytes, value)));
      default -> {}
    }
  }

  private static boolean isIntArray(byte[] bytes, int value) {
    return bytes[value - 1] == 'B' && widthOf(bytes[value]) == Integer.BYTES;
  }

  /** At most {@code value} if the value is malformed. */
  private static long endOfValue(byte[] bytes, int value, int end) {
    byte type = bytes[value - 1];
    if (type == 'Z' || type == 'H') {
      return ByteWindow.indexOf(bytes, value, end, '\0') + 1L;
    }
    if (type != 'B') {
      return (long) value + widthOf(type);
    }
    if (value + 5 > end || widthOf(bytes[value]) == 0) {
      return -1;
    }
    return value
        + 5
        + widthOf(bytes[value]) * Integer.toUnsignedLong(ByteWindow.intAt(bytes, value + 1));
  }

  private static int widthOf(byte type) {
    return switch (type) {
      case 'A', 'c', 'C' -> 1;
      case 's', 'S' -> 2;
      case 'i', 'I', 'f' -> 4;
      default -> 0;
    };
  }

  private void unpackBases(Read read, int sequence, int count) {
    if (letters.length <= count) {
      letters = new byte[2 * count + 2];
    }
    for (int base = 0; base < count; base += 2) {
      int pair = read.data[sequence + base / 2];
      letters[base] = BASE_LETTERS[(pair >> 4) & 0xf];
      letters[base + 1] = BASE_LETTERS[pair & 0xf];
    }
    if (read.is(Read.REVERSE)) {
      SequenceUtil.reverseComplement(letters, 0, count);
    }
    read.bases = letters;
    read.basesEnd = count;
  }
}
