package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.input.Fixtures.HEADER;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;
import static org.umibranch.input.Fixtures.structures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;

class AlignmentsTest {
  private static final String UMI = "RX:Z:ACGTAC";
  private static final String TWO_SAMPLES =
      HEADER
          + "@RG\tID:a\tSM:Åsa\n@RG\tID:b\tSM:bo\n@RG\tID:c\tSM:bo\n"
          + record("r", UMI, "RG:Z:a")
          + record("r", UMI, "RG:Z:b")
          + record("r", UMI, "RG:Z:c");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(RecordReader.class)
  void aTemplateCountsOnceThroughItsPrimaryReadOne(RecordReader reader) throws IOException {
    String records =
        flagged(0x43, UMI) // a pair with the tag on read 1 only
            + flagged(0x93)
            + flagged(0x49, UMI) // its mate is unmapped
            + flagged(0x85)
            + flagged(0x41, UMI) // its mate is on another contig
            + record("r", 0x81, "chr2", 500, 60, "50M", UMI)
            + flagged(0x400, UMI) // marked as a duplicate
            + flagged(0x100, UMI)
            + flagged(0x800, UMI)
            + flagged(0x200, UMI)
            + flagged(0x4, UMI) // unmapped, yet with a place and a MAPQ
            + record("r", 0x4, "*", 0, 30, "*", UMI)
            + record("r", 0, "chr1", 100, 0, "50M", UMI);
    Library library = read(settings().reader(reader), bamOf(HEADER + records));
    assertEquals(sizes(4), library.pooledSizes());
    assertEquals(
        Map.of(
            Fate.COUNTED, 4L,
            Fate.SECOND_OF_PAIR, 3L,
            Fate.SECONDARY, 1L,
            Fate.SUPPLEMENTARY, 1L,
            Fate.QC_FAIL, 1L,
            Fate.UNMAPPED, 2L,
            Fate.LOW_MAPQ, 1L),
        library.fates().counts());
    assertEquals(sizes(5), read(settings().minMapq(0), bamOf(HEADER + records)).pooledSizes());
  }

  @Test
  void aPositionIsTheContigStrandAndUnclippedFivePrimeEnd() throws IOException {
    String records =
        record("r", 0, "chr1", 100, 60, "50M", UMI)
            + record("r", 0, "chr1", 107, 60, "2H5S40M9S", UMI)
            + record("r", 16, "chr1", 51, 60, "50M", UMI)
            + record("r", 16, "chr1", 61, 60, "3S10M5D2I20M5S", UMI)
            + record("r", 16, "chr1", 11, 60, "10=70N10X", UMI)
            + record("r", 0, "chr2", 100, 60, "50M", UMI)
            + record("r", 0, "chr1", 1, 60, "9S50M", UMI);
    Path file = bamOf(HEADER + records);
    assertEquals(sizes(2, 3, 1, 1), read(settings().groupBy(GroupBy.POSITION), file).pooledSizes());
    assertEquals(sizes(7), read(settings().groupBy(GroupBy.NONE), file).pooledSizes());
    assertEquals(
        Map.of("chr1", 6L, "chr2", 1L),
        readsByTarget(read(settings().groupBy(GroupBy.CONTIG), file)));
  }

  @Test
  void aCigarTooLongForItsFieldIsTakenFromTheCgTag() throws IOException {
    String longRead =
        "r\t0\tchr1\t103\t60\t3S"
            + "1M1I".repeat(33_000)
            + "1M\t*\t0\t0\t"
            + "A".repeat(66_004)
            + "\t*\t"
            + UMI
            + "\n";
    Path file = bamOf(HEADER + longRead + record("r", UMI));
    assertEquals(sizes(2), read(settings().groupBy(GroupBy.POSITION), file).pooledSizes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"@HD\tVN:1.6\n", HEADER})
  void anUnalignedBamIsGroupedByItsFirstBases(String header) throws IOException {
    String records =
        unaligned(4, "AACCAGTAGGCA", UMI)
            + unaligned(4, "GTGTGCGTTTAC", UMI)
            + unaligned(20, "TGCCTACTGGTT", UMI);
    Library library = read(settings(), bamOf(header + records));
    assertEquals(Map.of("AACCAGTAGGCA", 2L, "GTGTGCGTTTAC", 1L), readsByTarget(library));
  }

