package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.RealData;

/** Verdicts on public libraries. The reference fits come from an independent Python prototype. */
class QcRealDataTest {
  private static final Path PROTOTYPE =
      Path.of("src/test/resources/org/umibranch/cli/prototype_fits.csv");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"VAF-1-5ng-1-10x", "WT-5ng-1-10x", "MCF7-1"})
  void simsenLibrariesPassWithTheKnownHistogramsAndThePrototypesDepths(String name)
      throws IOException {
    Path prefix = qc(simsen(name), "--protocol", "simsen");

    assertEquals("PASS", Csv.summary(prefix).get("verdict"));
    boolean oneTarget = name.equals("MCF7-1");
    assertEquals(
        histograms(Csv.rows(RealData.file("simsen/" + name + ".family_sizes.csv")), oneTarget),
        histograms(Csv.table(prefix, "family_sizes"), oneTarget));
    List<CSVRecord> references =
        Csv.rows(PROTOTYPE).stream().filter(row -> row.get("library").equals(name)).toList();
    assertEquals(oneTarget ? 1 : 5, references.size());
    for (CSVRecord reference : references) {
      CSVRecord fit =
          Csv.table(prefix, "targets").stream()
              .filter(row -> row.get("target").equals(reference.get("target")))
              .findFirst()
              .orElseThrow();
      assertEquals("PASS", fit.get("verdict"));
      assertTrue(Csv.number(fit, "chi2_per_df") <= 1.8, fit.toString());
      assertEquals(1, Csv.number(fit, "depth") / Csv.number(reference, "depth"), 0.15);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"VAF-1-5ng-1-10x", "WT-5ng-1-10x", "MCF7-1"})
  void simsenLibrariesFailWhenClaimedAsTenCycles(String name) throws IOException {
    CSVRecord summary = Csv.summary(qc(simsen(name), "--cycles", "10", "--transfer", "1"));

    assertEquals("FAIL", summary.get("verdict"));
    assertTrue(summary.get("reasons").startsWith("too_few_large_clusters"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"VAF-1-5ng-1-10x", "WT-5ng-1-10x"})
  void fiveNanogramLibrariesStillPassWithTheirCopiesStated(String name) throws IOException {
    Path prefix = qc(simsen(name), "--protocol", "simsen", "--input-copies", "1500");
    // They had four times that input.
    assertTrue(Csv.summary(prefix).get("message").contains("The stated input caps the molecules"));

    assertEquals("PASS", Csv.summary(prefix).get("verdict"));
  }

  @Test
  void barcodesAttachedBeforeAnyPcrFailAsSimsen() throws IOException {
    Path prefix =
        qc(List.of(RealData.file("tables/shiroguchi.family_sizes.csv")), "--protocol", "simsen");

    assertEquals("FAIL", Csv.summary(prefix).get("verdict"));
    assertEquals(
        0.005, Csv.number(Csv.table(prefix, "cluster_sizes").get(1), "transferred_share"), 0.002);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fgbio.histogram.tsv", "picard.duplicate_metrics.txt"})
  void shallowSamplingThatMimicsTheLimitDoesNotPass(String file) throws IOException {
    CSVRecord summary = Csv.summary(qc(List.of(RealData.file("tables/" + file)), "--cycles", "10"));

    assertEquals("INCONCLUSIVE", summary.get("verdict"));
    assertNotEquals("direct", summary.get("observation"));
  }

  @Test
  void theShallowFastqIsInconclusiveAndSaysWhy() throws IOException {
    CSVRecord summary =
        Csv.summary(
            qc(
                List.of(RealData.file("simsen/test_R1.fastq.gz")),
                "--protocol",
                "simsen",
                "--group-by",
                "none",
                "--umi-correction",
                "none"));

    assertEquals(
        List.of("INCONCLUSIVE", "too_shallow", "1938", "1937", "561"),
        List.of("verdict", "reasons", "records", "reads", "families").stream()
            .map(summary::get)
            .toList());
    assertTrue(summary.get("message").contains("more reads"));
  }

  private static List<Object> simsen(String name) {
    return name.equals("MCF7-1")
        ? List.of(RealData.file("simsen/MCF7-1.family_sizes.csv"))
        : List.of(
            RealData.file("simsen/" + name + "_consensus_reads.bam"),
            "--singletons",
            RealData.file("simsen/" + name + ".hist"));
  }

  private static Set<String> histograms(List<CSVRecord> rows, boolean oneTarget) {
    return rows.stream()
        .filter(row -> oneTarget || !row.get("target").equals("all"))
        .map(
            row ->
                (oneTarget ? "" : row.get("target"))
                    + " "
                    + row.get("family_size")
                    + " "
                    + row.get("count"))
        .collect(Collectors.toSet());
  }

  private Path qc(List<Object> inputs, String... options) {
    Path prefix = folder.resolve("library");
    List<Object> args = new ArrayList<>(List.of("qc", "-o", prefix));
    args.addAll(inputs);
    args.addAll(List.of(options));
    Run run = Run.of(args.toArray());
    assertEquals(0, run.exitCode(), run.err());
    return prefix;
  }
}
