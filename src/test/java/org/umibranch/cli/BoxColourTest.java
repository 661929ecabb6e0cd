package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.report.text.Notice;
import org.umibranch.report.text.RunNotices;
import org.umibranch.run.RunNotes;
import org.umibranch.run.RunSummary;
import org.umibranch.run.saved.ReportReader;
import org.umibranch.text.OwnColumns;

/** The box on a run's page is green only if none of its notices needs a look. */
class BoxColourTest {
  @TempDir private static Path folder;
  private static Bench bench;

  @BeforeAll
  static void judgeEveryKindOfWell() throws IOException {
    bench = new Bench(folder);
    List<String> first = bench.library(300);
    bench.fastq(first, "a.fastq");
    bench.fastq(bench.library(300), "b.fastq");
    bench.fastq(Bench.both(bench.library(300), bench.drawn(first, 0.3)), "mixed.fastq");
    bench.fastq(bench.amplified(first.stream().distinct().limit(100).toList()), "splashed.fastq");
    bench.fastq(List.of(), "water.fastq");
    Files.writeString(bench.file("sizes.csv"), "family_size,count\n1,90\n2,5\n");
    bench.run(
        0,
        bench.sheet(
            "sample,reads_1,control",
            "A,a.fastq",
            "B,b.fastq",
            "again,a.fastq",
            "mixed,mixed.fastq",
            "splashed,splashed.fastq,true",
            "water,water.fastq,true",
            "sizes,sizes.csv"));
  }

  @Test
  void aCleanPlateNeedsNoLookEvenIfFilesWereLeftOut() throws IOException {
    RunNotes leftOut =
        new RunNotes(
            List.of(),
            List.of("unknown.fastq"),
            List.of(),
            List.of(),
            OwnColumns.NONE,
            RunNotes.Calls.NONE);
    assertEquals(List.of(), looks(leftOut, "A", "B", "water"));
  }

  @Test
  void eachAccidentNeedsALook() throws IOException {
    RunNotes none = RunNotes.of(List.of(), OwnColumns.NONE);
    assertSays(looks(none, "A", "B", "again"), "are one library");
    assertSays(looks(none, "A", "B", "mixed"), "enough for false calls: mixed");
    assertSays(looks(none, "A", "B", "splashed"), "The control splashed");
    assertSays(looks(none, "A", "B", "sizes"), "cannot be told for sizes");
  }

  @Test
  void soDoFalseLanesRefusedCallsAndEarlierReports() throws IOException {
    RunNotes notes =
        new RunNotes(
            List.of(),
            List.of(),
            List.of(List.of("A", "B")),
            List.of("C"),
            OwnColumns.NONE,
            new RunNotes.Calls(
                Map.of(), List.of(new RunNotes.RefusedCalls("B", "b.vcf: is empty."))));
    assertSays(
        looks(notes, "A", "B"),
        "named like lanes",
        "could not be used for B. b.vcf: is empty.",
        "reports of an earlier run");
  }

  private static void assertSays(List<String> looks, String... words) {
    assertEquals(words.length, looks.size(), looks.toString());
    for (int at = 0; at < words.length; at++) {
      assertTrue(looks.get(at).contains(words[at]), looks.get(at));
    }
  }

  private static List<String> looks(RunNotes notes, String... samples) throws IOException {
    List<Path> reports =
        Stream.of(samples).map(bench.results().resolve("libraries")::resolve).toList();
    RunSummary run = RunSummary.of(ReportReader.readAll(reports), List.of(), notes, 1);
    return RunNotices.of(run).stream().filter(Notice::needsALook).map(Notice::text).toList();
  }
}
