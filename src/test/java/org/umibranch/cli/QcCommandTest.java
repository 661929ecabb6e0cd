package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.model.ClusterSimulator;
import org.umibranch.model.Rates;

class QcCommandTest {
  private static final List<String> TABLES =
      List.of("summary", "targets", "family_sizes", "cluster_sizes", "rates", "records");

  @TempDir private Path folder;

  @Test
  void theFirstCommandOfTheReadmePassesATestLibraryAndSaysWhy() throws IOException {
    String command =
        Files.readAllLines(Path.of("README.md")).stream()
            .filter(line -> line.startsWith("bin/umibranch "))
            .findFirst()
            .orElseThrow();

    Run run = qc(command.replaceFirst("bin/umibranch qc ", "").replaceFirst(" -o \\S+", ""));

    assertEquals(0, run.exitCode(), run.err());
    assertEquals("", run.out());
    assertTrue(
        run.err().matches("(?s)simsen: PASS\n.*cluster sizes fit.*2\\^-m.*molecules.*"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "testdata/ten-cycles.bam --cycles 10 --transfer 1 --fail-on inconclusive, PASS, 0",
    "testdata/faulty.bam --protocol simsen, FAIL, 0",
    "testdata/faulty.bam --protocol simsen --fail-on WARN, FAIL, 3",
    "testdata/faulty.bam --protocol simsen --transfer 1, PASS, 0",
    "testdata/empty.bam --cycles 3, INCONCLUSIVE, 0",
    "testdata/empty.bam --cycles 3 --fail-on warn, INCONCLUSIVE, 0",
    "testdata/empty.bam --cycles 3 --fail-on inconclusive, INCONCLUSIVE, 3"
  })
  void everyFileIsWrittenWhateverTheVerdict(String args, String verdict, int exitCode)
      throws IOException {
    Run run = qc(args + " --quiet");

    assertEquals(new Run(exitCode, "", ""), run);
    assertEquals(verdict, Csv.summary(prefix()).get("verdict"));
    for (String table : TABLES) {
      assertTrue(Files.size(Path.of(prefix() + "." + table + ".csv")) > 0);
    }
    assertTrue(Files.readString(Path.of(prefix() + ".html")).contains(verdict));
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 20})
  void readsPerUmiThatAreTheModelsClusterSizesPassAsDirectObservation(int umiLength)
      throws IOException {
    Rates rates = new Rates(0.3, 0.3, 0.4, 0.5, 0.9);
    long[] clusters = ClusterSimulator.draw(10, rates, 470, new SplittableRandom(1));
    assertEquals(50_000, Arrays.stream(clusters).sum(), 5_000);

    qc(bamOf(clusters, umiLength) + " --cycles 10");

    CSVRecord summary = Csv.summary(prefix());
    assertEquals("PASS direct", summary.get("verdict") + " " + summary.get("observation"));
    CSVRecord singles = Csv.table(prefix(), "cluster_sizes").get(0);
    assertEquals(0.5, Csv.number(singles, "observed_share"), 0.015);
  }

  @Test
  void sizesSpreadEvenlyFromOneToNineFail() throws IOException {
    long[] even = new long[9];
    Arrays.fill(even, 50_000 / 9);

    qc(bamOf(even, 16) + " --cycles 10");

    assertEquals("FAIL", Csv.summary(prefix()).get("verdict"));
  }

  @ParameterizedTest
  @CsvSource({"6, directional, 1", "6, none, 1", "7, directional, 3"})
  void shortUmisWarnWithoutBlamingTheBarcoding(int length, String correction, int targets)
      throws IOException {
    Path bam = folder.resolve("short.bam");
    Run.of(
        "simulate",
        "--protocol",
        "simsen",
        "--copies",
        1500,
        "--umi-length",
        length,
        "--targets",
        targets,
        "--read-length",
        30,
        "-o",
        bam);

    qc(bam + " --protocol simsen --umi-correction " + correction);

    CSVRecord summary = Csv.summary(prefix());
    assertEquals("WARN umi_space_filling", summary.get("verdict") + " " + summary.get("reasons"));
  }

