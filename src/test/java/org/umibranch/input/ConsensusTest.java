package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.HEADER;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;

class ConsensusTest {
  private static final String LIST =
      """
      0\tchr1:99-180\tKIT\tconsensus_reads: 2\tsingletons: 3
      1\tchr1:140-180\tKIT\tconsensus_reads: 0\tsingletons: 1
      2\tchr2:499-560\t\tconsensus_reads: 1\tsingletons: 2
      """;

  @TempDir Path folder;
  private Path consensus;

  @BeforeEach
  void writeConsensusReads() throws IOException {
    consensus =
        bam(
            folder.resolve("x_consensus_reads.bam"),
            HEADER
                + record("Consensus_read_0_AAAN_Count=9")
                + record("Consensus_read_0_AAAC_a_Count=2")
                + record("Consensus_read_0_AAAC_b_Count=2")
                + record("Consensus_read_2_CCCC_Count=7", 0, "chr2", 500, 60, "50M"));
  }

  @Test
  void finishedFamiliesAreNeitherFilteredNorCorrectedAndASplitOneCountsOnce() throws IOException {
    Library library = read(settings().singletons(list(LIST)), consensus);
    assertEquals(sizes(9, 2, 1, 1, 1, 1), library.pooledSizes());
    assertEquals(Map.of("KIT", 15L, "[chr2:500:+]", 9L), readsByTarget(library));
    assertEquals(
        Map.of(Fate.COUNTED, 2L, Fate.REPEATED_FAMILY, 1L, Fate.OFF_TARGET, 1L),
        library.fates().counts());
    assertEquals(1, library.smallestKnownSize());
  }

  @Test
  void withoutTheListOneReadFamiliesAreUnknown() throws IOException {
    Library library = read(settings(), consensus);
    assertEquals("x", library.sample());
    assertEquals(2, library.smallestKnownSize());
    assertEquals(Map.of("chr1:100:+", 11L, "chr2:500:+", 7L), readsByTarget(library));
  }

  @Test
  void aListThatNamesNoAssayLeavesTheTargetsToBeFound() throws IOException {
    Library library = read(settings().singletons(list(LIST.replace("KIT", ""))), consensus);
    assertEquals(9, readsByTarget(library).get("chr2:500:+"));
  }

  @Test
  void aListInTheWrongPlaceOrOfAnotherLibraryIsRefused() throws IOException {
    assertRefused(
        "gives region 0 50 consensus reads",
        settings().singletons(list(LIST.replace("reads: 2", "reads: 50"))),
        consensus);
    assertRefused(
        "lacks region 2",
        settings().singletons(list(LIST.replace("2\tchr2", "3\tchr2"))),
        consensus);
    assertRefused("Give it as --singletons", settings(), list(LIST));
    Path reads = bam(folder.resolve("reads.bam"), HEADER + record("r_ACGT"));
    assertRefused("Leave out --singletons", settings().singletons(list(LIST)), reads);
  }

  private Path list(String text) throws IOException {
    return Files.writeString(folder.resolve("x.hist"), text);
  }

  @Test
  void aUmiWithAnNHasNoRowAndOneReadFamiliesAreUnknownInTheReport() throws IOException {
    Assessment result = new Sequencing(folder).qc(settings(), consensus);

    try (BufferedReader umis =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(folder.resolve("out.umis.tsv.gz"))),
                StandardCharsets.UTF_8))) {
      assertEquals(
          List.of("chr1:100:+\tAAAC\t2", "chr2:500:+\tCCCC\t7"), umis.lines().skip(2).toList());
    }
    assertEquals(3, result.sizes().families());
    assertEquals(Double.NaN, result.shares().get(0).raw());
    assertEquals(2, result.molecules().cutoffs().get(0).cutoff());
  }

  @Test
  void theConsensusReadsOfFgbioAreNamedAsSuchAlsoInTheirCountFile() throws IOException {
    Sequencing run = new Sequencing(folder);
    Path reads =
        run.alignments(
            "fgbio.bam",
            IntStream.range(0, 500)
                .mapToObj(family -> record("x:" + family, "MI:Z:" + family, "cD:i:21"))
                .collect(Collectors.joining()));

    for (Path input : List.of(reads, run.counted(settings(), reads))) {
      String message = run.qc(settings(), input).message();
      assertTrue(message.contains("These are consensus reads, by fgbio's tag cD"), message);
    }
  }
}
