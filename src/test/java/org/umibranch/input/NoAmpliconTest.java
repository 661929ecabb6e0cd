package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.structures;
import static org.umibranch.input.Sequencing.SPACER;
import static org.umibranch.input.Sequencing.aligned;
import static org.umibranch.input.Sequencing.each;
import static org.umibranch.input.Sequencing.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.family.UmiCorrection;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Reason;
import org.umibranch.input.counts.Adapter;

/** Finding the targets survives what real runs hold beside their amplicons. */
class NoAmpliconTest extends OneAmplicon {
  private static final String TRUSEQ =
      "AGATCGGAAGAGCACACGTCTGAACTCCAGTCACTTAGGCATATCTCGTATGCCGTCTTCTGCTTG";
  private static final String NEXTERA =
      "CTGTCTCTTATACACATCTCCGAGCCCACGAGACTAAGGCGATCATCTCGTATGCCGTCTTCTGCTTG";
  private static final String SMALL_RNA =
      "TGGAATTCTCGGGTGCCAAGGAACTCCAGTCACATCACGATCTCGTATGCCGTCTTCTGCTTG";
  private static final String MGI = "AAGTCGGAGGCCAAGCGGTCTTAGGAAGACAATAGGTCCGATCAACTCCTTGGCTCACA";
  private static final String ION = "ATCACCGACTGCCCATAGAGAGGCTGAGACTGCCAAGGCACACAGGGGATAGG";
  private static final String PRIMER = "GTGCCAGCAGCCGCGGTAATACG";

  @ParameterizedTest
  @ValueSource(strings = {TRUSEQ, NEXTERA, SMALL_RNA, MGI, ION})
  void adapterDimersAreOffTarget(String adapter) throws IOException {
    String amplicon = amplicon();
    String tail = adapter + "A".repeat(10) + "G".repeat(40);
    // Without the A of the ligation, without any insert, and with a few bases of one.
    for (String dimer : List.of(tail.substring(1), tail, "TCATC" + tail)) {
      Path reads = run.file("x.fq", amplicon + reads(umis.size() / 2, read -> withErrors(dimer)));
      assertOnlyTheAmplicon(reads);
      Assessment result = run.qc(structures("12M16S+T"), reads);
      assertTrue(result.message().contains("'adapter dimers'"), result.message());
      run.assertNot(Reason.CONSTANT_UMI, structures("12M16S+T"), reads);
    }
  }

  @Test
  void soAreThoseOfAnUnknownAdapter() throws IOException {
    String dimer = bases(90, run.random);
    assertOnlyTheAmplicon(
        run.file("x.fq", amplicon() + reads(umis.size() / 4, read -> withErrors(dimer))));
  }

  @ParameterizedTest
  @EnumSource(Adapter.class)
  void primerDimersAreKnownByEveryAdapter(Adapter adapter) throws IOException {
    String dimer = SPACER + bases(40, run.random) + adapter.beforeIndex();
    Path reads =
        run.file(
            "x.fq",
            amplicon() + each(run.umis(100), (read, umi) -> fastq("d" + read, umi + dimer)));
    assertOnlyTheAmplicon(reads);
  }

  /** The genome's bases, the spike-in's reads for each of the amplicon's, and where the UMI is. */
  @ParameterizedTest
  @CsvSource({
    "5386, 0.15, false",
    "5386, 2, false",
    "5386, 9, false",
    "500, 2, false",
    "2000000, 1, false",
    "5386, 1, true",
    "500, 2, true"
  })
  void shearedDnaIsOffTarget(int length, double ratio, boolean ownUmis) throws IOException {
    String genome = bases(length, run.random);
    int count = (int) (ratio * umis.size());
    Path reads =
        run.file(
            "x.fq",
            amplicon()
                + reads(
                    count,
                    read -> {
                      int from = run.random.nextInt(length - 90);
                      return (ownUmis ? bases(12, run.random) : "")
                          + withErrors(genome.substring(from, from + 90));
                    }));
    assertOnlyTheAmplicon(reads);
    assertEquals(count, read(structures("12M16S+T"), reads).fates().of(Fate.OFF_TARGET));
  }

  @ParameterizedTest
  @CsvSource({"chr2, 5000", "chr2, 500", "chr1, 90000"})
  void soItIsWhenAligned(String contig, int length) throws IOException {
    String spikeIn =
        each(
            umis.subList(0, umis.size() / 2),
            (read, umi) ->
                record(
                    "s" + read,
                    16 * (read % 2),
                    contig,
                    1000 + run.random.nextInt(length),
                    60,
                    "90M",
                    "RX:Z:" + bases(12, run.random)));
    Path reads = run.alignments("x.bam", aligned(umis, 0, "chr1", 100) + spikeIn);
    assertEquals(
        Map.of("chr1:100:+", (long) umis.size(), "[scattered reads]", umis.size() / 2L),
        readsByTarget(read(settings(), reads)));
    assertTrue(run.qc(settings(), reads).message().contains("PhiX"));
  }