  @Test
  void aMissingCutOrUmiLessFileGivesOneLineAndNoReports() throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("testdata/simsen.bam"));
    Path cut = Files.write(folder.resolve("cut.bam"), Arrays.copyOf(whole, whole.length / 2));
    for (Path input : List.of(folder.resolve("missing.bam"), cut, bamOf(new long[] {50}, 0))) {
      Run run = qc(input + " --cycles 3");

      assertEquals(1, run.exitCode());
      assertEquals(1, run.err().lines().count(), run.err());
      assertTrue(run.err().startsWith("umibranch: " + input + ": "), run.err());
      assertFalse(Files.exists(prefix().getParent()));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--transfer 1/3, --cycles",
    "--cycles 1, from 2 to 40",
    "--cycles 41, from 2 to 40",
    "--cycles 3 --transfer 33, --transfer",
    "--cycles 3 --transfer 1/0, --transfer",
    "--cycles 3 --transfer NaN, --transfer",
    "'--cycles 3 --transfer 0,33', such as 0.33",
    "'--cycles 3 --rates 0.9,0.3,0.4,0.5,0.9', r1",
    "--cycles 3 --input-copies 0, --input-copies",
    "--cycles 3 --min-family-size 0, --min-family-size",
    "--cycles 3 --threads 0, --threads",
    "--cycles 3 --fail-on pass, --fail-on"
  })
  void wrongUsageGivesOneLineThatNamesTheOption(String options, String named) {
    Run run = qc("testdata/simsen.bam " + options);

    assertEquals(2, run.exitCode());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(named), run.err());
  }

  @Test
  void theReportsAreTheSameOnAnyThreadsAndInAnyLocale() throws IOException {
    qc("testdata/simsen.bam --protocol simsen --input-copies 850 --threads 1");
    List<String> expected = contents();
    Locale before = Locale.getDefault();
    try {
      for (String language : List.of("de", "tr", "ar")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        qc("testdata/simsen.bam --protocol SIMSEN --input-copies 850 --threads 5");
        assertEquals(expected, contents());
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theFamilySizesReportIsAnInputThatGivesTheSameFitButIsNeverOverwritten() throws IOException {
    // The histogram lacks the UMIs, and so the chance that two clash; with 32 bases there is none.
    Path bam = folder.resolve("long.bam");
    Run.of(
        "simulate",
        "--protocol",
        "simsen",
        "--copies",
        "1000",
        "--targets",
        "2",
        "--umi-length",
        "32",
        "-o",
        bam);
    qc(bam + " --protocol simsen");
    Path report = Path.of(prefix() + ".family_sizes.csv");
    String targets = Files.readString(Path.of(prefix() + ".targets.csv"));

    assertEquals(1, qc(report + " --protocol simsen").exitCode());
    qc(Files.move(report, folder.resolve("sizes.csv")) + " --protocol simsen");

    assertEquals(targets, Files.readString(Path.of(prefix() + ".targets.csv")));
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    try (Stream<Path> files = Files.list(prefix().getParent())) {
      for (Path file : files.sorted().toList()) {
        contents.add(Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  /** One amplicon with so many families of each size from 1, under random UMIs or none. */
  private Path bamOf(long[] familiesBySize, int umiLength) {
    SAMFileHeader header = new SAMFileHeader();
    header.addSequence(new SAMSequenceRecord("chr1", 1000));
    SplittableRandom random = new SplittableRandom(2);
    Path bam = folder.resolve("made.bam");
    try (SAMFileWriter writer = new SAMFileWriterFactory().makeBAMWriter(header, true, bam)) {
      for (int size = 1; size <= familiesBySize.length; size++) {
        for (long family = 0; family < familiesBySize[size - 1]; family++) {
          String umi =
              random
                  .ints(umiLength, 0, 4)
                  .mapToObj(base -> "ACGT".substring(base, base + 1))
                  .collect(Collectors.joining());
          for (int read = 0; read < size; read++) {
            SAMRecord record = new SAMRecord(header);
            record.setReadName("read" + size + "." + family + "." + read);
            record.setReferenceIndex(0);
            record.setAlignmentStart(100);
            record.setMappingQuality(60);
            record.setCigarString("50M");
            record.setAttribute("RX", umi.isEmpty() ? null : umi);
            writer.addAlignment(record);
          }
        }
      }
    }
    return bam;
  }

  private Path prefix() {
    return folder.resolve("out/library");
  }

  private Run qc(String args) {
    return Run.of(
        Stream.concat(Stream.of("qc", "-o", prefix()), Stream.of(args.split(" "))).toArray());
  }
}
