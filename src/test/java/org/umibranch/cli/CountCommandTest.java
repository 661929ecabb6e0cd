package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountCommandTest {
  private static final String SAM =
      """
      @SQ\tSN:chr2\tLN:900
      @SQ\tSN:HLA-A*01:01\tLN:900
      @RG\tID:1\tSM:a b
      r\t0\tchr2\t100\t60\t50M\t*\t0\t0\t*\t*\tRX:Z:ACGT
      r\t0\tchr2\t100\t60\t50M\t*\t0\t0\t*\t*\tRX:Z:ACGT
      r\t0\tchr2\t101\t60\t50M\t*\t0\t0\t*\t*\tRX:Z:ACGA
      r\t16\tHLA-A*01:01\t1\t60\t50M\t*\t0\t0\t*\t*\tRX:Z:GG-TT
      r\t0\tchr2\t100\t0\t50M\t*\t0\t0\t*\t*\tRX:Z:ACGT
      """;

  @TempDir Path folder;
  private Path reads;
  private Path counts;

  @BeforeEach
  void writeReads() throws IOException {
    reads = Files.writeString(folder.resolve("x.sam"), SAM);
    counts = folder.resolve("x.counts");
  }

  @Test
  void countsAreUncorrectedAndKeyedByStart() throws IOException {
    assertEquals(0, Run.of("count", reads, "-o", counts).exitCode());
    assertEquals(
        List.of(
            "start\tumi\treads",
            "HLA-A*01:01:50:-\tGGTT\t1",
            "chr2:100:+\tACGT\t2",
            "chr2:101:+\tACGA\t1"),
        Files.readAllLines(counts).stream().filter(line -> !line.startsWith("#")).toList());
  }

  @ParameterizedTest
  @CsvSource({"aligned, 'a b,chr2:100:+,3,1'", "unaligned, 'raw,TTGACCGTAGGCTAACGTCA,3,1'"})
  void countFilesOfVersionOneStillOpen(String kind, String row) throws IOException {
    try (InputStream frozen = getClass().getResourceAsStream("version-1." + kind + ".counts")) {
      Files.copy(frozen, counts);
    }
    assertEquals(0, qc(counts).exitCode());
    assertTrue(Files.readString(folder.resolve("out.family_sizes.csv")).contains(row));
  }

  @Test
  void aFrozenSampleOfFamilyNamesStillTellsAnotherGroupingRun() throws IOException {
    try (InputStream frozen = getClass().getResourceAsStream("version-1.notes.counts")) {
      Files.copy(frozen, counts);
    }
    List<String> umis =
        List.of(
            "AAAA-CCCC AAAA-GGGG AAAA-TTTT CCCC-AAAA CCCC-GGGG CCCC-TTTT GGGG-AAAA GGGG-CCCC GGGG-TTTT TTTT-AAAA"
                .split(" "));
    for (int firstNumber = 0; firstNumber < 2; firstNumber++) {
      StringBuilder lane = new StringBuilder();
      for (int family = 0; family < umis.size(); family++) {
        lane.append(
            "r\t0\tchr1\t100\t60\t50M\t*\t0\t0\t*\t*\tMI:Z:%d\tRX:Z:%s\n"
                .formatted(firstNumber + family, umis.get(family))
                .repeat(2));
      }
      Run run = qc(counts, Files.writeString(folder.resolve("lane.sam"), lane));
      assertEquals(firstNumber == 1, run.err().contains("grouped apart"), run.err());
      assertEquals(firstNumber == 0, run.err().contains("40 reads in 10 families"), run.err());
    }
  }

  @Test
  void aLaterVersionIsRefusedByName() throws IOException {
    Files.writeString(counts, "#umibranch-counts\t2\n");
    assertFails("Use a newer umibranch", qc(counts));
  }

  @Test
  void qcRefusesFilesCountedWithClashingOptions() {
    Path strict = folder.resolve("strict.counts");
    Run.of("count", reads, "-o", counts);
    Run.of("count", reads, "--min-mapq", 30, "-o", strict);
    assertFails("its --min-mapq is 30", qc(counts, strict));
    assertFails("was counted with --min-mapq 30", qc(strict, "--min-mapq", 1));
    assertFails("was counted with the UMI source 'tag RX'", qc(counts, "--umi-tag", "OX"));
    assertEquals(0, qc(strict, "--umi-tag", "RX").exitCode());
  }

  @Test
  void anInputIsNeverOverwrittenAndAHistogramNotCounted() throws IOException {
    assertFails("is also an input", Run.of("count", reads, "-o", reads));
    Path histogram = Files.writeString(folder.resolve("x.csv"), "1,2\n");
    assertFails("Give it to qc", Run.of("count", histogram, "-o", counts));
    assertFalse(Files.exists(counts));
  }

  @Test
  void optionsThatOnlyQcAppliesAreMentioned() {
    assertTrue(
        Run.of("count", reads, "--group-by", "none", "-o", counts)
            .err()
            .contains("give them to qc"));
    assertEquals("", Run.of("count", reads, "--quiet", "-o", counts).err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--umi-tag UMI",
        "--umi-tag RX --umi-separator _",
        "--read-structure 12Q",
        "--min-mapq 256",
        "--targets x.bed --group-by position"
      })
  void senselessOptionsAreWrongUsage(String options) {
    Stream<Object> words = Stream.of("count", reads, "-o", counts);
    assertEquals(
        2, Run.of(Stream.concat(words, Stream.of(options.split(" "))).toArray()).exitCode());
  }

  private Run qc(Object... arguments) {
    Stream<Object> words = Stream.of("qc", "--cycles", 3, "-o", folder.resolve("out"));
    return Run.of(Stream.concat(words, Stream.of(arguments)).toArray());
  }

  private static void assertFails(String cause, Run run) {
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains(cause), run.err());
  }
}
