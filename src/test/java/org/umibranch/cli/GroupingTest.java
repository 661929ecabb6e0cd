package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.cli.Bench.both;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names propose which files are one library, and the UMIs confirm it. */
class GroupingTest {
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
  @CsvSource({
    "kit_barcode01.bam, kit_barcode02.bam, run7, barcode01, barcode02",
    "IonXpress_001_rawlib.bam, IonXpress_002_rawlib.bam, none, IonXpress_001, IonXpress_002"
  })
  void barcodesThatStateOneSampleAreKeptApart(
      String one, String other, String sample, String name, String otherName) throws IOException {
    bench.bam(first, one, sample);
    bench.bam(second, other, sample);
    bench.runAll();
    bench.assertLibraries(Map.of(name, first, otherName, second));
  }

  @Test
  void oneNameInTwoProjectsIsPooledWithASheetAndWithout() throws IOException {
    bench.fastq(first, "P1/PB1_S1_L001_R1_001.fastq");
    bench.fastq(second, "P2/PB1_S1_L001_R1_001.fastq");
    bench.runAll();
    assertEquals(List.of("PB1"), bench.withReason("libraries_pooled"));
    bench.run(0, bench.sheet("sample,reads_1", "topped,P1", "topped,P2"));
    assertEquals(List.of("topped"), bench.withReason("libraries_pooled"));
  }

