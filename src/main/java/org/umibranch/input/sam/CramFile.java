package org.umibranch.input.sam;

import htsjdk.samtools.CRAMIterator;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.CRAMException;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;

/** Decodes CRAM through htsjdk, with the user's FASTA as the only source of reference bases. */
final class CramFile implements CRAMReferenceSource {
  private static final String CURE = "Give --reference the FASTA file that it was written against.";

  private final Optional<Path> fasta;
  private Reference reference;

  private CramFile(Optional<Path> fasta) {
    this.fasta = fasta;
  }

  static Alignments open(Input input, Optional<Path> fasta) throws IOException {
    CramFile file = new CramFile(fasta);
    if (fasta.isPresent()) {
      file.reference = input.own(Reference.open(fasta.get()));
    }

    CRAMIterator records =
        new CRAMIterator(new CramContainers(input.content()), file, ValidationStringency.SILENT);
    return new HtsjdkAlignments(records.getSAMFileHeader(), () -> next(records));
  }

  @Override
  public byte[] getReferenceBases(SAMSequenceRecord contig, boolean tryNameVariants) {
    return getReferenceBasesByRegion(contig, 0, contig.getSequenceLength());
  }

  @Override
  public byte[] getReferenceBasesByRegion(SAMSequenceRecord contig, int start, int length) {
    String name = contig.getSequenceName();
    if (reference == null || !reference.has(name)) {
      String lack =
          fasta
              .map(file -> Damage.quote(name) + ", which " + file + " lacks")
              .orElse("the bases of " + Damage.quote(name));
      throw new UncheckedIOException(new IOException("needs " + lack + ". " + CURE));
    }
    try {
      return reference.bases(name, start, length);
    } catch (SAMException e) {
      throw new UncheckedIOException(
          new FileException(
              fasta.orElseThrow().toString(),
              "does not fit its index. Run samtools faidx on it again.",
              e));
    }
  }

  private static SAMRecord next(CRAMIterator records) throws IOException {
    try {
      return records.hasNext() ? records.next() : null;
    } catch (CRAMException e) {
      if (String.valueOf(e.getMessage()).contains("MD5")) {
        throw new IOException("does not match the reference. " + CURE, e);
      }
      throw e;
    }
  }
}
