package org.umibranch.simulate.output;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.Cigar;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMTag;
import htsjdk.samtools.util.BinaryCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import org.umibranch.simulate.Amplicon;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Well;
import org.umibranch.simulate.output.ReadLayout.UmiPlace;
import org.umibranch.simulate.output.ReadUrn.Read;

/** Writes aligned reads in coordinate order, one target at a time, so nothing needs sorting. */
final class BamOutput {

  private static final int MAPPING_QUALITY = 60;

  private final Well well;
  private final Panel panel;
  private final ReadLayout layout;
  private final SAMFileHeader header = new SAMFileHeader();

  BamOutput(Well well, ReadLayout layout) {
    this.well = well;
    panel = well.panel();
    this.layout = layout;
    header.setSortOrder(SAMFileHeader.SortOrder.coordinate);
    panel.targets().stream()
        .map(target -> target.amplicon().contig())
        .distinct()
        .forEach(name -> header.addSequence(new SAMSequenceRecord(name, Amplicon.CONTIG_LENGTH)));
    SAMReadGroupRecord group = new SAMReadGroupRecord(layout.lane().readGroup());
    group.setSample(layout.sample());
    group.setLibrary(layout.sample());
    group.setPlatform("ILLUMINA");
    header.addReadGroup(group);
  }

  void write(OutputStream out, int threads) throws IOException {
    SplittableRandom noise = new SplittableRandom(panel.readSeed()).split();
    try (BatchWriter writer = new BatchWriter(out, BatchWriter.Compression.BGZF, threads)) {
      writer.add(this::headerBytes);
      long firstSerial = 0;
      for (Panel.Target target : panel.targets()) {
        long reads = 0;
        for (boolean second : readsFromLeft(target.amplicon())) {
          ReadUrn urn = new ReadUrn(well, List.of(target), firstSerial);
          reads = urn.readsLeft();
          while (!urn.isEmpty()) {
            List<Read> batch = urn.nextBatch(layout.lane());
            Sequencer sequencer = new Sequencer(layout, panel.umi(), noise.split());
            writer.add(() -> encode(batch, second, sequencer));
          }
        }
        firstSerial += reads;
      }
      writer.finish();
    }
  }

  private byte[] encode(List<Read> batch, boolean second, Sequencer sequencer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BAMRecordCodec codec = new BAMRecordCodec(header);
    codec.setOutputStream(bytes);
    for (Read read : batch) {
      codec.encode(record(read, second, sequencer));
    }
    return bytes.toByteArray();
  }

  private SAMRecord record(Read read, boolean second, Sequencer sequencer) {
    Amplicon amplicon = read.amplicon();
    Cigar cigar = new Cigar(List.of(new CigarElement(layout.readLength(), CigarOperator.M)));
    SAMRecord record = new SAMRecord(header);
    record.setReadName(sequencer.name(read));
    record.setReferenceName(amplicon.contig());
    record.setAlignmentStart(start(amplicon, second));
    record.setReadNegativeStrandFlag(amplicon.isReverse(second));
    record.setMappingQuality(MAPPING_QUALITY);
    record.setCigar(cigar);
    record.setReadBases(sequencer.alignedBases(read, second));
    record.setBaseQualities(sequencer.qualities(layout.readLength(), 0));
    record.setAttribute(SAMTag.RG, layout.lane().readGroup());
    if (layout.paired()) {
      record.setReadPairedFlag(true);
      record.setProperPairFlag(true);
      record.setFirstOfPairFlag(!second);
      record.setSecondOfPairFlag(second);
      record.setMateReferenceName(amplicon.contig());
      record.setMateAlignmentStart(start(amplicon, !second));
      record.setMateNegativeStrandFlag(amplicon.isReverse(!second));
      record.setInferredInsertSize(amplicon.isReverse(second) ? -Amplicon.LENGTH : Amplicon.LENGTH);
      record.setAttribute(SAMTag.MC, cigar.toString());
    }
    if (layout.umiPlace() == UmiPlace.TAG) {
      record.setAttribute(SAMTag.RX, sequencer.umi(read));
    }
    return record;
  }

  private int start(Amplicon amplicon, boolean second) {
    return amplicon.start() + amplicon.offset(second, layout.readLength()) + 1;
  }

  /** For each read of a template, leftmost first, whether it is read 2. */
  private List<Boolean> readsFromLeft(Amplicon amplicon) {
    return layout.paired() ? List.of(amplicon.reverse(), !amplicon.reverse()) : List.of(false);
  }

  // htsjdk's header writer keeps one byte of each character, and the format asks for UTF-8.
  private byte[] headerBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    BinaryCodec codec = new BinaryCodec(bytes);
    byte[] text = header.getSAMString().getBytes(StandardCharsets.UTF_8);
    codec.writeString("BAM\1", false, false);
    codec.writeInt(text.length);
    codec.writeBytes(text);
    codec.writeInt(header.getSequenceDictionary().size());
    for (SAMSequenceRecord contig : header.getSequenceDictionary().getSequences()) {
      codec.writeString(contig.getSequenceName(), true, true);
      codec.writeInt(contig.getSequenceLength());
    }
    return bytes.toByteArray();
  }
}
