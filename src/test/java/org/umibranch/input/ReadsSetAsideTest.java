package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Sequencing.aligned;
import static org.umibranch.input.Sequencing.each;
import static org.umibranch.input.Sequencing.families;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.cli.Run;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Verdict;

/** Reads that belong to an amplicon reach it, and many that do not are reported. */
class ReadsSetAsideTest extends OneAmplicon {
  @Test
  void manyOffTargetReadsAreAWarningThatAnOptionLifts() throws IOException {
    List<String> others = run.umis(200);
    Path reads =
        run.alignments("x.bam", aligned(umis, 0, "chr1", 1001) + aligned(others, 0, "chr2", 501));
    Path prefix = reads.resolveSibling("x");
    List<Object> qc =
        new ArrayList<>(
            List.of(
                "qc",
                reads,
                "--cycles",
                3,
                "-o",
                prefix,
                "--targets",
                run.file("x.bed", "chr1 1000 1160")));
    String said = Run.of(qc.toArray()).err();
    for (String words :
        List.of(
            "many_reads_off_target",
            "'chr2:501:+'",
            "--max-off-target",
            "% of the usable reads off-target")) {
      assertTrue(said.contains(words), said);
    }
    try (Reader summary = Files.newBufferedReader(Path.of(prefix + ".summary.csv"))) {
      CSVRecord row =
          CSVFormat.DEFAULT.builder().setHeader().get().parse(summary).getRecords().get(0);
      assertEquals(
          (double) others.size() / (others.size() + umis.size()),
          Double.parseDouble(row.get("off_target_share")),
          1e-5);
    }
    qc.add("--max-off-target=0.5");
    Run allowed = Run.of(qc.toArray());
    assertTrue(
        allowed.exitCode() == 0 && !allowed.err().contains("many_reads_off_target"), allowed.err());
    qc.set(qc.size() - 1, "--max-off-target=25");
    assertTrue(Run.of(qc.toArray()).err().contains("from 0 to 1"));
  }

