package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.input.Fixtures.HEADER;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.setting;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.family.Library;
import org.umibranch.family.UmiCorrection;

class UmiSourceTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "r_ACGTAC, ACGTAC",
    "M1:2:FC:1:11:7:12:ACGTAC, ACGTAC",
    "r:ACGT+TTGA, ACGTTTGA",
    "r:ACGT-TTGA, ACGTTTGA",
    "r_acgtac, ACGTAC",
    "r/1_ACGTAC, ACGTAC",
    "r_ACGTAC/1, ACGTAC",
    "r_ACGTAC 1:N:0:GGCTAC, ACGTAC",
    "r:CGTG+rCGCT, CGTGAGCG",
    "r:rAACC+GGGT, GGTTGGGT"
  })
  void aUmiInTheNameIsFoundWithNoOption(String header, String plain) throws IOException {
    Path fastq = write("x.fq", fastq(header, "ACGT") + fastq("s_" + plain, "ACGT"));
    Path bam = bamOf(record(header.replaceFirst(" .*", "")) + record("s_" + plain));
    for (Path file : List.of(fastq, bam)) {
      assertEquals(sizes(2), read(uncorrected(), file).pooledSizes());
    }
  }

  @Test
  void aGivenSeparatorIsUsedAtItsLastOccurrence() throws IOException {
    Path file = bamOf(record("a::b::ACG", "RX:Z:TTTT") + record("c::ACG", "RX:Z:GGGG"));
    assertEquals(sizes(2), read(uncorrected().umiSeparator("::"), file).pooledSizes());
  }

  @Test
  void neitherDigitsNorTheSampleIndexAreTakenForAUmi() throws IOException {
    String name = "M1:47:FC:1:11102:7732:1206";
    assertRefused(
        "no record has a UMI", settings(), write("x.fq", fastq(name + " 1:N:0:GGCTAC", "ACGT")));
    assertEquals("tag RX", source(bamOf(record(name, "BC:Z:GGCTAC", "RX:Z:ACGT"))));
    assertEquals("tag RX", source(write("y.fq", fastq(name + "\tBC:Z:GGCTAC\tRX:Z:ACGT", "ACGT"))));
  }

  @Test
  void aFileWithNoUmiIsRefusedWithItsFirstNameAndTags() throws IOException {
    Path file = bamOf(record("first", "NM:i:0", "YT:Z:UP", "ZU:Z:ACGT") + record("second"));
    for (RecordReader reader : RecordReader.values()) {
      assertRefused(
          "'first' and has the tags NM, YT, ZU. Say where the UMI is with --umi-tag",
          settings().reader(reader),
          file);
    }
    assertEquals(1, read(settings().umiTags(List.of("ZU")), file).fates().of(Fate.COUNTED));
  }

  @Test
  void missingEmptyAndUncalledUmisAreCountedByFate() throws IOException {
    Path file =
        bamOf(
            record("a", "RX:Z:ACGT")
                + record("b")
                + record("c", "RX:Z:")
                + record("d", "RX:Z:12")
                + record("e", "RX:Z:ACNT"));
    assertEquals(
        new Fates(Map.of(Fate.COUNTED, 1L, Fate.MISSING_UMI, 3L, Fate.N_IN_UMI, 1L)),
        read(settings(), file).fates());
  }

  @ParameterizedTest
  @ValueSource(strings = {"RX:Z:NNNN", "RX:Z:"})
  void umisThatAreAllUnusableMakeAnEmptyLibraryAndNoError(String tag) throws IOException {
    Library library = read(settings(), bamOf(record("a", tag)));
    assertEquals(List.of(), library.targets());
    assertEquals(1, library.fates().of(Fate.Kind.UNUSABLE));
  }

  @Test
  void oneSourceServesTheWholeFileWhereverItsFirstRecordIs() throws IOException {
    String untagged = record("r_ACGTAC").repeat(5000);
    String tagged = record("r_ACGTAC", "RX:Z:TTTT");
    for (String records : List.of(untagged + tagged, tagged + untagged)) {
      assertEquals(
          new Fates(Map.of(Fate.COUNTED, 1L, Fate.MISSING_UMI, 5000L)),
          read(settings(), bamOf(records)).fates());
    }
  }

  @Test
  void anAlignersYtTagIsNoUmi() throws IOException {
    assertEquals("read name", source(bamOf(record("r_ACGTAC", "YT:Z:UP", "ZT:Z:ACGT"))));
  }

  @Test
  void umisOfDifferentLengthsAreKeptWhole() throws IOException {
    Path file =
        bamOf(record("r_ACGTACGTA").repeat(9) + record("r_ACGTACGTAAA") + record("r_ACGTACGTACC"));
    assertEquals(sizes(9, 1, 1), read(settings(), file).pooledSizes());
  }

  @Test
  void miIsTakenAsGroupedWithItsStrandsApart() throws IOException {
    Path file =
        bamOf(
            record("a", "MI:Z:7/A", "RX:Z:AAAA").repeat(5)
                + record("b", "MI:Z:7/A", "RX:Z:CCCC")
                + record("c", "MI:Z:7/B", "RX:Z:AAAA")
                + record("d", "MI:Z:8/A", "RX:Z:AAAA"));
    Library library = read(settings(), file);
    assertEquals(sizes(6, 1, 1), library.pooledSizes());
    assertEquals(Double.NaN, library.targets().get(0).umiCrowding());
  }

  @ParameterizedTest
  @CsvSource({"CB, UB, -1", "ZT, YT, ''"})
  void tagsThatBelongTogetherAreJoined(String first, String second, String ending)
      throws IOException {
    Path file =
        bamOf(
            record("a", first + ":Z:AAAA" + ending, second + ":Z:CCCC").repeat(2)
                + record("b", first + ":Z:GGGG" + ending, second + ":Z:CCCC")
                + record("c", first + ":Z:AAAA" + ending, second + ":Z:TTTT")
                + record("d", first + ":Z:AAAA" + ending));
    assertEquals("tags " + first + "+" + second, source(file));
    assertEquals(sizes(2, 1, 1), read(settings(), file).pooledSizes());
    assertEquals(sizes(3, 1), read(settings().umiTags(List.of(second)), file).pooledSizes());
  }

  @Test
  void aUmiPastTheLimitIsRefusedAndNeverTruncated() throws IOException {
    assertEquals(sizes(1), read(settings(), bamOf(record("r_" + "T".repeat(63)))).pooledSizes());
    assertRefused(
        "record 1: its UMI has 64 bases", settings(), bamOf(record("r_" + "T".repeat(64))));
  }

  @Test
  void lanesWithDifferentSourcesAreRefused() throws IOException {
    Path named = write("named.sam", HEADER + record("r_ACGT"));
    assertRefused("its UMI source is 'tag RX'", settings(), named, bamOf(record("r", "RX:Z:ACGT")));
  }

  private static ReadSettings.Builder uncorrected() {
    return settings().umiCorrection(UmiCorrection.NONE);
  }

  private static String source(Path file) throws IOException {
    return setting(read(settings(), file), "UMI source");
  }

  private Path bamOf(String records) throws IOException {
    return bam(folder.resolve("x.bam"), HEADER + records);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
