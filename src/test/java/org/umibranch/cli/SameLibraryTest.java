package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.reference.FastaSequenceIndexCreator;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.input.Fixtures;

/** One simulated library in many shapes, through {@code qc}. */
class SameLibraryTest {
  private static final List<String> TABLES =
      List.of("summary", "targets", "family_sizes", "cluster_sizes", "rates", "records");

  @TempDir static Path folder;
  private static Path bam;
  private static Path reference;
  private static SAMFileHeader header;
  private static List<SAMRecord> records;
  private static Map<String, String> expected;

  @BeforeAll
  static void simulateOneLibrary() throws IOException {
    bam = simulate("library.bam");
    try (SamReader reader = Fixtures.lenientReader(bam)) {
      header = reader.getFileHeader();
      header.setSortOrder(SAMFileHeader.SortOrder.unsorted);
      records = reader.iterator().toList();
    }
    reference = writeReference("reference.fa", "A");
    FastaSequenceIndexCreator.create(reference, true);
    expected = reports(bam);
    assertTrue(expected.get("summary").contains("\nlibrary,PASS,"), expected.get("summary"));
  }

  @Test
  void samGivesTheSameTables() throws IOException {
    assertSameTables(reports(write("library.sam", records)));
  }

  @Test
  void cramGivesTheSameTablesButOnlyWithItsReference() throws IOException {
    Path cram = write("library.cram", records);
    assertSameTables(reports(cram, "--reference", reference));
    assertFails("Give --reference", cram);
    assertFails(
        "does not match the reference", cram, "--reference", writeReference("other.fa", "C"));
  }

