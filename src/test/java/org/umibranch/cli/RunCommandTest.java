package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.report.Reports;

class RunCommandTest {
  private static final String SIMSEN = "--protocol simsen";

  @TempDir private Path folder;
  private Path out;

  @BeforeEach
  void nameTheResults() {
    out = folder.resolve("results");
  }

  @Test
  void theReportsAreThoseOfQcAndSummarizeByHandOnAnyNumberOfThreads() throws IOException {
    Path hand = folder.resolve("hand");
    qc(hand, "simsen", SIMSEN + " --targets testdata/simsen.bed testdata/simsen.bam");
    qc(hand, "ten-cycles", "--cycles 10 --transfer 1 testdata/ten-cycles.bam");
    qc(hand, "faulty", SIMSEN + " testdata/faulty.bam");
    qc(hand, "lanes", SIMSEN + " testdata/lanes_L001.fastq.gz testdata/lanes_L002.fastq.gz");
    qc(hand, "empty", SIMSEN + " testdata/empty.bam");
    summarize(hand);

    for (int threads : List.of(1, 2, 7)) {
      Path results = folder.resolve("on" + threads);
      Run run = Run.ofWords("run workflows/samples.csv --threads", threads, "-o", results);
      assertEquals(0, run.exitCode(), run.err());
      assertTrue(run.err().contains("[5/5] "), run.err());
      assertEquals(contents(hand), contents(results));
    }
  }

