package org.umibranch.input.sam;

import htsjdk.samtools.reference.BlockCompressedIndexedFastaSequenceFile;
import htsjdk.samtools.reference.FastaSequenceIndex;
import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import htsjdk.samtools.reference.IndexedFastaSequenceFile;
import htsjdk.samtools.reference.ReferenceSequenceFile;
import htsjdk.samtools.reference.ReferenceSequenceFileFactory;
import htsjdk.samtools.util.GZIIndex;
import htsjdk.samtools.util.IOUtil;
import htsjdk.samtools.util.StringUtil;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;

/**
 * The bases of a FASTA file, plain or from bgzip, in any order. Records that are not sorted jump
 * between contigs, so short stretches come from a cache of small pages.
 */
final class Reference implements Closeable {
  private static final int PAGE_BASES = 1 << 10;
  private static final int MOST_PAGES = 1 << 16;

  /** A longer stretch is a sorted slice's, and more of the same contig will follow. */
  private static final int LONG_STRETCH = 1 << 20;

  private final Map<String, Long> lengths = new HashMap<>();
  private final ReferenceSequenceFile sequences;
  private final Map<Page, byte[]> pages = new HashMap<>();
  private String wholeContig = "";
  private byte[] wholeBases;

  private record Page(String contig, int number) {}

  private Reference(FastaSequenceIndex index, ReferenceSequenceFile sequences) {
    index.forEach(contig -> lengths.put(contig.getContig(), contig.getSize()));
    this.sequences = sequences;
  }

  /** Builds in memory any index that is not beside the file. */
  static Reference open(Path fasta) throws FileException {
    Input.checkReadable(fasta);
    try {
      boolean blocked = IOUtil.isBlockCompressed(fasta);
      if (!blocked && isGzip(fasta)) {
        throw new FileException(
            fasta.toString(),
            "is compressed with plain gzip, which cannot be read in parts. Unpack it, or compress"
                + " it with bgzip.");
      }
      Path fai = ReferenceSequenceFileFactory.getFastaIndexFileName(fasta);
      FastaSequenceIndex index =
          Files.exists(fai)
              ? new FastaSequenceIndex(fai)
              : FastaSequenceIndexCreator.buildFromFasta(fasta);
      if (!blocked) {
        return new Reference(index, new IndexedFastaSequenceFile(fasta, index));
      }
      Path gzi = GZIIndex.resolveIndexNameForBgzipFile(fasta);
      GZIIndex blocks = Files.exists(gzi) ? GZIIndex.loadIndex(gzi) : GZIIndex.buildIndex(fasta);
      return new Reference(
          index, new BlockCompressedIndexedFastaSequenceFile(fasta, index, blocks));
    } catch (FileException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new FileException(
          fasta.toString(),
          "cannot be read as the --reference. Give a FASTA file (.fa), indexed by samtools faidx.",
          e);
    }
  }

  boolean has(String contig) {
    return lengths.containsKey(contig);
  }

  /** Capitals from {@code start}, counted from 0; fewer than asked for if the contig ends. */
  byte[] bases(String contig, int start, int length) {
    int end = (int) Math.min((long) start + length, lengths.get(contig));
    if (end <= start) {
      return new byte[0];
    }
    if (end - start > LONG_STRETCH && !contig.equals(wholeContig)) {
      wholeBases = load(contig, 0, Integer.MAX_VALUE);
      wholeContig = contig;
    }
    if (contig.equals(wholeContig)) {
      return Arrays.copyOfRange(wholeBases, start, end);
    }
    if (pages.size() > MOST_PAGES) {
      pages.clear();
    }
    byte[] bases = new byte[end - start];
    int at = start;
    while (at < end) {
      byte[] page =
          pages.computeIfAbsent(
              new Page(contig, at / PAGE_BASES),
              key -> load(contig, (long) key.number * PAGE_BASES, PAGE_BASES));
      int count = Math.min(end - at, PAGE_BASES - at % PAGE_BASES);
      System.arraycopy(page, at % PAGE_BASES, bases, at - start, count);
      at += count;
    }
    return bases;
  }

  @Override
  public void close() throws IOException {
    sequences.close();
  }

  private byte[] load(String contig, long start, int length) {
    long end = Math.min(start + length, lengths.get(contig));
    byte[] bases = sequences.getSubsequenceAt(contig, start + 1, end).getBases();
    StringUtil.toUpperCase(bases);
    return bases;
  }

  private static boolean isGzip(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 0x1f && in.read() == 0x8b;
    }
  }
}
