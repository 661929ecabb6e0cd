package org.umibranch.input.reads;

import htsjdk.samtools.CRAMIterator;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.CRAMException;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import htsjdk.samtools.reference.IndexedFastaSequenceFile;
import htsjdk.samtools.reference.ReferenceSequenceFile;
import htsjdk.samtools.reference.ReferenceSequenceFileFactory;
import htsjdk.samtools.util.StringUtil;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;

/** Decodes CRAM through htsjdk, with the user's FASTA as the only source of reference bases. */
final class CramFile implements CRAMReferenceSource {
  private static final String CURE = "Give --reference the FASTA file that it was written against.";

  private final Optional<Path> fasta;
  private String loaded;
  private byte[] bases;
  private ReferenceSequenceFile sequences;

  private CramFile(Optional<Path> fasta) {
    this.fasta = fasta;
  }

  static Alignments open(Input input, Optional<Path> fasta) throws IOException {
    CramFile file = new CramFile(fasta);
    if (fasta.isPresent()) {
      file.sequences = input.own(openFasta(fasta.get()));
    }
    CramContainers containers = new CramContainers(input.content());
    CRAMIterator records = new CRAMIterator(containers, file, ValidationStringency.SILENT);
    return new HtsjdkAlignments(records.getSAMFileHeader(), () -> next(records, containers));
  }

  @Override
  public byte[] getReferenceBases(SAMSequenceRecord contig, boolean tryNameVariants) {
    if (!contig.getSequenceName().equals(loaded)) {
      String name = Damage.quote(contig.getSequenceName());
      if (sequences == null) {
        throw new UncheckedIOException(new IOException("needs the bases of " + name + ". " + CURE));
      }
      try {
        bases = sequences.getSequence(contig.getSequenceName()).getBases();
      } catch (SAMException e) {
        throw new UncheckedIOException(
            new IOException(
                "needs " + name + ", which " + fasta.orElseThrow() + " lacks. " + CURE, e));
      }
      StringUtil.toUpperCase(bases);
      loaded = contig.getSequenceName();
    }
    return bases;
  }

  @Override
  public byte[] getReferenceBasesByRegion(SAMSequenceRecord contig, int start, int length) {
    byte[] all = getReferenceBases(contig, false);
    return Arrays.copyOfRange(
        all, Math.min(start, all.length), Math.min(start + length, all.length));
  }

  private static SAMRecord next(CRAMIterator records, CramContainers containers)
      throws IOException {
    try {
      if (records.hasNext()) {
        return records.next();
      }
    } catch (CRAMException e) {
      if (String.valueOf(e.getMessage()).contains("MD5")) {
        throw new IOException("does not match the reference. " + CURE, e);
      }
      throw e;
    }
    containers.checkEnd();
    return null;
  }

  private static ReferenceSequenceFile openFasta(Path fasta) throws FileException {
    Input.checkReadable(fasta);
    try {
      return ReferenceSequenceFileFactory.canCreateIndexedFastaReader(fasta)
          ? ReferenceSequenceFileFactory.getReferenceSequenceFile(fasta)
          : new IndexedFastaSequenceFile(fasta, FastaSequenceIndexCreator.buildFromFasta(fasta));
    } catch (IOException | RuntimeException e) {
      throw new FileException(
          fasta.toString(),
          "cannot be read as the --reference. Give a FASTA file (.fa), indexed by samtools faidx.",
          e);
    }
  }
}
