package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.setting;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;
import static org.umibranch.input.Sequencing.aligned;
import static org.umibranch.input.Sequencing.each;
import static org.umibranch.input.Sequencing.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Library;
import org.umibranch.family.ReadingSigns;
import org.umibranch.family.UmiCorrection;
import org.umibranch.files.Checksums;
import org.umibranch.input.tables.BedFile;
import org.umibranch.input.tables.TargetFile;

/** Other tools' tables of targets, histograms, consensus names and tags. */
class OtherFormatsTest extends OneAmplicon {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@HD\tVN:1.6\n@SQ\tSN:chr1\tLN:9999\nchr1\t101\t260\t+\tampA",
        "chr1\t101\t260\t-\tampA",
        "chr1:101-260\tampA",
        "GeneID\tChr\tStart\tEnd\tStrand\nampA\tchr1\t101\t260\t+",
        "##gff-version 3\nchr1\tdesign\tamplicon\t101\t260\t.\t+\t.\tID=ampA;pool=1",
        "name,chrom,start,end\nampA,chr1,100,260",
        "chrom\tleft_start\tleft_end\tright_start\tright_end\tid\nchr1\t101\t120\t241\t260\tampA",
        "Amplicon;Chr;Fwd start;Fwd end;Rev start;Rev end\nampA;chr1;101;120;241;260",
        "chr1\t101\t120\t241\t260\tampA",
        "chr1 100 120 ampAF\nchr1 240 260 ampAR",
        "chr1 100 120 F_ampA\nchr1 240 260 R_ampA",
        "chr1 100 120 ampA_fwd_primer\nchr1 240 260 ampA_rev_primer",
        "chr1 100 120 ampA_sense\nchr1 240 260 ampA_antisense",
        "chr1 100 120 ampA_5p\nchr1 240 260 ampA_3p",
        "chr1 100 120 ampA 0 +\nchr1 240 260 oligo2 0 -"
      })
  void everyTableOfTargetsGivesTheSameAmplicon(String table) throws IOException {
    assertEquals(List.of(new BedFile.Amplicon("chr1", 101, 260, "ampA")), amplicons(table));
  }

  @Test
  void fgbiosPrimerTableTakesTheReadsOfBothEnds() throws IOException {
    Path table =
        run.file(
            "t.tsv",
            "chrom\tleft_start\tleft_end\tright_start\tright_end\n"
                + "chr1\t101\t120\t381\t400\n"
                + "chr2\t-1\t-1\t381\t400\n");
    Path reads =
        run.alignments(
            "x.bam",
            aligned(umis, 0, "chr1", 101)
                + aligned(umis, 16, "chr1", 301)
                + aligned(umis, 16, "chr2", 301));
    assertEquals(
        Map.of("chr1:101-400", 2L * umis.size(), "chr2:381-400", (long) umis.size()),
        readsByTarget(read(settings().targets(table), reads)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chr1 100 101 BRAF 0 +\nchr1 240 241 EGFR 0 -",
        "chr1 100 120 1 0\nchr1 240 260 2 0",
        "chr1 100 130 BRAF\nchr1 240 270 EGFR"
      })
  void shortRowsThatAreNoPairsStayApart(String table) throws IOException {
    assertEquals(
        List.of(101, 241), amplicons(table).stream().map(BedFile.Amplicon::first).toList());
  }

  @Test
  void umiToolsHistogramIsReadAfterOrBeforeItsCorrection() throws IOException {
    Path table =
        run.file("s.tsv", "counts\tinstances_pre\tinstances_post\n1\t2\t1\n3\t1\t0\n4\t0\t1\n");
    assertEquals(sizes(1, 4), read(settings(), table).pooledSizes());
    assertEquals(
        sizes(1, 1, 3), read(settings().umiCorrection(UmiCorrection.NONE), table).pooledSizes());
  }

  @ParameterizedTest
  @CsvSource({
    "position_group_size count fraction, families at each position",
    "ab_size ba_size count, duplexes",
    "TOTAL_READS DISTINCT_READS, preseq",
    "unique unique_null edit_distance, distances between UMIs"
  })
  void tablesThatCountSomethingElseAreRefusedAsWhatTheyAre(String header, String words)
      throws IOException {
    assertRefused(
        words,
        settings(),
        run.file("s.txt", header + "\n" + header.replaceAll("\\S+", "2") + "\n"));
  }

  @Test
  void aHistogramWithoutTargetsSaysThatItIsTakenForOneAmplicon() throws IOException {
    ReadingSigns bare = read(settings(), run.file("a.txt", "family_size\tcount\n1\t5\n")).signs();
    assertTrue(bare.assumptions().get(0).matches(".*one amplicon.*column named target\\."));
    assertFalse(bare.targetsGiven());
    ReadingSigns named =
        read(settings(), run.file("b.csv", "target,family_size,count\nA,1,5\n")).signs();
    assertEquals(List.of(), named.assumptions());
    assertTrue(named.targetsGiven());
  }

  @ParameterizedTest
  @ValueSource(strings = {"_", "+", "-"})
  void consensusNamesMayHoldATwoPartUmi(String joint) throws IOException {
    String name = "Consensus_read_0_ACGTAC" + joint;
    Library library =
        read(
            settings(),
            run.alignments(
                "x.bam",
                record(name + "TTGACA_Count=21")
                    + record(name + "GGCATC_a_Count=4")
                    + record(name + "GGCATC_b_Count=4")));
    assertEquals(sizes(4, 21), library.pooledSizes());
    assertTrue(library.signs().twoPartUmis());
  }

  @ParameterizedTest
  @CsvSource({"ZT, XX:i:1", "YT, XX:i:1", "ZT, YT:Z:UU", "YT, ZT:Z:"})
  void eitherOfIonTorrentsTagsServesAlone(String tag, String other) throws IOException {
    Library library =
        read(
            settings().umiCorrection(UmiCorrection.NONE),
            run.alignments(
                "x.bam", each(umis, (read, umi) -> record("r" + read, tag + ":Z:" + umi, other))));
    assertEquals(families(umis), library.pooledSizes());
    assertEquals("tag " + tag, setting(library, "UMI source"));
  }

  private List<BedFile.Amplicon> amplicons(String table) throws IOException {
    return TargetFile.read(run.file("targets.txt", table + "\n"), Checksums.NONE)
        .placesFor("reads")
        .amplicons();
  }
}
