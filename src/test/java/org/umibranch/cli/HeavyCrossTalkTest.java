package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.cli.Bench.both;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cross-talk that is heavy, or has a control or an unreadable library at one end. */
class HeavyCrossTalkTest {
  private Bench bench;
  private List<String> first;
  private List<String> second;

  @BeforeEach
  void makeTwoLibraries(@TempDir Path folder) {
    bench = new Bench(folder);
    first = bench.library(300);
    second = bench.library(300);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void aLibraryThatHoldsAllOfAnotherTookIt(double rate) throws IOException {
    String said = run(3, first, both(bench.library(450), bench.drawn(first, rate)), "");
    assertEquals(List.of("A>B index"), bench.leaks());
    assertEquals(0.4, bench.number("B", "foreign_share"), 0.02);
    assertTrue(said.contains("most from A"), said);
  }

  @Test
  void aControlThatHoldsASampleNamesIt() throws IOException {
    String said = run(3, first, bench.drawn(first, 1.5), "B");
    assertEquals("A", bench.column("foreign_source").get("B"));
    assertTrue(said.contains("It holds much of A") && !said.contains("water"), said);
  }

  @Test
  void aControlWithAFewOfASamplesFamiliesHadACarryOver() throws IOException {
    String said =
        run(0, first, bench.amplified(first.stream().distinct().limit(100).toList()), "B");
    assertEquals(List.of("A>B carry_over"), bench.leaks());
    assertTrue(said.contains("Product got into its tube from A"), said);
  }

  @Test
  void aControlFullOfTemplateCanBeASource() throws IOException {
    List<String> leaked = bench.drawn(first, 0.1);
    run(3, first, both(bench.library(300), leaked), "A");
    assertEquals(List.of("A>B index"), bench.leaks());
    long foreign =
        leaked.stream().distinct().filter(umi -> Collections.frequency(leaked, umi) >= 3).count();
    assertEquals((double) foreign, bench.number("B", "foreign_families"), 0.1 * (double) foreign);
  }

  @Test
  void replicatesOfOneBarcodingReactionAreAPossibleCause() throws IOException {
    List<String> shared = first.stream().distinct().limit(100).toList();
    String said = run(3, first, both(bench.library(200), bench.amplified(shared)), "");
    assertEquals(List.of("A>B carry_over", "B>A carry_over"), bench.leaks());
    assertTrue(said.contains("replicates from one barcoding reaction"), said);
  }

  @Test
  void aDamagedLibraryHasARowAndALeakFromItIsSaidToBeUnseen() throws IOException {
    Path source = bench.bam(first, "A.bam", "");
    Files.write(source, Arrays.copyOf(Files.readAllBytes(source), (int) Files.size(source) / 2));
    bench.bam(both(second, bench.drawn(first, 0.1)), "B.bam", "");
    bench.bam(bench.library(300), "C.bam", "");

    String said = bench.run(1, source.getParent());

    assertEquals(List.of("A"), bench.withReason("unreadable"));
    assertEquals("INCONCLUSIVE", bench.column("verdict").get("A"));
    assertTrue(said.contains("A leak from A cannot be seen"), said);
    assertFalse(said.contains("No cross-talk was found"), said);
  }

  /** Runs A and B beside a clean C, under the limit that a pipeline would set. */
  private String run(int exitCode, List<String> ofA, List<String> ofB, String control)
      throws IOException {
    bench.fastq(ofA, "a.fastq");
    bench.fastq(ofB, "b.fastq");
    bench.fastq(second, "c.fastq");
    Path sheet =
        bench.sheet(
            "sample,reads_1,control",
            "A,a.fastq," + control.equals("A"),
            "B,b.fastq," + control.equals("B"),
            "C,c.fastq,");
    return bench.run(exitCode, sheet, "--max-foreign-share", 0.001);
  }
}
