package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.cli.Bench.both;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.options.LibraryOptions;
import org.umibranch.options.Options;
import org.umibranch.sheet.PlateLibrary;
import org.umibranch.step.plate.Plate;
import org.umibranch.step.plate.PlateRun;

/** A results folder tells the truth after any run, and the terminal gets only what is meant. */
class ResultsFolderTest {
  private Bench bench;
  private List<String> first;
  private List<String> second;

  @BeforeEach
  void makeTwoLibraries(@TempDir Path folder) {
    bench = new Bench(folder);
    first = bench.library(300);
    second = bench.library(300);
  }

  @Test
  void theReportsOfAnEarlierRunStayAndAreNamed() throws IOException {
    bench.bam(first, "A.bam", "");
    Path other = bench.bam(second, "B.bam", "");
    bench.runAll();

    String said = bench.run(0, other, "--transfer", 1);

    assertEquals(Set.of("B"), bench.column("reads").keySet());
    assertTrue(said.contains("reports of an earlier run, which are no part of this one: A."), said);
    assertTrue(Files.exists(bench.results().resolve("libraries/A.summary.csv")));
  }

  @Test
  void aLibraryThatIsNowDamagedKeepsItsEarlierReportWhichIsNoPartOfTheRun() throws IOException {
    Path file = bench.bam(first, "A.bam", "");
    bench.bam(second, "B.bam", "");
    bench.runAll();
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 2000));

    String said = bench.run(1, file.getParent());

    assertEquals(List.of("A"), bench.withReason("unreadable"));
    assertTrue(said.contains("no part of this one: A."), said);
    assertTrue(Files.exists(bench.results().resolve("libraries/A.summary.csv")));
  }

  @Test
  @Timeout(300)
  @DisabledOnOs(OS.WINDOWS)
  void aSecondRunThatIsKilledLeavesNoTableOfTheFirstAndKeptAThirdOut() throws Exception {
    Path file = bench.bam(first, "A.bam", "");
    bench.runAll();

    // Its second library never ends, since nothing is written to its standard input.
    Process process = start(file, "/dev/stdin", "--transfer=1", "--threads=2");
    try {
      process
          .errorReader()
          .lines()
          .filter(line -> line.startsWith("[1/"))
          .findFirst()
          .orElseThrow();
      assertTrue(bench.run(1, file).contains("another run is writing to this folder"));
    } finally {
      process.destroyForcibly().waitFor();
    }

    assertFalse(Files.exists(bench.results().resolve("run.csv")));
    assertFalse(Files.exists(bench.results().resolve("run.html")));
    bench.run(0, file);
  }

  @Test
  @Timeout(300)
  @DisabledOnOs(OS.WINDOWS)
  void aQuietRunSaysNothingAndAPipeKeepsItsSample() throws Exception {
    Process process = start(bench.bam(first, "a.bam", "A"), "/dev/stdin", "--quiet");
    try (OutputStream in = process.getOutputStream()) {
      Files.copy(bench.bam(second, "b.bam", "B"), in);
    }
    assertEquals("", new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(0, process.waitFor());
    bench.assertLibraries(Map.of("A", first, "B", second));
  }

  @Test
  void aSampleMayBeNamedLikeASummary() throws IOException {
    bench.bam(first, "a.bam", "x.summary.csv");
    bench.runAll();
    bench.assertLibraries(Map.of("x.summary.csv", first));

    Path prefix = bench.results().resolve("libraries/x.summary.csv");
    Run run = Run.of("summarize", prefix, "-o", bench.results().resolve("run"));
    assertEquals(0, run.exitCode(), run.err());
    bench.assertLibraries(Map.of("x.summary.csv", first));
  }

  @Test
  void javaCanRunAPlate() throws Exception {
    bench.fastq(first, "A_L1.fastq", "A_L2.fastq");
    bench.fastq(both(second, bench.drawn(first, 0.1)), "B.fastq");
    LibraryOptions simsen = LibraryOptions.NONE.with(Options.PROTOCOL, "simsen");

    Plate plate = Plate.of(List.of(bench.file("B.fastq").getParent()), simsen);
    PlateRun.Result result = new PlateRun(plate).threads(2).into(bench.results());

    assertEquals(List.of("A", "B"), plate.libraries().stream().map(PlateLibrary::sample).toList());
    assertEquals(2, result.summary().libraries().size());
    assertEquals(List.of("A>B index"), bench.leaks());
    String table = Files.readString(bench.results().resolve("run.csv"));
    bench.runAll();
    assertEquals(table, Files.readString(bench.results().resolve("run.csv")));
  }

  private Process start(Object... arguments) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "--protocol=simsen",
                "--output=" + bench.results()));
    Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
    return new ProcessBuilder(words).start();
  }
}
