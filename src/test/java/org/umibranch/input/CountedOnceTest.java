package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Sequencing.SPACER;
import static org.umibranch.input.Sequencing.aligned;
import static org.umibranch.input.Sequencing.each;
import static org.umibranch.input.Sequencing.families;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.family.ReadingSigns;
import org.umibranch.fit.Reason;

/** No family is counted twice, and no two are counted as one. */
class CountedOnceTest extends OneAmplicon {
  @ParameterizedTest
  @CsvSource({
    "V30L1C001R%d/%d:%s, s_%d.fq",
    "V30L1C001R%d/%d:%s, s_R%d.fq",
    "SRR1.%d.%d:%s, s_%d.fq",
    "r%d_%d_%s, s_R%d.fq"
  })
  void matesCountOnceWhereverTheirNumberStands(String header, String name) throws IOException {
    Library library = read(settings(), mate(2, header, name), mate(1, header, name));
    assertEquals(families(umis), library.pooledSizes());
    assertEquals(umis.size(), library.fates().of(Fate.SECOND_OF_PAIR));
  }

  @Test
  void matesThatPassForLanesAndACopiedLaneAreNoticed() throws IOException {
    String header = "r%d:mate%d:%s";
    run.assertMisread(
        Reason.READS_COUNTED_TWICE,
        "twice",
        settings(),
        mate(1, header, "s_%d.fq"),
        mate(2, header, "s_%d.fq"));
    String records = aligned(umis, 0, "chr1", 1001);
    run.assertMisread(
        Reason.READS_COUNTED_TWICE,
        "twice",
        settings(),
        run.alignments("a.bam", records),
        run.alignments("b.bam", records));
  }

  @Test
  void anAmpliconReadFromBothEndsIsOneTarget() throws IOException {
    List<String> other = run.umis(100);
    Path reads =
        run.alignments(
            "x.bam",
            aligned(half(0), 16, "chr1", 1061)
                + aligned(half(1), 0, "chr1", 1001)
                + aligned(other, 16, "chr1", 1261));
    Library library = read(settings(), reads);
    assertEquals(
        Map.of("chr1:1001:+", (long) umis.size(), "chr1:1360:-", (long) other.size()),
        readsByTarget(library));
    assertEquals(families(umis), library.targets().get(0).sizes());
    List<String> ends = List.of(bases(80, run.random), bases(80, run.random));
    Path unaligned =
        run.file(
            "x.fq",
            each(umis, (read, umi) -> fastq("r" + read + "_" + umi, ends.get(read % 5 / 4))));
    assertEquals(families(umis), read(settings(), unaligned).pooledSizes());
  }

  @Test
  void aSideProductOfSomeFamiliesStaysApartAndIsNoFinding() throws IOException {
    List<String> some = umis.stream().filter(umi -> umi.charAt(0) < 'G').toList();
    Path reads =
        run.alignments("x.bam", aligned(umis, 0, "chr1", 1001) + aligned(some, 0, "chr1", 1049));
    Library library = read(settings(), reads);
    assertEquals(families(umis), library.targets().get(0).sizes());
    assertEquals(List.of(), library.signs().sharedUmis());
  }

