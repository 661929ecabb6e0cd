package org.umibranch.input.sam;

import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.reads.Read;

/** The records of a BAM, SAM or CRAM file. */
interface Alignments {
  SAMFileHeader header();

  /** The names behind {@link Read#contig}. A SAM file with no header adds to them as it goes. */
  Contigs contigs();

  /** Fills in the next record; false at the end. */
  boolean next(Read read) throws IOException;
}
