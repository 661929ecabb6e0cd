package org.umibranch.simulate.output;

import static org.umibranch.simulate.output.Sequencer.ascii;

import htsjdk.samtools.GenomicIndexUtil;
import htsjdk.samtools.SAMFlag;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.umibranch.simulate.Amplicon;
import org.umibranch.simulate.output.ReadLayout.UmiPlace;
import org.umibranch.simulate.output.ReadUrn.Read;

/**
 * Encodes the reads from one end of an amplicon as BAM records (SAM specification, section 4.2).
 * htsjdk's record codec would take longer than all the rest of a simulation.
 */
final class BamRecords {
  private static final int MAPPING_QUALITY = 60;
  private static final int MOST_RECORD_BYTES = 512;

  /** BAM's codes for A, C, T and G, at bits 1 and 2 of their ASCII codes. */
  private static final byte[] BASE_CODES = {1, 2, 8, 4};

  private final ReadLayout layout;
  private final Amplicon amplicon;
  private final int contigIndex;
  private final boolean second;
  private final byte[] sharedTags;

  BamRecords(ReadLayout layout, Amplicon amplicon, int contigIndex, boolean second) {
    this.layout = layout;
    this.amplicon = amplicon;
    this.contigIndex = contigIndex;
    this.second = second;
    String mateCigar = layout.paired() ? "MCZ" + layout.readLength() + "M\0" : "";
    sharedTags = ascii("RGZ" + layout.lane().readGroup() + "\0" + mateCigar);
  }

  byte[] encode(List<Read> batch, Sequencer sequencer) {
    ByteBuffer out =
        ByteBuffer.allocate(batch.size() * MOST_RECORD_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (Read read : batch) {
      int sizeAt = out.position();
      byte[] name = ascii(sequencer.name(read));
      putFixedFields(out.putInt(0), name.length + 1);
      out.put(name).put((byte) 0);
      out.putInt(layout.readLength() << 4); // The one CIGAR operation, M.
      out.put(pack(sequencer.alignedBases(read, second)));
      out.put(sequencer.qualities(layout.readLength(), 0));
      out.put(sharedTags);
      if (layout.umiPlace() == UmiPlace.TAG) {
        out.put(ascii("RXZ" + sequencer.umi(read) + "\0"));
      }
      out.putInt(sizeAt, out.position() - sizeAt - Integer.BYTES);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private void putFixedFields(ByteBuffer out, int nameBytes) {
    int start = start(second);
    out.putInt(contigIndex).putInt(start).put((byte) nameBytes).put((byte) MAPPING_QUALITY);
    out.putShort((short) GenomicIndexUtil.regionToBin(start, start + layout.readLength()));
    out.putShort((short) 1).putShort((short) flags()).putInt(layout.readLength());
    if (layout.paired()) {
      int insertSize = amplicon.isReverse(second) ? -Amplicon.LENGTH : Amplicon.LENGTH;
      out.putInt(contigIndex).putInt(start(!second)).putInt(insertSize);
    } else {
      out.putInt(-1).putInt(-1).putInt(0);
    }
  }

  private int start(boolean secondRead) {
    return amplicon.start() + amplicon.offset(secondRead, layout.readLength());
  }

  private int flags() {
    int strand = amplicon.isReverse(second) ? SAMFlag.READ_REVERSE_STRAND.intValue() : 0;
    if (!layout.paired()) {
      return strand;
    }
    return strand
        | SAMFlag.READ_PAIRED.intValue()
        | SAMFlag.PROPER_PAIR.intValue()
        | (second ? SAMFlag.SECOND_OF_PAIR : SAMFlag.FIRST_OF_PAIR).intValue()
        | (amplicon.isReverse(!second) ? SAMFlag.MATE_REVERSE_STRAND.intValue() : 0);
  }

  private static byte[] pack(byte[] bases) {
    byte[] packed = new byte[(bases.length + 1) / 2];
    for (int i = 0; i < packed.length; i++) {
      int low = 2 * i + 1 < bases.length ? code(bases[2 * i + 1]) : 0;
      packed[i] = (byte) ((code(bases[2 * i]) << 4) | low);
    }
    return packed;
  }

  private static int code(byte base) {
    return BASE_CODES[(base >> 1) & 3];
  }
}