  @Test
  void aLibraryOfNothingElseHasNoTarget() throws IOException {
    String genome = bases(5386, run.random);
    Path reads =
        run.file(
            "x.fq",
            reads(3000, read -> genome.substring(run.random.nextInt(5000)).substring(0, 90)));
    assertEquals(
        Map.of("[scattered reads]", 3000L), readsByTarget(read(structures("12M16S+T"), reads)));
  }

  @Test
  void aStaggeredAmpliconIsKeptBesideShearedDna() throws IOException {
    String template = bases(90, run.random);
    String genome = bases(2000, run.random);
    String staggered =
        each(
            umis,
            (read, umi) ->
                fastq("r" + read, umi + SPACER + template.substring(umi.hashCode() & 7)));
    assertOnlyTheAmplicon(
        run.file(
            "x.fq",
            staggered
                + reads(umis.size(), read -> genome.substring(read % 1900, read % 1900 + 90))));
  }

  /** The constant bases before and after the varying ones, and the number of variants. */
  @ParameterizedTest
  @CsvSource({
    "18, 0, 30",
    "20, 0, 1000000",
    "12, 0, 40",
    "15, 0, 9",
    "0, 16, 40",
    "0, 10, 12",
    "0, 6, 30",
    "3, 5, 20",
    "8, 10, 1000000"
  })
  void anAmpliconWhoseTemplateVariesIsOneTarget(int before, int after, int variants)
      throws IOException {
    String flank = bases(70, run.random);
    Path reads =
        run.file(
            "x.fq",
            each(
                umis,
                (read, umi) -> {
                  SplittableRandom variant =
                      new SplittableRandom(Math.floorMod(umi.hashCode(), variants));
                  return fastq(
                      "r" + read,
                      umi
                          + SPACER
                          + PRIMER.substring(0, before)
                          + bases(30 - before - after, variant)
                          + flank);
                }));
    assertOnlyTheAmplicon(reads);
    assertTrue(
        read(structures("12M16S+T"), reads)
            .signs()
            .assumptions()
            .get(0)
            .contains("--read-structure"));
  }

  @ParameterizedTest
  @CsvSource({"''", "TTTTTTTT", "CACACACA"})
  void manySmallAmpliconsStayApartAndTheReportGivesTheCureIfTheyAreOne(String repeat)
      throws IOException {
    StringBuilder panel = new StringBuilder();
    for (int amplicon = 0; amplicon < 30; amplicon++) {
      String template = bases(24, run.random) + repeat + bases(50, run.random);
      panel.append(each(run.umis(40), (read, umi) -> fastq("r" + read, umi + template)));
    }

    Library library = read(structures("12M+T"), run.file("x.fq", panel.toString()));

    assertEquals(30, library.onTargets().size());
    assertTrue(library.signs().assumptions().get(0).contains("--group-by none"));
  }

  @Test
  void aPanelAfterACommonSpacerKeepsItsTargets() throws IOException {
    StringBuilder panel = new StringBuilder();
    for (int amplicon = 0; amplicon < 12; amplicon++) {
      String template = SPACER + bases(70, run.random);
      panel.append(each(run.umis(100), (read, umi) -> fastq("r" + read, umi + template)));
    }
    assertEquals(
        12, read(structures("12M+T"), run.file("x.fq", panel.toString())).onTargets().size());
  }

  private void assertOnlyTheAmplicon(Path reads) throws IOException {
    Library library = read(structures("12M16S+T").umiCorrection(UmiCorrection.NONE), reads);
    assertEquals(
        List.of(families(umis)),
        library.onTargets().stream().map(Target::sizes).toList(),
        () -> readsByTarget(library).toString());
  }

  private String amplicon() {
    String template = bases(70, run.random);
    return each(umis, (read, umi) -> fastq("r" + read, umi + SPACER + template));
  }

  private static String reads(int count, IntFunction<String> shape) {
    return IntStream.range(0, count)
        .mapToObj(read -> fastq("o" + read, shape.apply(read)))
        .collect(Collectors.joining());
  }

  private String withErrors(String bases) {
    char[] letters = bases.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      letters[at] =
          run.random.nextInt(200) == 0 ? "ACGT".charAt(run.random.nextInt(4)) : letters[at];
    }
    return new String(letters);
  }
}