  @Test
  void filesAreSortedIntoLibrariesByTheirSampleNames() throws IOException {
    List<Path> files = new ArrayList<>();
    for (int lane = 1; lane <= 2; lane++) {
      Path second = folder.resolve("A_S1_L00" + lane + "_R2_001.fastq.gz");
      files.add(
          simulate(
              "A_S1_L00" + lane + "_R1_001.fastq.gz", 1, "--lane", lane + "/2", "--r2", second));
      files.add(second);
      files.add(simulate("part" + lane + ".bam", 2, "--lane", lane + "/2", "--sample", "Åsa b"));
      files.add(simulate("replicate_" + lane + ".fastq.gz", 2 + lane));
    }
    files.add(
        Files.writeString(
            folder.resolve("B_S2_L001_R1_001.fastq"),
            "@r 1:N:0:A\n" + "A".repeat(90) + "\n+\n" + "F".repeat(90) + "\n"));
    files.add(
        Files.writeString(folder.resolve("B_S2_L001_I1_001.fastq"), "@r 1:N:0:A\nACGT\n+\nFFFF\n"));
    files.add(simulate("SRR7_1.fastq.gz", 5, "--r2", folder.resolve("SRR7_2.fastq.gz")));
    files.add(folder.resolve("SRR7_2.fastq.gz"));
    files.add(simulate("Undetermined_S0_L001_R1_001.fastq.gz", 6));
    files.add(simulate("histogram.csv", 7));
    Path counts = folder.resolve("lane.counts.tsv.gz");
    Run.ofWords("count --sample counted -o", counts, simulate("c.bam", 8));
    files.add(counts);
    files.add(
        Files.writeString(
            folder.resolve("two.sam"), "@RG\tID:1\tSM:first\n@RG\tID:2\tSM:second\n"));

    Run run = run(SIMSEN, files.toArray());

    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.err().contains("no index claimed their reads: Undetermined_S0_L001"), run.err());
    assertEquals(
        List.of(
            "A",
            "B",
            "SRR7",
            "counted",
            "first",
            "histogram",
            "replicate_1",
            "replicate_2",
            "second",
            "Åsa b"),
        List.copyOf(rows().keySet()));
    Path hand = folder.resolve("hand/A");
    Run.ofWords(
        "qc " + SIMSEN + " -o", hand, files.get(0), files.get(1), files.get(4), files.get(5));
    assertEquals(Csv.summary(hand).toMap(), summary("A").toMap());
  }

  @Test
  void anOptionAppliesToEachLibraryWhoseRowDoesNotSayOtherwise() throws IOException {
    simulate("a.bam", 1);
    Path sheet =
        sheet(
            "sample,reads_1,protocol,cycles,input_copies",
            "plain,a.bam",
            "cycles,a.bam,,4",
            "protocol,a.bam,simsen,,50");

    Run run = run("--cycles 5 --transfer 0.5 --input-ng 1 --consensus-cutoff 7", sheet);

    assertEquals(0, run.exitCode(), run.err());
    Path hand = folder.resolve("hand");
    String rest = " --consensus-cutoff 7 " + folder.resolve("a.bam");
    qc(hand, "plain", "--cycles 5 --transfer 0.5 --input-ng 1" + rest);
    qc(hand, "cycles", "--cycles 4 --transfer 0.5 --input-ng 1" + rest);
    qc(hand, "protocol", SIMSEN + " --input-copies 50" + rest);
    assertEquals(contents(hand.resolve("libraries")), contents(out.resolve("libraries")));
  }

  @Test
  void theSheetMarksControlsAndOverridesTheOption() throws IOException {
    String empty = Path.of("testdata/empty.bam").toAbsolutePath().toString();
    Path sheet =
        sheet("sample,reads_1,control", "water," + empty + ",TRUE", "failed," + empty + ",false");
    for (String options : List.of(SIMSEN, SIMSEN + " --control")) {
      assertEquals(0, run(options, sheet).exitCode());
      assertEquals("PASS", rows().get("water").get("verdict"));
      assertEquals("INCONCLUSIVE", rows().get("failed").get("verdict"));
    }
  }

  @Test
  void anOptionThatEveryRowOverridesIsNotDroppedInSilence() throws IOException {
    simulate("a.bam", 1);
    Run run = run("--transfer 0.5", sheet("sample,reads_1,protocol", "a,a.bam,simsen"));
    assertTrue(run.err().contains("--transfer applies to no library"), run.err());
  }

  @Test
  void aSheetDoesNotHideThatItPoolsTwoLibrariesUnlessItSaysSo() throws IOException {
    simulate("A_S1_L001_R1_001.fastq.gz", 1);
    simulate("B_S2_L001_R1_001.fastq.gz", 2);
    run(
        SIMSEN,
        sheet(
            "sample,reads_1,pooled",
            "slip,A_S1_L001_R1_001.fastq.gz",
            "slip,B_S2_L001_R1_001.fastq.gz",
            "meant,A_S1_L001_R1_001.fastq.gz,TRUE",
            "meant,B_S2_L001_R1_001.fastq.gz,TRUE"));
    assertTrue(summary("slip").get("reasons").contains("libraries_pooled"));
    assertFalse(summary("meant").get("reasons").contains("libraries_pooled"));
  }

  @Test
  void aBadSheetIsRefusedBeforeAnyWorkWithEveryFaultyRow() throws IOException {
    simulate("a.bam", 1);
    Files.createFile(folder.resolve("t.bed"));
    Path sheet =
        sheet(
            "sample,reads_1,cycles,read_structure,targets",
            "good,a.bam,3",
            "gone,b.bam,3",
            "none,a.bam",
            "structure,a.bam,3,12Q+T",
            "clash,a.bam,3,,t.bed");

    Run run = run("--group-by none", sheet);

    assertEquals(1, run.exitCode());
    assertEquals(
        List.of("3", "4", "5", "6"),
        run.err().lines().map(line -> line.replaceFirst(".*, row (\\d): .*", "$1")).toList());
    assertFalse(Files.exists(out));
  }

  @Test
  void aSheetWithAnotherHeaderIsStillTakenForASheet() throws IOException {
    Run run = run(SIMSEN, sheet("sample,file", "a,a.fastq.gz"));
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("row 1: the column reads_1 is missing"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "--min-mapq 300 workflows/samples.csv, 2, --min-mapq must be",
    "--sample x workflows/samples.csv, 2, --sample is an option of qc",
    "workflows/samples.csv testdata/empty.bam, 2, Give one sheet",
    "testdata/empty.bam, 2, give the barcoding cycles",
    "--cycles 3 testdata/empty.bam gone.bam, 1, gone.bam: no such file",
    "--baseline gone.csv workflows/samples.csv, 1, gone.csv",
    "--targets gone.bed workflows/samples.csv, 1, gone.bed: no such file"
  })
  void whatWouldSpoilEveryLibraryIsSaidOnceBeforeAnyWork(String words, int code, String message) {
    Run run = run(words);
    assertEquals(code, run.exitCode());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(message), run.err());
    assertFalse(Files.exists(out));
  }

  @Test
  void aDamagedLaneCostsItsLibraryItsReportAndStopsNoOther() throws IOException {
    Path lane = simulate("cut_L002.fastq.gz", 2, "--lane", "2/2");
    Object[] files = {
      simulate("good.bam", 1), simulate("cut_L001.fastq.gz", 2, "--lane", "1/2"), lane
    };
    assertEquals(3, run(SIMSEN + " --fail-on inconclusive", files).exitCode());
    Files.write(lane, Arrays.copyOf(Files.readAllBytes(lane), 20));

    Run run = run(SIMSEN + " --quiet --fail-on inconclusive", files);

    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("cut has no report: " + lane), run.err());
    assertTrue(Files.readString(out.resolve("run.html")).contains("cut_L002.fastq.gz"));
    assertEquals(List.of("cut", "good"), List.copyOf(rows().keySet()));
    assertEquals("unreadable", rows().get("cut").get("reasons"));
  }

  @Test
  @Timeout(300)
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatIsStoppedLeavesOnlyWholeReports() throws IOException, InterruptedException {
    List<String> rows = new ArrayList<>(List.of("sample,reads_1,cycles"));
    Path empty = Path.of("testdata/empty.bam").toAbsolutePath();
    for (int library = 0; library < 2000; library++) {
      rows.add(library + "," + empty + ",3");
    }
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                sheet(rows.toArray(String[]::new)).toString(),
                "--threads=8",
                "--output=" + out)
            .start();
    process.errorReader().lines().filter(line -> line.startsWith("[20/")).findFirst().orElseThrow();
    process.destroy();
    process.waitFor();

    Map<String, String> left = contents(out);
    List<String> whole = new ArrayList<>();
    for (String name : left.keySet()) {
      if (name.endsWith(".summary.csv")) {
        Reports.files(Path.of(name.replace(".summary.csv", "")))
            .forEach(f -> whole.add(f.toString()));
      }
    }
    assertFalse(whole.isEmpty());
    assertEquals(whole.stream().sorted().toList(), List.copyOf(left.keySet()));
  }

  private Run run(String words, Object... inputs) {
    return Run.ofWords(
        "run " + words + " -o", Stream.concat(Stream.of(out), Stream.of(inputs)).toArray());
  }

  private Path simulate(String name, int seed, Object... more) {
    Path file = folder.resolve(name);
    Run run =
        Run.ofWords(
            "simulate " + SIMSEN + " --copies 60 --seed " + seed + " -o",
            Stream.concat(Stream.of(file), Stream.of(more)).toArray());
    assertEquals(0, run.exitCode(), run.err());
    return file;
  }

  private Path sheet(String... rows) throws IOException {
    return Files.write(folder.resolve("samples.csv"), List.of(rows));
  }

  private static void qc(Path results, String sample, String words) {
    Run run =
        Run.ofWords(
            "qc " + words + " --sample", sample, "-o", results.resolve("libraries/" + sample));
    assertEquals(0, run.exitCode(), run.err());
  }

  private static void summarize(Path results) throws IOException {
    Stream<Path> summaries =
        contents(results).keySet().stream()
            .filter(name -> name.endsWith(".summary.csv"))
            .map(results::resolve);
    Run.ofWords(
        "summarize -o", Stream.concat(Stream.of(results.resolve("run")), summaries).toArray());
  }

  private CSVRecord summary(String id) throws IOException {
    return Csv.summary(out.resolve("libraries/" + id));
  }

  private SortedMap<String, CSVRecord> rows() throws IOException {
    SortedMap<String, CSVRecord> bySample = new TreeMap<>();
    Csv.rows(out.resolve("run.csv")).forEach(row -> bySample.put(row.get("sample"), row));
    return bySample;
  }

  /** Every file's bytes, by its path from the folder; but for the record, which has the time. */
  private static SortedMap<String, String> contents(Path results) throws IOException {
    SortedMap<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(results)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            results.relativize(file).toString(),
            // Only a run gives a library's page its decision.
            Files.readString(file, StandardCharsets.ISO_8859_1)
                .replaceFirst("(?s)<!--run-->.*<!--/run-->", ""));
      }
    }
    contents.remove("run.record.json");
    return contents;
  }
}