  @Test
  void targetsThatTakeNoReadAreNotBlamedOnTheLibrary() throws IOException {
    Path reads = run.alignments("x.bam", aligned(umis, 0, "chr1", 1001));
    Assessment result = run.qc(settings().targets(run.file("x.bed", "chr1 9000 9160")), reads);
    assertEquals(Verdict.WARN, result.verdict());
    assertTrue(result.message().contains("genome build"), result.message());
    assertTrue(
        result.findings().stream().noneMatch(found -> found.sentence().contains("more reads")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chr1 1000 1022 chr1 1238 1260 A;chr2 1000 1022 chr2 1238 1260 B 0 + -",
        "chr1 1238 1260 chr1 1000 1022 A;chr2 1238 1260 chr2 1000 1022 B",
        "chr1 1000 1022 A_LEFT 1 +;chr1 1238 1260 A_RIGHT 1 -;chr1 1236 1258 A_RIGHT_alt1 1 -;chr2"
            + " 1000 1022 B-F;chr2 1238 1260 B-R",
        "chr1 1000 1022 A 0 +;chr1 1238 1260 A 0 -;chr2 1000 1022 B 0 +;chr2 1238 1260 B 0 -"
      })
  void aFileOfPrimersGivesTheAmpliconsBetweenThem(String rows) throws IOException {
    List<String> others = run.umis(100);
    Path reads =
        run.alignments("x.bam", aligned(umis, 0, "chr1", 1001) + aligned(others, 16, "chr2", 1161));
    assertEquals(
        Map.of("A", (long) umis.size(), "B", (long) others.size()),
        readsByTarget(
            read(
                settings().targets(run.file("x.bed", rows.replace(' ', '\t').replace(';', '\n'))),
                reads)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "AGATCGGAAGAGCACACGTCTGAACTCC"})
  void aShortAmpliconIsReportedAsSetAsideAndAnOptionKeepsIt(String readThrough) throws IOException {
    String longer = bases(80, run.random);
    String shorter = bases(45, run.random);
    Path reads =
        run.file(
            "x.fq",
            each(run.umis(200), (read, umi) -> fastq("a" + read + "_" + umi, longer))
                + each(umis, (read, umi) -> fastq("b" + read + "_" + umi, shorter + readThrough)));
    Assessment result = run.qc(settings(), reads);
    assertTrue(result.verdict().atLeast(Verdict.WARN));
    assertTrue(
        result.findings().stream()
            .anyMatch(found -> found.sentence().contains("--short-amplicons")));
    assertEquals(
        umis.size(),
        readsByTarget(read(settings().shortAmplicons(true), reads)).get(shorter.substring(0, 20)));
  }

  @ParameterizedTest
  @CsvSource({
    "70, 130, 0, %dS1500M",
    "20, 200, 16, 1500M%dS",
    "5, 55, 0, %dH1500M",
    "90, 91, 0, %dS1500M"
  })
  void longOrUnevenClipsDoNotMoveAStart(int least, int most, int flags, String cigar)
      throws IOException {
    Path reads =
        run.alignments(
            "x.bam",
            each(
                umis,
                (read, umi) ->
                    record(
                        "r",
                        flags,
                        "chr1",
                        1001,
                        60,
                        cigar.formatted(run.random.nextInt(least, most)),
                        "RX:Z:" + umi)));
    Path bed = run.file("x.bed", "chr1 1000 2500 A");
    for (RecordReader reader : RecordReader.values()) {
      Library found = read(settings().reader(reader), reads);
      assertEquals(1, found.targets().size());
      assertEquals(families(umis), found.pooledSizes());
    }
    assertEquals(
        families(umis),
        read(settings().targets(bed), run.counted(settings(), reads)).pooledSizes());
  }

  @Test
  void aFewLongClipsAreStillTemplate() throws IOException {
    String clipped =
        each(
            umis.subList(0, 200),
            (read, umi) -> record("r", 0, "chr1", 1071, 60, "70S30M", "RX:Z:" + umi));
    Path reads =
        run.alignments("x.bam", clipped + aligned(umis.subList(200, umis.size()), 0, "chr1", 1001));
    assertEquals(families(umis), read(settings().groupBy(GroupBy.POSITION), reads).pooledSizes());
  }

  @ParameterizedTest
  @CsvSource({"0, 1025, 1053", "0, 975, 1007", "16, 865, 895"})
  void closeAmpliconsStayApartWhetherTheRowsOrTheReadsLackThePrimers(
      int flags, int first, int second) throws IOException {
    List<String> others = run.umis(100);
    Path reads =
        run.alignments(
            "x.bam", aligned(umis, flags, "chr1", 1001) + aligned(others, flags, "chr1", 1031));
    Path bed =
        run.file(
            "x.bed",
            "chr1 %d %d A\nchr1 %d %d B".formatted(first, first + 210, second, second + 210));
    assertEquals(
        Map.of("A", (long) umis.size(), "B", (long) others.size()),
        readsByTarget(read(settings().targets(bed), reads)));
  }

  @Test
  void aTableWithNoStrandGivesReverseReadsToTheAmpliconThatEndsThere() throws IOException {
    Path table =
        run.file(
            "x.tsv",
            "contig\tposition\tumi\tunique_id\nchr1\t1000\tACGT\t0\n"
                + "chr2\t1160\tACGT\t1\n".repeat(2));
    Path bed = run.file("x.bed", "chr1 1000 1160 A\nchr2 1000 1160 B\nchr2 1130 1290 next");
    for (Path input : List.of(table, run.counted(settings(), table))) {
      assertEquals(
          Map.of("A", 1L, "B", 2L, "next", 0L),
          readsByTarget(read(settings().targets(bed), input)));
    }
  }

  @Test
  void aManifestOrOtherColumnsAreRefusedForWhatTheyAre() throws IOException {
    Path reads = run.alignments("x.bam", record("r_ACGT"));
    String regions = "Name\tChromosome\tStart\tEnd\nA\tchr1\t101\t260\n";
    assertRefused(
        "an Illumina manifest",
        settings().targets(run.file("m.txt", "[Header]\n\n[Regions]\n" + regions)),
        reads);
    assertRefused(
        "check the order of the columns",
        settings().targets(run.file("m.txt", "A\tchr1\t101\t260\n")),
        reads);
  }
}
