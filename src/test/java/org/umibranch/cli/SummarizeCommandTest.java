package org.umibranch.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.umibranch.fit.Verdict.FAIL;
import static org.umibranch.fit.Verdict.PASS;
import static org.umibranch.fit.Verdict.WARN;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.report.Examples;
import org.umibranch.report.Reports;
import org.umibranch.step.Version;

class SummarizeCommandTest {
  @TempDir Path folder;

  @Test
  void librariesAreListedWorstFirstAndOnceEachWhateverTheOrderGiven() throws IOException {
    Path good = report("good", Examples.library("1", PASS));
    Path bad = report("bad", Examples.library("=A1", FAIL, WARN, PASS));
    Path empty = report("empty", Examples.empty("<b>x"));
    Run run = summarize(good, empty + ".summary.csv", bad, good + ".summary.csv");
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.err().startsWith("1 FAIL, 1 INCONCLUSIVE, 1 PASS."), run.err());
    String table = output("csv");
    assertEquals(
        """
        sample,verdict,reasons,message,cycles,transfer,observation,records,reads,families,targets,\
        clusters,p_value,distance,version,flagged_targets,depth,cluster_read_share,input_copies,\
        input_copies_low,input_copies_high,report,off_target_share,consensus_families,molecules,\
        molecules_low,molecules_high,detection_limit,multi_strand_share,first_cycle_efficiency,\
        spread,umis,template,consensus_cutoff,clusters_low,clusters_high,multi_strand_share_low,\
        multi_strand_share_high,first_cycle_efficiency_low,first_cycle_efficiency_high,\
        unlike_others,compared_with,target_molecules,format_version,foreign_families,\
        foreign_share,foreign_source,control,least_read_rate,calling_limit,min_mutant_families,\
        missing_targets,same_library_as,clusters_per_copy
        '=A1,FAIL,too_few_large_clusters,"Too few have 2 strands, ""weak"" PCR.",3,0.333333,reads,\
        5166,5160,435,3,12345679,1.5e-30,0.0166667,9.9,2,20.5,0.625,1500,1200,,bad,\
        0.00116144,75,40,30,55,0.095,0.07,0.6,0.13,one-primer,double,3,\
        10000000,20000000,0.05,0.1,0.5,0.75,,0,"{""amp1"":40,""amp2"":40,""amp3"":40}",1,,,,false,,\
        0.25,5,,,
        <b>x,INCONCLUSIVE,no_reads,There are no reads.,3,1,,0,0,0,0,,,,9.9,0,,,,,,empty,\
        ,,,,,,,,,one-primer,double,3,,,,,,,,0,,1,0,,,false,,,5,,,
        1,PASS,,As predicted.,3,0.333333,reads,1726,1720,145,1,12345679,0.4,0.0166667,9.9,0,20.5,\
        0.625,1500,1200,,good,0.00347625,75,40,30,55,0.095,0.07,0.6,0.13,one-primer,double,3,\
        10000000,20000000,0.05,0.1,0.5,0.75,,0,"{""amp1"":40}",1,,,,false,,\
        0.25,5,amp2;amp3,,
        """,
        table);
    assertTrue(output("html").contains("3 of 3 libraries need action"));
    assertFalse(output("html").contains("<b>x"));
    summarize(bad, empty, good);
    assertEquals(table, output("csv"));
  }

  @Test
  void thePageLinksToTheLibrariesPagesThatExist() throws IOException {
    Path first = report("lane 1/a#b", Examples.library("s", PASS));
    Path second = report("c", Examples.library("s", PASS));
    Files.delete(folder.resolve("c.html"));
    summarize(first, second);
    assertTrue(output("html").contains("<a href=\"lane%201/a%23b.html\">s (a#b)</a>"));
    assertTrue(output("html").contains("<td class=\"name\">s (c)</td>"));
  }

  @Test
  void failOnGatesTheRunAfterWritingIt() throws IOException {
    Path warned = report("a", Examples.library("s", WARN));
    assertEquals(new Run(3, "", ""), summarize(warned, "--fail-on", "warn", "--quiet"));
    assertTrue(output("csv").contains("WARN"));
    assertEquals(0, summarize(warned, "--fail-on", "fail").exitCode());
    assertEquals(2, summarize(warned, "--fail-on", "pass").exitCode());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "sub/../a", "a.summary", "a.rates", "other"})
  void aLibrarysOwnFilesAreNeverReplaced(String output) throws IOException {
    Path input = report("a", Examples.library("s", PASS));
    report("other", Examples.empty("t"));
    Files.createDirectory(folder.resolve("sub"));
    Run run = Run.of("summarize", input, "-o", folder.resolve(output));
    assertRefused(run, "Give -o a prefix of its own");
    assertTrue(Files.readString(folder.resolve("a.html")).contains("<h1>s</h1>"));
  }

  @Test
  void aMissingFileIsNamed() throws IOException {
    Path prefix = report("a", Examples.empty("s"));
    assertRefused(summarize(folder.resolve("b")), "b.summary.csv: no such file");
    Files.delete(folder.resolve("a.targets.csv"));
    assertRefused(summarize(prefix), "a.targets.csv: no such file");
  }

  static Stream<Arguments> edits() {
    return Stream.of(
        arguments("summary", ",9\\.9,1,", ",9.9,2,", UTF_8, "Use a newer umibranch"),
        arguments("summary", ",", ";", UTF_8, "another separator than commas"),
        arguments("summary", ",", "\t", UTF_8, "another separator than commas"),
        arguments("summary", "", "", UTF_16, "UTF-16"),
        arguments("summary", "", "", ISO_8859_1, "not UTF-8"),
        arguments("summary", "(?s).+", "", UTF_8, "is empty"),
        arguments("summary", "(?s)\n.+", "\n", UTF_8, "no row"),
        arguments("summary", "^", "My run\n", UTF_8, "does not start with the header"),
        arguments("summary", "\n(.+\n)", "\n$1$1", UTF_8, "several rows"),
        arguments("summary", ",3446,", ",3.4E+03,", UTF_8, "row 2 has '3.4E+03' under records"),
        arguments("summary", "FAIL", "GOOD", UTF_8, "'GOOD' under verdict"),
        arguments("summary", ",3440,", ",3441,", UTF_8, "different runs"),
        arguments("targets", "0\\.625", "\"0,625\"", UTF_8, "decimal point"),
        arguments("targets", "depth", "deep", UTF_8, "no column 'depth'"),
        arguments("targets", ".*amp2.*\n", "", UTF_8, "lists 1 targets"));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void anEditedReportIsRefusedWithItsCause(
      String kind, String pattern, String replacement, Charset encoding, String cause)
      throws IOException {
    Path prefix = report("a", Examples.library("Åsa", FAIL, PASS));
    Path file = folder.resolve("a." + kind + ".csv");
    Files.writeString(file, Files.readString(file).replaceAll(pattern, replacement), encoding);
    assertRefused(summarize(prefix), cause);
  }

  @Test
  void aByteOrderMarkWindowsLineEndsAndEmptyRowsChangeNothing() throws IOException {
    Path prefix = report("a", Examples.library("Åsa", FAIL, PASS));
    summarize(prefix);
    String before = output("csv");
    for (String name : List.of("a.summary.csv", "a.targets.csv")) {
      Path file = folder.resolve(name);
      Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n") + ",,,\r\n");
    }
    assertEquals(0, summarize(prefix).exitCode());
    assertEquals(before, output("csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.summary.csv", "a.targets.csv"})
  void aFileCutAnywhereGivesTheRightResultOrOneClearLine(String name) throws IOException {
    Path prefix = report("a", Examples.library("Åsa", FAIL, PASS));
    summarize(prefix);
    String right = output("csv");
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      Files.deleteIfExists(folder.resolve("run.csv"));
      Files.write(folder.resolve(name), Arrays.copyOf(whole, random.nextInt(whole.length)));
      Run run = summarize(prefix);
      if (run.exitCode() == 0) {
        assertEquals(right, output("csv"));
      } else {
        assertRefused(run, name + ": ");
      }
    }
  }

  // These files are frozen: every later release must read them as they are.
  @Test
  void aReportOfFormatOneStillOpens() throws IOException {
    assertEquals(0, summarize("src/test/resources/org/umibranch/report/format-1").exitCode());
    assertTrue(output("csv").contains("\n\"'=Åsa, 1\",PASS,,"), output("csv"));
    assertTrue(
        output("csv")
            .contains(
                ",3,0.333333,reads,79413,79413,6474,3,2854.09,0.999982,0.000401253,0.1.0,0,20.1094,0.777113,1352.13,512.353,7238.14,format-1"),
        output("csv"));
  }

  @Test
  void itReadsWhatQcWritesForSplitUnsplitAndEmptyLibraries() throws IOException {
    Path histogram = Files.writeString(folder.resolve("h.csv"), "family_size,count\n1,900\n2,1\n");
    for (Path input :
        List.of(Path.of("testdata/faulty.bam"), Path.of("testdata/empty.bam"), histogram)) {
      Path prefix = folder.resolve("of-" + input.getFileName());
      assertEquals(0, Run.of("qc", input, "--protocol", "simsen", "-o", prefix).exitCode());
      assertEquals(0, summarize(prefix).exitCode());
      String row = Files.readAllLines(Path.of(prefix + ".summary.csv")).get(1);
      String beforeVersion = row.substring(0, row.lastIndexOf("," + Version.current() + ",1,"));
      assertTrue(output("csv").contains("\n" + beforeVersion + ","), output("csv"));
    }
  }

  private Path report(String name, LibraryAssessment result) throws IOException {
    Reports.write(result, "9.9", folder.resolve(name));
    return folder.resolve(name);
  }

  private Run summarize(Object... args) {
    return Run.of(
        Stream.concat(Stream.of("summarize", "-o", folder.resolve("run")), Stream.of(args))
            .toArray());
  }

  private String output(String extension) throws IOException {
    return Files.readString(folder.resolve("run." + extension));
  }

  private void assertRefused(Run run, String cause) {
    assertEquals(1, run.exitCode(), run.err());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(Files.exists(folder.resolve("run.csv")));
  }
}