  @Test
  void filesOfOneNameInAFolderEachArePooledAndTheMessageNamesTheFolders() throws IOException {
    bench.bam(first, "sample01/mapping/mapped.bam", "");
    bench.bam(second, "sample02/mapping/mapped.bam", "");
    bench.runAll();
    assertEquals(List.of("mapped"), bench.withReason("libraries_pooled"));
    String message = Csv.summary(bench.results().resolve("libraries/mapped")).get("message");
    assertTrue(message.contains("sample01") && message.contains("sample02"), message);
    assertTrue(
        Files.readString(bench.results().resolve("libraries/mapped.html"))
            .contains("reads_1 may be its folder"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.fastq", "copy.fastq", "lane.fastq"})
  void oneLibraryUnderTwoNamesIsNamedAsOne(String ofB) throws IOException {
    bench.fastq(first, "a.fastq", "lane.fastq");
    Files.copy(bench.file("a.fastq"), bench.file("copy.fastq"));
    bench.fastq(second, "c.fastq");
    Path sheet = bench.sheet("sample,reads_1", "A,a.fastq", "B," + ofB, "C,c.fastq");

    String said = bench.run(3, sheet, "--max-foreign-share", 0.001);

    assertEquals(Map.of("A", "B", "B", "A", "C", ""), bench.column("same_library_as"));
    assertEquals(List.of(), bench.leaks());
    assertTrue(said.contains("A, B are one library"), said);
  }

  @ParameterizedTest
  @CsvSource({
    "s, s_L001_R1_001_val_1.fq s_L001_R2_001_val_2.fq, s_L002_R1_001_val_1.fq"
        + " s_L002_R2_001_val_2.fq",
    "s, s_L1_1.fq s_L1_2.fq, s_L2_1.fq s_L2_2.fq",
    "41, L01/V350012345_L01_41_1.fq L01/V350012345_L01_41_2.fq, L02/V350012345_L02_41_1.fq"
        + " L02/V350012345_L02_41_2.fq",
    "s, s_1.part_001.fq s_2.part_001.fq, s_1.part_002.fq s_2.part_002.fq"
  })
  void lanesAndMatesAreOneLibrary(String name, String lane, String otherLane) throws IOException {
    bench.fastq(first, lane, otherLane);
    bench.runAll();
    bench.assertLibraries(Map.of(name, first));
    assertEquals(List.of(), bench.withReason("constant_umi"));
  }

  @Test
  void wellsThatAreNamedLikeLanesAreJudgedApart() throws IOException {
    bench.fastq(first, "plate_L1.fastq");
    bench.fastq(second, "plate_L2.fastq");
    String said = bench.runAll();
    bench.assertLibraries(Map.of("plate_L1", first, "plate_L2", second));
    assertTrue(said.contains("named like lanes"), said);
  }

  @Test
  void nanoporeChunksAreOneLibraryAlsoAsAFolderInASheet() throws IOException {
    bench.fastq(first, chunks("barcode01"));
    bench.fastq(second, chunks("barcode02"));
    bench.runAll();
    bench.assertLibraries(Map.of("barcode01", first, "barcode02", second));
    bench.run(0, bench.sheet("sample,reads_1", "A,fastq_pass/barcode01", "B,fastq_pass/barcode02"));
    bench.assertLibraries(Map.of("A", first, "B", second));
  }

  private static String[] chunks(String barcode) {
    String start = "fastq_pass/" + barcode + "/FAX00001_pass_" + barcode + "_1a2b3c4d_77aa01bc_";
    return IntStream.range(0, 20)
        .mapToObj(chunk -> start + chunk + ".fastq")
        .toArray(String[]::new);
  }

  @Test
  void piecesWithUnlikeNamesAreNamedAsOneWithNoCrossTalk() throws IOException {
    bench.fastq(first, "xaa.fastq", "xab.fastq", "xac.fastq");
    bench.runAll();
    assertEquals(
        Map.of("xaa", "xab;xac", "xab", "xaa;xac", "xac", "xaa;xab"),
        bench.column("same_library_as"));
    assertEquals(List.of(), bench.leaks());
  }

  @Test
  void readsThatNoIndexClaimedAreLeftOutUnlessASheetListsThem() throws IOException {
    bench.fastq(first, "A1.1.fastq A1.2.fastq");
    bench.fastq(second, "A2.1.fastq A2.2.fastq");
    bench.fastq(bench.drawn(both(first, second), 0.2), "unknown.1.fastq unknown.2.fastq");

    String said = bench.run(0, bench.file("A1.1.fastq").getParent(), "--max-foreign-share", 0.001);

    bench.assertLibraries(Map.of("A1", first, "A2", second));
    assertTrue(said.contains("no index claimed their reads: unknown.1.fastq"), said);
    bench.run(0, bench.sheet("sample,reads_1", "unknown,unknown.1.fastq"));
    assertEquals(Set.of("unknown"), bench.column("reads").keySet());
  }

  @Test
  void theSheetOfNfCoreIsReadAndIlluminasIsNamed() throws IOException {
    bench.fastq(first, "a_R1.fastq a_R2.fastq");
    bench.bam(second, "b.bam", "");
    bench.run(
        0, bench.sheet("sample,fastq_1,fastq_2,bam", "A,a_R1.fastq,a_R2.fastq,", "B,,,b.bam"));
    bench.assertLibraries(Map.of("A", first, "B", second));

    String said =
        bench.run(
            1, bench.sheet("[Header]", "Date,2024", "[Data]", "Sample_ID,index", "A,ACGTACGT"));
    assertTrue(said.contains("is Illumina's sheet") && said.contains("Give the folder"), said);
  }

  @Test
  void namesThatDifferOnlyInLetterCaseAreToldSo() throws IOException {
    Path[] files = {bench.bam(first, "a.bam", "S1"), bench.bam(second, "b.bam", "s1")};
    assertTrue(bench.run(1, (Object[]) files).contains("only in letter case"));
    assertTrue(
        bench
            .run(1, bench.sheet("sample,reads_1", "S1,a.bam", "s1,b.bam"))
            .contains("only in letter case"));
  }

  @Test
  void aSheetGivesEachConsensusFileItsOwnListOfAssays() throws IOException {
    for (String sample : List.of("a", "b")) {
      Files.writeString(
          bench.file(sample + ".sam"),
          "@SQ\tSN:chr1\tLN:1000\n"
              + "Consensus_read_0_ACGTACGTACGT_Count=9\t0\tchr1\t100\t60\t50M\t*\t0\t0\t*\t*\n");
      Files.writeString(
          bench.file(sample + ".hist"),
          "0\tchr1:99-180\tassay_" + sample + "\tconsensus_reads: 1\tsingletons: 3\n");
    }
    bench.run(0, bench.sheet("sample,bam,singletons", "A,a.sam,a.hist", "B,b.sam,b.hist"));
    assertEquals(Map.of("A", "4", "B", "4"), bench.column("families"));
    assertEquals(
        "assay_b",
        Csv.table(bench.results().resolve("libraries/B"), "targets").get(1).get("target"));
  }

  @Test
  void aHistogramOfTwoSamplesGivesTwoLibraries() throws IOException {
    Path table =
        Files.writeString(bench.file("h.csv"), "sample,family_size,count\nA,1,90\nA,2,5\nB,1,70\n");
    bench.run(0, table);
    assertEquals(Map.of("A", "100", "B", "70"), bench.column("reads"));
  }
}
