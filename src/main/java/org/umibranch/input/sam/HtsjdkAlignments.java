package org.umibranch.input.sam;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.util.SequenceUtil;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.reads.Read;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Damage;

/** Takes records from one of htsjdk's decoders. */
final class HtsjdkAlignments implements Alignments {
  private final SAMFileHeader header;
  private final Decoder decoder;
  private final Contigs contigs;

  /** Returns the next record, or null at the end. */
  @FunctionalInterface
  interface Decoder {
    SAMRecord decode() throws IOException;
  }

  HtsjdkAlignments(SAMFileHeader header, Decoder decoder) {
    this.header = header;
    this.decoder = decoder;
    contigs = SamHeaders.contigsOf(header);
  }

  static Alignments ofBam(ByteWindow window) throws IOException {
    SAMFileHeader header = BamFraming.readHeader(window);
    BAMRecordCodec codec = new BAMRecordCodec(header);
    codec.setInputStream(window);
    // Alone, the codec would take a cut length for the end, and allocate whatever one claims.
    return new HtsjdkAlignments(
        header, () -> BamFraming.bufferRecord(window) < 0 ? null : codec.decode());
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
    SAMRecord record = decoder.decode();
    if (record == null) {
      return false;
    }
    copyNameAndTags(record, read);
    read.flags = record.getFlags();
    read.mapq = record.getMappingQuality();
    if (record.getReferenceName().equals(SAMRecord.NO_ALIGNMENT_REFERENCE_NAME)
        || record.getAlignmentStart() < 1
        || read.is(Read.UNMAPPED)) {
      read.flags |= Read.UNMAPPED;
      read.bases = record.getReadBases().clone();
      read.basesEnd = read.bases.length;
      if (read.is(Read.REVERSE)) {
        SequenceUtil.reverseComplement(read.bases);
      }
    } else {
      read.contig = contigOf(record.getReferenceName());
      read.polyG = PolyG.inLetters(record.getReadBases(), read.is(Read.REVERSE));
      read.fivePrime =
          read.is(Read.REVERSE) ? record.getUnclippedEnd() : record.getUnclippedStart();
      read.leftmost = record.getAlignmentStart();
      read.clipped =
          read.is(Read.REVERSE)
              ? read.fivePrime - record.getAlignmentEnd()
              : read.leftmost - read.fivePrime;
    }
    return true;
  }

  private int contigOf(String name) throws IOException {
    if (!header.getSequenceDictionary().isEmpty() && contigs.find(name) < 0) {
      throw Damage.corrupt("the contig " + Damage.quote(name) + " is not in its header");
    }
    return contigs.add(name);
  }

  private static void copyNameAndTags(SAMRecord record, Read read) {
    List<SAMRecord.SAMTagAndValue> tags = record.getAttributes();
    StringBuilder text = new StringBuilder(record.getReadName());
    read.nameEnd = text.length();
    read.headerEnd = read.nameEnd;
    tags.forEach(
        tag -> text.append(tag.tag).append(tag.value instanceof String value ? value : ""));
    read.data = text.toString().getBytes(StandardCharsets.ISO_8859_1);
    read.clearTags();
    int name = read.nameEnd;
    for (SAMRecord.SAMTagAndValue tag : tags) {
      int end = name + 2;
      if (tag.value instanceof String value) {
        end += value.length();
        read.addTextTag(name, name + 2, end);
      } else {
        read.addOtherTag(name);
        if (tag.value instanceof Number number
            && !(number instanceof Float)
            && read.wantsTag(name)) {
          read.setNumber(name, number.longValue());
        }
      }
      name = end;
    }
  }
}
