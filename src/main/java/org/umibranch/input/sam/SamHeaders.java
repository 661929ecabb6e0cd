package org.umibranch.input.sam;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BufferedLineReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.stream.SizeLimits;

/** SAM headers, through htsjdk's parser. */
final class SamHeaders {
  private SamHeaders() {}

  /** Headers are UTF-8 by the specification, but tools built on htsjdk write Latin-1. */
  static String decode(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** Lenient, since real headers break many rules that do not bear on counting. */
  static SAMFileHeader parse(String text) {
    SAMTextHeaderCodec codec = new SAMTextHeaderCodec();
    codec.setValidationStringency(ValidationStringency.SILENT);
    return codec.decode(BufferedLineReader.fromString(text), null);
  }

  static Contigs contigsOf(SAMFileHeader header) {
    Contigs contigs = new Contigs();
    header
        .getSequenceDictionary()
        .getSequences()
        .forEach(contig -> contigs.add(contig.getSequenceName()));
    return contigs;
  }

  static IOException tooLarge() {
    return new IOException(
        "is damaged, or larger than the limit of " + (SizeLimits.HEADER_BYTES >> 20) + " MB");
  }
}
