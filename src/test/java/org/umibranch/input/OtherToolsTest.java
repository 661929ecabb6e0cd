package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.input.Fixtures.HEADER;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.bgzf;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.gzip;
import static org.umibranch.input.Fixtures.join;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readPiped;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;
import static org.umibranch.input.Fixtures.structures;

import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;

/** Files exactly as the field's tools write them. */
class OtherToolsTest {
  private static final String TEMPLATE = "ACGTTGCAAC".repeat(6);

  @TempDir Path folder;

  @Test
  void bgzfFastqNeedsNoEndMarkerButMustEndWithAWholeBlockAndRecord() throws IOException {
    String one = fastq("r1_ACGT", TEMPLATE);
    String text = one + one.replace("r1", "r2") + one.replace("r1", "r3");
    byte[] whole = withoutEndMarker(text, 100);
    assertEquals(3, readPiped(settings(), whole).fates().total());
    assertEquals(9, readPiped(settings(), join(whole, whole, gzip(text))).fates().total());
    assertRefused("cut short", settings(), write("x.fq.gz", join(whole, Arrays.copyOf(whole, 9))));
    assertRefused(
        "cut short", settings(), write("x.fq.gz", Arrays.copyOf(whole, whole.length - 1)));
    for (int cut = 1; cut < one.length() - 1; cut++) {
      assertRefused(
          "record 4",
          settings(),
          write("x.fq.gz", withoutEndMarker(text + one.substring(0, cut), 100)));
    }
    assertRefused(
        "end marker",
        settings(),
        write("x.sam.gz", withoutEndMarker(HEADER + record("r_ACGT"), 100)));
  }

  @Test
  void readsThatFailedTheInstrumentsFilterAreNotCounted() throws IOException {
    String reads = fastq("a_ACGT 1:Y:0:1", TEMPLATE) + fastq("b_ACGT 1:N:0:1", TEMPLATE);
    for (RecordReader reader : RecordReader.values()) {
      assertEquals(
          Map.of(Fate.COUNTED, 1L, Fate.QC_FAIL, 1L, Fate.SECOND_OF_PAIR, 2L),
          read(
                  settings().reader(reader),
                  write("a.fq", reads),
                  write("b.fq", reads.replace(" 1:", " 2:")))
              .fates()
              .counts());
    }
  }

  @ParameterizedTest
  @CsvSource({"s_I2.fq, 2", "s_UMI.fq, 2", "s_index.fq, 1", "63, 3"})
  void aUmiInAFileOfItsOwnJoinsItsLane(String name, int number) throws IOException {
    Path first = write("s_R1.fq", fastq("a 1:N:0:1", TEMPLATE) + fastq("b 1:N:0:1", TEMPLATE));
    Path second = write("s_R2.fq", fastq("a 2:N:0:1", TEMPLATE) + fastq("b 2:N:0:1", TEMPLATE));
    String umis =
        fastq("a " + number + ":N:0:1", "AAAACCCC") + fastq("b " + number + ":N:0:1", "GGGGTTTT");
    Path own = write(name, umis);
    assertEquals(sizes(1, 1), read(structures("+T", "+T", "+M"), first, second, own).pooledSizes());
    assertEquals(sizes(1, 1), read(structures("+M", "+T", "+T"), own, first, second).pooledSizes());
    // Where nothing asks for it, it is no further lane.
    assertEquals(sizes(2), read(structures("4M+T"), own, first, second).pooledSizes());
    assertEquals(2, read(structures("4M+T"), own, first, second).fates().of(Fate.Kind.USED));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0-2", "chr1:99"})
  void aDeepAmpliconThatUmiErrorCorrectCutUpIsOneTarget(String id) throws IOException {
    Path consensus = deepAmplicon();
    Path list = write("x.hist", id + "\tchr1:99-149\tKIT\tconsensus_reads: 2\tsingletons: 2\n");
    Library library = read(settings().singletons(list), consensus);
    assertEquals(Map.of("KIT", 14L), readsByTarget(library));
    assertEquals(sizes(9, 3, 1, 1), library.pooledSizes());
    assertEquals(Map.of("chr1:100:+", 14L), readsByTarget(read(settings(), consensus)));
    Path other = write("y.hist", Files.readString(list).replace("reads: 2", "reads: 40"));
    assertRefused("40 consensus reads, but the BAM has 2", settings().singletons(other), consensus);
  }

  @Test
  void version2KnowsNoMoreOneReadFamiliesThanItsBam() throws IOException {
    Path consensus = bam(folder.resolve("x.bam"), HEADER + record("Consensus_read_0_AAAA_Count=9"));
    Path list = write("x.tsv", "chr1:99\tchr1:99-149\tKIT\tconsensus_reads: 1\tsingletons: 0\n");
    assertEquals(2, read(settings().singletons(list), consensus).smallestKnownSize());
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", ","})
  void aTableFromRMayHaveRowNames(String separator) throws IOException {
    String table = "\"target\" \"family_size\" \"count\"\n\"1\" \"A\" 1 200\n\"2\" \"A\" 2 20\n";
    assertEquals(
        Map.of("A", 240L),
        readsByTarget(read(settings(), write("x.txt", table.replace(" ", separator)))));
  }

  @Test
  void aListOfFamiliesIsNoHistogram() throws IOException {
    List<Integer> sizes =
        new SplittableRandom(1).doubles(500).mapToObj(u -> 1 - (int) (8 * Math.log(u))).toList();
    for (List<Integer> listed :
        List.of(sizes, sizes.stream().sorted(Comparator.reverseOrder()).toList())) {
      for (int firstId = 0; firstId < 2; firstId++) {
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < listed.size(); row++) {
          rows.append(firstId + row).append('\t').append(listed.get(row)).append('\n');
        }
        assertRefused("list of families", settings(), write("x.txt", rows.toString()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 30", "100, 500", "400, 30", "3000, 30", "3000, 3000", "50000, 10"})
  void aBareHistogramOfAnyDepthIsNoList(int families, double depth) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    SortedMap<Long, Long> counts = new TreeMap<>();
    for (int family = 0; family < families; family++) {
      counts.merge((long) Math.ceil(depth * Math.exp(random.nextGaussian(0, 0.5))), 1L, Long::sum);
    }
    StringBuilder rows = new StringBuilder();
    counts.forEach((size, count) -> rows.append(size).append('\t').append(count).append('\n'));
    assertEquals(
        families, read(settings(), write("x.txt", rows.toString())).pooledSizes().families());
  }

  /** Consensus reads are written as forward, but one-read families with their strand. */
  private Path deepAmplicon() throws IOException {
    return bam(
        folder.resolve("x.bam"),
        HEADER
            + record("Consensus_read_0_AAAA_Count=9")
            + record("Consensus_read_1_CCCC_Count=3")
            + record("Singleton_read_2_GGGG_Count=1", 16, "chr1", 100, 60, "50M")
            + record("Singleton_read_2_TTTT_Count=1", 16, "chr1", 100, 60, "50M"));
  }

  private static byte[] withoutEndMarker(String text, int blockBytes) throws IOException {
    byte[] bytes = bgzf(text.getBytes(StandardCharsets.US_ASCII), blockBytes);
    return Arrays.copyOf(
        bytes, bytes.length - BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK.length);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }
}