  @Test
  void anUnalignedBamMayStillHoldItsUmiInTheBases() throws IOException {
    Path file =
        bamOf(
            "@HD\tVN:1.6\n"
                + unaligned(4, "AAAACCGTGTGT").repeat(2)
                + unaligned(4, "TTTTCCGTGTGT"));
    assertEquals(sizes(2, 1), read(structures("4M2S+T"), file).pooledSizes());
    ReadSettings.Builder protocol = settings().protocolStructure(ReadStructure.parse("4M2S+T"));
    assertEquals(sizes(2, 1), read(protocol, file).pooledSizes());
  }

  @Test
  void theUnmappedEndOfASortedFileCountsTheSameInAFileOfItsOwn() throws IOException {
    String unmapped = unaligned(4, "ACGT", UMI) + unaligned(4, "ACGT");
    Path first = bam(folder.resolve("a.bam"), HEADER + unmapped);
    Path second = bam(folder.resolve("b.bam"), HEADER + record("r", UMI));
    Library whole = read(settings().sample("s"), bamOf(HEADER + unmapped + record("r", UMI)));
    assertEquals(2, whole.fates().of(Fate.UNMAPPED));
    assertEquals(whole, read(settings().sample("s"), first, second));
    assertEquals(whole, read(settings().sample("s"), second, first));
  }

  @Test
  void severalSamplesInOneFileAreNeverPooled() throws IOException {
    Path file = bamOf(TWO_SAMPLES);
    assertRefused("holds 2 samples ('bo', 'Åsa'). Pick one with --sample", settings(), file);
    assertRefused("holds 2 samples", settings().sample("another"), file);
    assertEquals(
        Map.of(Fate.COUNTED, 2L, Fate.OTHER_SAMPLE, 1L),
        read(settings().sample("bo"), file).fates().counts());
  }

  @Test
  void filesOfDifferentSamplesArePooledOnlyUnderAGivenName() throws IOException {
    Path first = bam(folder.resolve("a.bam"), HEADER + "@RG\tID:1\tSM:one\n" + record("r", UMI));
    Path second = bam(folder.resolve("b.bam"), HEADER + "@RG\tID:1\tSM:two\n" + record("r", UMI));
    assertEquals("one", read(settings(), first).sample());
    assertRefused("its sample is 'two'", settings(), first, second);
    assertEquals(sizes(2), read(settings().sample("both"), first, second).pooledSizes());
  }

  @Test
  void contigsAreMatchedByNameBetweenFiles() throws IOException {
    Path first = bam(folder.resolve("a.bam"), HEADER + record("r", UMI));
    Path second =
        bam(
            folder.resolve("b.bam"),
            "@SQ\tSN:chr2\tLN:999\n@SQ\tSN:chr1\tLN:999\n" + record("r", UMI));
    assertEquals(Map.of("chr1:100:+", 2L), readsByTarget(read(settings(), first, second)));
  }

  @Test
  void samNeedsNoHeaderButMustKeepToOneThatItHas() throws IOException {
    Path file = folder.resolve("reads.txt");
    assertEquals(
        sizes(1), read(settings(), Files.writeString(file, record("r", UMI))).pooledSizes());
    Files.writeString(file, HEADER + record("r", UMI) + record("r", 0, "chr9", 5, 60, "9M", UMI));
    assertRefused("record 2: the file is damaged: the contig 'chr9'", settings(), file);
  }

  @Test
  void theSameFileTwiceIsRefused() throws IOException {
    Path file = bamOf(HEADER + record("r", UMI));
    assertRefused("is given twice", settings(), file, folder.resolve("./x.bam"));
  }

  private static String flagged(int flags, String... tags) {
    return record("r", flags, "chr1", 100, 60, "50M", tags);
  }

  private static String unaligned(int flags, String bases, String... tags) {
    return record("r", flags, "*", 0, 0, "*", tags)
        .replace("*\t*\t0\t0\t*\t*", "*\t*\t0\t0\t" + bases + "\t*");
  }

  private Path bamOf(String sam) throws IOException {
    return bam(folder.resolve("x.bam"), sam);
  }
}