  @Test
  void familiesSplitBetweenContigsOrRowsAreNamed() throws IOException {
    Path apart =
        run.alignments(
            "x.bam", aligned(half(0), 0, "chr1", 1001) + aligned(half(1), 0, "chr2", 1001));
    run.assertMisread(Reason.TARGETS_SHARE_UMIS, "chr2:1001:+", settings(), apart);
    Path ends =
        run.alignments(
            "y.bam", aligned(half(0), 0, "chr1", 1001) + aligned(half(1), 16, "chr1", 1301));
    run.assertMisread(
        Reason.TARGETS_SHARE_UMIS,
        "chr1:1400:-",
        settings().targets(run.file("x.bed", "chr1 1000 1022 A")),
        ends);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void shortUmisAreSharedByChanceAndJoinNothing(int length) throws IOException {
    UnaryOperator<List<String>> cut =
        all -> all.stream().map(umi -> umi.substring(0, length)).toList();
    Library library =
        read(
            settings(),
            run.alignments(
                "x.bam",
                aligned(cut.apply(run.umis(900)), 0, "chr1", 1001)
                    + aligned(cut.apply(umis), 0, "chr1", 1301)));
    assertEquals(2, library.onTargets().size());
    assertEquals(List.of(), library.signs().sharedUmis());
  }

  @Test
  void lanesThatWereGroupedApartAreRefusedAlsoAsCountsOrMerged() throws IOException {
    String first = grouped(half(0), half(0), true);
    String second = grouped(half(1), half(1), true);
    Path[] lanes = {run.alignments("a.bam", first), run.alignments("b.bam", second)};
    assertRefused("--umi-tag RX", settings(), lanes);
    assertRefused(
        "--umi-tag RX",
        settings(),
        run.counted(settings(), lanes[0]),
        run.counted(settings(), lanes[1]));
    assertRefused("--umi-tag RX", settings(), run.alignments("c.bam", first + second));
    assertEquals(families(umis), read(settings().umiTags(List.of("RX")), lanes).pooledSizes());
  }

  @Test
  void withoutUmisTheirSizesGiveThemAway() throws IOException {
    umis = run.umis(600);
    List<String> order = new ArrayList<>(half(1).stream().distinct().toList());
    Collections.shuffle(order, new Random(2));
    run.assertMisread(
        Reason.FAMILY_NUMBERS_CLASH,
        "grouped apart",
        settings(),
        run.alignments("a.bam", grouped(half(0), umis, false)),
        run.alignments("b.bam", grouped(half(1), order, false)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void partsOfOneGroupingRunAddUp(boolean withUmis) throws IOException {
    for (int deal = 0; deal < 2; deal++) {
      Library library =
          read(
              settings(),
              run.alignments("a.bam", grouped(half(0), umis, withUmis)),
              run.alignments("b.bam", grouped(half(1), umis, withUmis)));
      assertEquals(families(umis), library.pooledSizes());
      assertEquals(ReadingSigns.ofFinishedFamilies(false), library.signs());
      Collections.sort(umis);
    }
  }

  @Test
  void soDoThoseWhoseUmisAreFullOfErrors() throws IOException {
    List<String> met = umis.stream().distinct().toList();
    Path[] parts = new Path[2];
    for (int part = 0; part < 2; part++) {
      parts[part] =
          run.alignments(
              part + ".bam",
              each(
                  met,
                  (family, umi) ->
                      record("a", "MI:Z:" + family, "RX:Z:" + umi + bases(4, run.random))
                          + record("b", "MI:Z:" + family, "RX:Z:" + umi + bases(4, run.random))));
    }
    assertEquals(met.size(), read(settings(), parts).pooledSizes().countOf(4));
  }

  @Test
  void twoLibrariesAreNamedUnlessThePoolIs() throws IOException {
    Path normal = run.file("Normal_S1_L001_R1_001.fastq", lane(umis, "n", "ACGTACGT"));
    Path tumour = run.file("Tumour_S2_L001_R1_001.fastq", lane(run.umis(200), "t", "TTGGCCAA"));
    run.assertMisread(
        Reason.LIBRARIES_POOLED,
        "Normal (index ACGTACGT), Tumour (index TTGGCCAA)",
        settings(),
        normal,
        tumour);
    assertEquals(
        read(settings(), normal, tumour),
        read(settings(), run.counted(settings(), tumour), run.counted(settings(), normal)));
    run.assertNot(Reason.LIBRARIES_POOLED, settings().sample("pool"), normal, tumour);
    Path joined = run.file("both.fq", Files.readString(normal) + Files.readString(tumour));
    run.assertMisread(
        Reason.LIBRARIES_POOLED, "index ACGTACGT, index TTGGCCAA", settings(), joined);
  }

  @Test
  void soAreTwoLibrariesOfOneSampleInOneFile() throws IOException {
    String groups = "@RG\tID:1\tSM:s\tLB:first\n@RG\tID:2\tSM:s\tLB:second\n";
    BiFunction<List<String>, Integer, String> group =
        (reads, id) -> aligned(reads, 0, "chr1", 1001).replace("\n", "\tRG:Z:" + id + "\n");
    run.assertMisread(
        Reason.LIBRARIES_POOLED,
        "library first, library second",
        settings(),
        run.alignments("x.bam", groups + group.apply(umis, 1) + group.apply(run.umis(300), 2)));
    run.assertNot(
        Reason.LIBRARIES_POOLED,
        settings(),
        run.alignments("y.bam", groups + group.apply(half(0), 1) + group.apply(half(1), 2)));
  }

  @Test
  void lanesWithOtherNamesAndFilesOfOtherAmpliconsAreOneLibrary() throws IOException {
    run.assertNot(
        Reason.LIBRARIES_POOLED,
        settings(),
        run.file("a.fq", lane(half(0), "a", "1")),
        run.file("b.fq", lane(half(1), "b", "2")));
    run.assertNot(
        Reason.LIBRARIES_POOLED,
        settings(),
        run.alignments("a.bam", aligned(umis, 0, "chr1", 1001)),
        run.alignments("b.bam", aligned(run.umis(300), 0, "chr2", 1001)));
  }

  private List<String> half(int which) {
    return which == 0
        ? umis.subList(0, umis.size() / 2)
        : umis.subList(umis.size() / 2, umis.size());
  }

  private Path mate(int mate, String header, String name) throws IOException {
    String template = bases(80, run.random);
    return run.file(
        name.formatted(mate),
        each(umis, (read, umi) -> fastq(header.formatted(read, mate, umi), template)));
  }

  private static String lane(List<String> reads, String name, String index) {
    return each(
        reads, (read, umi) -> fastq(name + read + ":" + umi + " 1:N:0:" + index, SPACER.repeat(4)));
  }

  /** Numbers the families in the order in which the grouping run met them. */
  private static String grouped(List<String> reads, List<String> met, boolean withUmis) {
    List<String> order = met.stream().distinct().toList();
    return each(
        reads,
        (read, umi) ->
            record("r", "MI:Z:" + order.indexOf(umi), (withUmis ? "RX" : "XX") + ":Z:" + umi));
  }
}
