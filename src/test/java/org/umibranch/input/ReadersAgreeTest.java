package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.bgzf;
import static org.umibranch.input.Fixtures.gzip;
import static org.umibranch.input.Fixtures.lenientReader;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;
import static org.umibranch.input.Fixtures.structures;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Library;
import org.umibranch.family.UmiCorrection;

/** Holds the scanners of record bytes to htsjdk, on files whose records straddle blocks. */
class ReadersAgreeTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bamCountsAreThoseOfHtsjdkAndOfTheSameRecordsAsSam(int seed) throws IOException {
    String sam = new RandomRecords(seed).sam(seed < 4 ? 3000 : 200, seed % 4 > 0);
    Path bam = reblock(bam(folder.resolve("x.bam"), sam), seed);
    String scanned = countFile(settings().threads(1 + seed % 3), bam);
    assertEquals(countFile(settings().reader(RecordReader.HTSJDK), bam), scanned);
    assertEquals(
        read(settings(), Files.writeString(folder.resolve("x.sam"), sam)).targets(),
        read(settings(), bam).targets());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void familiesByPositionAreThoseOfAPlainHtsjdkLoop(int seed) throws IOException {
    Path bam = reblock(bam(folder.resolve("x.bam"), new RandomRecords(seed).sam(1000, true)), seed);
    Map<String, Long> reads = new HashMap<>();
    try (SamReader reader = lenientReader(bam)) {
      for (SAMRecord record : reader) {
        String umi = record.getReadName().replaceAll(".*_|-", "");
        int pairing = record.getFlags() & 0xc0;
        if ((record.getFlags() & 0xb04) == 0
            && pairing != 0x80
            && record.getMappingQuality() > 0
            && !umi.contains("N")) {
          boolean reverse = record.getReadNegativeStrandFlag();
          int start = reverse ? record.getUnclippedEnd() : record.getUnclippedStart();
          reads.merge(record.getContig() + reverse + start + umi, 1L, Long::sum);
        }
      }
    }
    ReadSettings.Builder settings =
        settings().umiSeparator("_").groupBy(GroupBy.POSITION).umiCorrection(UmiCorrection.NONE);
    Library library = read(settings, bam);
    assertEquals(
        sizes(reads.values().stream().mapToLong(Long::longValue).toArray()), library.pooledSizes());
    assertEquals(1000, library.fates().total());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void fastqCountsAreThoseOfHtsjdk(int seed) throws IOException {
    String text = new RandomRecords(seed).fastq(seed < 4 ? 6000 : 200);
    Path file = Files.write(folder.resolve("x.fq.gz"), gzip(text));
    if (seed % 2 == 0) {
      reblock(file, seed);
    }
    ReadSettings.Builder settings = seed % 3 == 0 ? settings() : structures("4M2S+T");
    String scanned = countFile(settings.threads(1 + seed % 3), file);
    assertEquals(countFile(settings.reader(RecordReader.HTSJDK), file), scanned);
  }

  private static Path reblock(Path file, int seed) throws IOException {
    try (InputStream content = new GZIPInputStream(Files.newInputStream(file))) {
      return Files.write(file, bgzf(content.readAllBytes(), 37 + 101 * (24 - seed)));
    }
  }

  private static String countFile(ReadSettings.Builder settings, Path file) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    CountFile counts = CountFile.count(List.of(file), settings.build());
    assertTrue(counts.reads() > 0);
    counts.writeTo(text, false);
    return text.toString(StandardCharsets.UTF_8);
  }
}
