package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.bgzf;
import static org.umibranch.input.Fixtures.gzip;
import static org.umibranch.input.Fixtures.lenientReader;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.settings;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.family.Library;

/** A CRAM file whose records jump between contigs, and the forms that its reference may take. */
class CramReferenceTest {
  @TempDir Path folder;
  private String fasta;
  private Path sam;
  private Path cram;

  /** Only the right bases tell the poly-G reads, which straddle two pages of the cache. */
  @BeforeEach
  void writeUnsortedRecords() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> contigs =
        List.of(bases(3000, random), bases(1000, random) + "g".repeat(60) + bases(1940, random));
    fasta =
        ">chr1\n"
            + contigs.get(0).replaceAll("(.{60})", "$1\n")
            + ">chr2\n"
            + contigs.get(1).replaceAll("(.{60})", "$1\n");
    StringBuilder text = new StringBuilder("@SQ\tSN:chr1\tLN:3000\n@SQ\tSN:chr2\tLN:3000\n");
    for (int record = 0; record < 400; record++) {
      int start = record % 4 < 2 ? 1005 : 2950;
      text.append(
          "r_%s\t0\tchr%d\t%d\t60\t50M\t*\t0\t0\t%s\t%s\n"
              .formatted(
                  bases(12, random),
                  1 + record % 2,
                  start + 1,
                  contigs.get(record % 2).substring(start, start + 50).toUpperCase(Locale.ROOT),
                  "I".repeat(50)));
    }
    sam = Files.writeString(folder.resolve("x.sam"), text);
    Path reference = Files.writeString(folder.resolve("written.fa"), fasta);
    FastaSequenceIndexCreator.create(reference, true);
    cram = folder.resolve("x.cram");
    try (SamReader reader = lenientReader(sam);
        SAMFileWriter writer =
            new SAMFileWriterFactory()
                .makeCRAMWriter(reader.getFileHeader(), true, cram, reference)) {
      reader.forEach(writer::addAlignment);
    }
  }

  @Test
  void aPlainOrBgzippedReferenceNeedsNoIndex() throws IOException {
    Library expected = read(settings(), sam);
    assertEquals(100, readsByTarget(expected).get("[poly-G reads]"));
    for (Path reference :
        List.of(
            folder.resolve("written.fa"),
            Files.writeString(folder.resolve("bare.fa"), fasta),
            Files.write(
                folder.resolve("blocks.fa.gz"),
                bgzf(fasta.getBytes(StandardCharsets.US_ASCII), 700)))) {
      assertEquals(expected.targets(), read(settings().reference(reference), cram).targets());
    }
  }

  @Test
  void aReferenceThatCannotServeIsRefusedForTheRightCause() throws IOException {
    assertRefused(
        "compress it with bgzip",
        settings().reference(Files.write(folder.resolve("plain.fa.gz"), gzip(fasta))),
        cram);
    Path renamed = Files.writeString(folder.resolve("other.fa"), fasta.replace("chr2", "2"));
    assertRefused("needs 'chr2', which", settings().reference(renamed), cram);
  }
}