  @Test
  void theOrderOfRecordsTheThreadsAndTheReaderChangeNoByte() throws IOException {
    List<SAMRecord> shuffled = new ArrayList<>(records);
    Collections.shuffle(shuffled, new Random(1));
    assertEquals(expected, reports(write("shuffled.bam", shuffled), "--threads", 5));
    assertEquals(expected, reports(bam, "--threads", 1, "--reader", "htsjdk"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void theLocaleChangesNoByte(String tag) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertEquals(expected, reports(count(bam, tag), "--umi-correction", "directional"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void threeFilesAndTheirCountFilesGiveExactlyTheReportsOfOne() throws IOException {
    List<Path> lanes = new ArrayList<>();
    for (int lane = 0; lane < 3; lane++) {
      int own = lane;
      lanes.add(
          write(
              "lane" + lane + ".bam",
              IntStream.range(0, records.size())
                  .filter(at -> at % 3 == own)
                  .mapToObj(records::get)
                  .toList()));
    }
    assertEquals(expected, reports(lanes.toArray()));
    assertEquals(
        expected,
        reports(
            count(lanes.get(2), "c.gz"), count(lanes.get(0), "a"), count(lanes.get(1), "b.tsv")));
  }

  @Test
  void fastqGivesTheSameHistogramAndItsCountFilesTheSameReports() throws IOException {
    Path first = simulate("library_L001.fastq.gz", "--lane", "1/2");
    Path second = simulate("library_L002.fastq.gz", "--lane", "2/2", "--bgzf");
    Map<String, String> fromReads = reports(first, second);
    assertEquals(libraryHistogram(expected), libraryHistogram(fromReads));
    assertEquals(fromReads, reports(count(second, "second"), count(first, "first")));
  }

  @Test
  void aMissingCutOrUmiLessFileGivesOneLineAndNoOutput() throws IOException {
    byte[] whole = Files.readAllBytes(bam);
    assertFails("no such file", folder.resolve("missing.bam"));
    assertFails(
        "cut short",
        Files.write(folder.resolve("cut.bam"), Arrays.copyOf(whole, whole.length / 2)));
    assertFails("no record has a UMI", bam, "--umi-tag", "ZU");
  }

  @Test
  void manyUnusableUmisAreAWarningAndNoUsableOneIsInconclusive() throws IOException {
    List<SAMRecord> spoilt =
        records.stream().limit(records.size() * 2L / 3).map(SAMRecord::deepCopy).toList();
    spoilt.forEach(record -> record.setAttribute("RX", "ACGTNNACGTAC"));
    Path unusable = write("unusable.bam", spoilt);
    assertTrue(reports(unusable).get("summary").contains("\nlibrary,INCONCLUSIVE,"));
    assertTrue(reports(unusable, bam).get("summary").contains("\nlibrary,WARN,"));
  }

  @Test
  void sixBaseUmisOnThousandsOfMoleculesAreFlagged() throws IOException {
    String summary = reports(simulate("short.bam", "--umi-length", 6)).get("summary");
    assertTrue(summary.contains("umi_space_filling"), summary);
  }

  private static void assertSameTables(Map<String, String> found) {
    TABLES.forEach(table -> assertEquals(expected.get(table), found.get(table)));
  }

  private static void assertFails(String cause, Object... arguments) throws IOException {
    Path output = Files.createTempDirectory(folder, "out");
    Run run = qc(output, arguments);
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains(cause) && run.err().lines().count() == 1, run.err());
    assertEquals(0, output.toFile().list().length);
  }

  /** Sizes and counts, without the fitted counts, which depend on how targets were pooled. */
  private static List<String> libraryHistogram(Map<String, String> reports) {
    List<String> rows =
        reports
            .get("family_sizes")
            .lines()
            .filter(row -> row.startsWith("library,all,"))
            .map(row -> row.substring(0, row.lastIndexOf(',')))
            .toList();
    assertFalse(rows.isEmpty());
    return rows;
  }

  /** Every file that qc writes, by the middle of its name. */
  private static Map<String, String> reports(Object... arguments) throws IOException {
    Path output = Files.createTempDirectory(folder, "out");
    Run run = qc(output, arguments);
    assertEquals(0, run.exitCode(), run.err());
    Map<String, String> texts = new TreeMap<>();
    for (File file : output.toFile().listFiles()) {
      texts.put(
          file.getName().replaceAll("^x\\.|\\.csv$", ""),
          Files.readString(file.toPath(), StandardCharsets.ISO_8859_1));
    }
    return texts;
  }

  private static Run qc(Path output, Object... arguments) {
    return run(List.of("qc", "-o", output.resolve("x")), arguments);
  }

  private static Path count(Path input, String name) {
    Path output = folder.resolve("counts-" + name);
    assertEquals(0, run(List.of("count", input, "-o", output)).exitCode());
    return output;
  }

  private static Path simulate(String name, Object... more) {
    Path output = folder.resolve(name);
    List<Object> command =
        List.of(
            "simulate",
            "--copies",
            500,
            "--targets",
            2,
            "--umi-errors",
            0.001,
            "--sample",
            "library",
            "-o",
            output);
    Run run = run(command, more);
    assertEquals(0, run.exitCode(), run.err());
    return output;
  }

  private static Run run(List<Object> command, Object... more) {
    return Run.of(
        Stream.of(command, List.of("--protocol", "simsen"), List.of(more))
            .flatMap(List::stream)
            .toArray());
  }

  private static Path write(String name, List<SAMRecord> some) {
    Path file = folder.resolve(name);
    try (SAMFileWriter writer =
        new SAMFileWriterFactory().makeWriter(header, true, file, reference)) {
      some.forEach(writer::addAlignment);
    }
    return file;
  }

  /** Any bases will do: CRAM stores where the reads differ from them. */
  private static Path writeReference(String name, String base) throws IOException {
    Path file = folder.resolve(name);
    Files.writeString(
        file,
        header.getSequenceDictionary().getSequences().stream()
            .map(
                contig ->
                    ">"
                        + contig.getSequenceName()
                        + "\n"
                        + base.repeat(contig.getSequenceLength())
                        + "\n")
            .collect(Collectors.joining()));
    return file;
  }
}
