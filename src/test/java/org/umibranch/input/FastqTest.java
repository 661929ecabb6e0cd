package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bgzf;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.gzip;
import static org.umibranch.input.Fixtures.join;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readPiped;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;
import static org.umibranch.input.Fixtures.structures;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;

class FastqTest {
  private static final String FIRST = fastq("a", "AAAAGGGTTT") + fastq("b", "AAAAGGGTTT");
  private static final String SECOND = fastq("a", "CCCCACACAC") + fastq("b", "TTTTACACAC");

  @TempDir Path folder;

  @Test
  void everyGzipMemberIsReadWhateverTheNameAndAlsoFromAPipe() throws IOException {
    byte[] blocked = bgzf(FIRST.getBytes(StandardCharsets.UTF_8), 5);
    for (byte[] bytes :
        List.of(
            join(gzip(FIRST), gzip(""), gzip(FIRST)),
            join(blocked, blocked),
            join(blocked, gzip(FIRST)),
            join(gzip(FIRST), blocked))) {
      Path file = Files.write(folder.resolve("no-ending"), bytes);
      assertEquals(sizes(4), read(structures("4M+T"), file).pooledSizes());
      assertEquals(sizes(4), readPiped(structures("4M+T"), bytes).pooledSizes());
    }
  }

  @Test
  void oddLineEndsAreRead() throws IOException {
    for (String text :
        List.of(
            FIRST.replace("\n", "\r\n"),
            FIRST + "\n",
            FIRST + "\r\n\r\n",
            FIRST.strip(),
            "\ufeff" + FIRST)) {
      assertEquals(sizes(2), read(structures("4M+T"), write("x.fq", text)).pooledSizes());
    }
  }

  @Test
  void emptyAndShortReadsAreCountedByFate() throws IOException {
    String text = fastq("e", "") + FIRST + fastq("s", "ACG") + fastq("e", "");
    for (String ending : List.of(text, text.strip())) {
      assertEquals(
          Map.of(Fate.COUNTED, 2L, Fate.TOO_SHORT, 3L),
          read(structures("4M+T"), write("x.fq", ending)).fates().counts());
    }
    assertEquals(
        1, read(settings(), write("x.fq", fastq("e_ACGT", ""))).fates().of(Fate.TOO_SHORT));
  }

  @Test
  void aFileWithNoReadsIsAnEmptyLibrary() throws IOException {
    Path zipped = Files.write(folder.resolve("x.gz"), gzip(""));
    assertEquals(0, read(settings(), write("x.fastq", ""), zipped).fates().total());
    assertRefused("is empty", settings(), write("x.bam", ""));
  }

  @Test
  void pairsCountOnceAndLanesAddUpInAnyOrder() throws IOException {
    List<Path> files = new ArrayList<>();
    for (String lane : List.of("1", "2")) {
      files.add(write("s_S1_L00" + lane + "_R1_001.fastq", FIRST.replace("@", "@" + lane)));
      files.add(write("s_S1_L00" + lane + "_R2_001.fastq", SECOND.replace("@", "@" + lane)));
    }
    for (int order = 0; order < 8; order++) {
      Collections.shuffle(files, new Random(order));
      Library library = read(structures("4M+T"), files.toArray(Path[]::new));
      assertEquals("s", library.sample());
      assertEquals(sizes(4), library.pooledSizes());
      assertEquals(Map.of(Fate.COUNTED, 4L, Fate.SECOND_OF_PAIR, 4L), library.fates().counts());
    }
  }

  @ParameterizedTest
  @CsvSource({"$1, $1", "$1/1, $1/2", "$1 1:N:0:A, $1 2:N:0:A", "SRR1.$1.1, SRR1.$1.2"})
  void matesAreKnownByTheirRecordsInTwoFilesOrInOne(String firstName, String secondName)
      throws IOException {
    String first = FIRST.replaceAll("@(.)", "@" + firstName);
    String second = SECOND.replaceAll("@(.)", "@" + secondName);
    Path[] files = {write("one.fq", first), write("two.fq", second)};
    Path interleaved =
        write(
            "both.fq",
            first.substring(0, first.length() / 2)
                + second.substring(0, second.length() / 2)
                + first.substring(first.length() / 2)
                + second.substring(second.length() / 2));
    for (Path[] inputs : List.of(files, new Path[] {interleaved})) {
      assertEquals(sizes(2), read(structures("4M+T"), inputs).pooledSizes());
      assertEquals(sizes(1, 1), read(structures("4M+T", "4M+T"), inputs).pooledSizes());
      assertEquals(Map.of("AAAAGGGTTT", 2L), readsByTarget(read(structures("+T", "4M+S"), inputs)));
    }
  }

  @Test
  void lanesWhoseNamesRepeatAreNotTakenForMates() throws IOException {
    Path[] lanes = {write("a_R1.fq", FIRST), write("b_R1.fq", FIRST)};
    assertEquals(sizes(4), read(structures("4M+T"), lanes).pooledSizes());
  }

  @Test
  void matesOutOfStepAreRefusedWithFileAndRecord() throws IOException {
    Path first = write("x_R1.fq", FIRST);
    ReadSettings.Builder settings = structures("4M+T");
    assertRefused(
        "x_R2.fq: record 2: 'c' is not the mate of 'b'",
        settings,
        first,
        write("x_R2.fq", SECOND.replace("@b", "@c")));
    assertRefused(
        "x_R2.fq: record 1: 'b' is not the mate",
        settings,
        first,
        write("x_R2.fq", fastq("b", "A")));
    assertRefused(
        "x_R2.fq: record 2: the file ends", settings, first, write("x_R2.fq", fastq("a", "A")));
    assertRefused(
        "x_R1.fq: record 3: the file ends", settings, first, write("x_R2.fq", SECOND + SECOND));
    assertRefused(
        "other.fq: record 1: no file of read 1",
        settings,
        first,
        write("other.fq", fastq("b/2", "A")));
    assertRefused("there are 2 read structures", structures("4M+T", "+T"), first);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@c",
        "@c\nACGTAC",
        "@c\nACGTAC\n+\n",
        "@c\nACGTAC\n+\nIII",
        "c\nA\n+\nI\n",
        "@c\nAC\nGT\n+\nIIII\n"
      })
  void aCutOrMalformedRecordIsRefusedWithItsNumber(String last) throws IOException {
    assertRefused("x.fq: record 3: the file is ", structures("4M+T"), write("x.fq", FIRST + last));
  }

  @Test
  void aProtocolsStructureYieldsToOtherOptions() throws IOException {
    Path file = write("x.fq", fastq("a_ACGT", "AAAAGG") + fastq("b_ACGT", "CCCCGG"));
    ReadStructure protocol = ReadStructure.parse("4M+T");
    ReadSettings.Builder settings = settings().protocolStructure(protocol).groupBy(GroupBy.NONE);
    assertEquals(sizes(1, 1), read(settings, file).pooledSizes());
    assertEquals(sizes(2), read(settings.umiSeparator("_"), file).pooledSizes());
    assertEquals(
        sizes(2), read(structures("4S+T").protocolStructure(protocol), file).pooledSizes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "12", "M", "+M4T", "0M+T", "12X+T", "12M 16S"})
  void aMalformedReadStructureIsRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> ReadStructure.parse(text));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
