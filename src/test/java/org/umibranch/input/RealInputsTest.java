package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.structures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.RealData;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.family.UmiCorrection;

/** Public files against the answers of the tools that they come from. */
class RealInputsTest {
  @ParameterizedTest
  @CsvSource({"VAF-1-5ng-1-10x, 34851", "WT-5ng-1-10x, 57686"})
  void consensusBamsGiveTheirTabulatedHistograms(String name, long families) throws IOException {
    Library library =
        read(
            settings().singletons(RealData.file("simsen/" + name + ".hist")),
            RealData.file("simsen/" + name + "_consensus_reads.bam"));
    Map<String, FamilySizes> found =
        library.onTargets().stream().collect(Collectors.toMap(Target::name, Target::sizes));
    assertEquals(tabulated("simsen/" + name), found);
    assertEquals(families, library.pooledSizes().families());
    assertTrue(library.onTargets().stream().allMatch(target -> target.umiCrowding() < 0.03));
  }

  @ParameterizedTest
  @ValueSource(strings = {"VAF-1-5ng-1-10x", "WT-5ng-1-10x"})
  void theFiveAmpliconsAreFoundWithoutTheListOfRegions(String name) throws IOException {
    Library library = read(settings(), RealData.file("simsen/" + name + "_consensus_reads.bam"));
    assertEquals(
        tabulated("simsen/" + name).values().stream()
            .map(sizes -> sizes.atLeast(2))
            .collect(Collectors.toSet()),
        library.onTargets().stream().map(Target::sizes).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"chr19.bam", "chr19_sep.bam", "chr19.directional.group.tsv.gz"})
  void familiesByPositionAreThoseOfUmiTools(String name) throws IOException {
    Path file = RealData.file("umi-tools/" + name);
    ReadSettings.Builder settings = settings().groupBy(GroupBy.POSITION);
    FamilySizes corrected = read(settings, file).pooledSizes();
    FamilySizes uncorrected = read(settings.umiCorrection(UmiCorrection.NONE), file).pooledSizes();
    assertEquals(879, uncorrected.families());
    assertEquals(tabulated("umi-tools/chr19.unique").get(""), uncorrected);
    assertEquals(728, corrected.families());
    assertEquals(tabulated("umi-tools/chr19.directional").get(""), corrected);
    assertEquals(corrected, read(settings(), file).pooledSizes());
  }

  @Test
  void recordsThatLackTheTagDoNotFallBackToTheirNames() throws IOException {
    Fates fates = read(settings(), RealData.file("umi-tools/chr19_tag_missing.bam")).fates();
    assertEquals(Map.of(Fate.COUNTED, 55_122L, Fate.MISSING_UMI, 75L), fates.counts());
  }

  @Test
  void theFatesOfRealPairsAreThoseThatSamtoolsCounts() throws IOException {
    // From samtools view -c with -f 256, -F 256 -f 128, -F 384 -f 4 and -F 388 -q 1.
    assertEquals(
        Map.of(
            Fate.SECONDARY, 5601L,
            Fate.SECOND_OF_PAIR, 1046L,
            Fate.UNMAPPED, 84L,
            Fate.LOW_MAPQ, 387L,
            Fate.COUNTED, 1333L),
        read(settings(), RealData.file("umi-tools/paired.bam")).fates().counts());
  }

  @Test
  void rawSimsenReadsAreOneAmplicon() throws IOException {
    Path file = RealData.file("simsen/test_R1.fastq.gz");
    Library plain =
        read(structures("12M16S+T").groupBy(GroupBy.NONE).umiCorrection(UmiCorrection.NONE), file);
    assertEquals(561, plain.pooledSizes().families());
    assertEquals(Map.of(Fate.COUNTED, 1937L, Fate.N_IN_UMI, 1L), plain.fates().counts());
    Library grouped = read(structures("12M16S+T"), file);
    assertEquals(1, grouped.onTargets().size());
    assertTrue(grouped.pooledSizes().reads() > 1920, "the shifted reads belong to the amplicon");
  }

  @Test
  void theDebarcerTableGivesItsCorrectedHistogram() throws IOException {
    Library library =
        read(settings().groupBy(GroupBy.NONE), RealData.file("tables/MCF7-1.debarcer.txt.gz"));
    assertEquals(tabulated("simsen/MCF7-1").get(""), library.pooledSizes());
    assertEquals(71, library.fates().of(Fate.N_IN_UMI));
  }

  @ParameterizedTest
  @CsvSource({"fgbio.histogram.tsv, 7092682, 25", "picard.duplicate_metrics.txt, 6494000, 11"})
  void otherToolsHistogramsAreRecognised(String name, long singletons, long largest)
      throws IOException {
    FamilySizes sizes = read(settings(), RealData.file("tables/" + name)).pooledSizes();
    assertEquals(singletons, sizes.countOf(1));
    assertEquals(largest, sizes.largest());
  }

  /** By target, or under the empty name. */
  private static Map<String, FamilySizes> tabulated(String name) throws IOException {
    List<String> lines = Files.readAllLines(RealData.file(name + ".family_sizes.csv"));
    Map<String, FamilySizes.Builder> builders = new HashMap<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = (lines.get(0).startsWith("target") ? line : "," + line).split(",", -1);
      builders
          .computeIfAbsent(cells[0], target -> FamilySizes.builder())
          .add(Long.parseLong(cells[1]), Long.parseLong(cells[2]));
    }
    return builders.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().build()));
  }
}
