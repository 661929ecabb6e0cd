package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.HEADER;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.setting;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.structures;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.step.Count;

class TargetsTest {
  private static final String SPACER = "ATGGGAAAGAGTGTCC";
  private static final String ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCAC";

  private final SplittableRandom random = new SplittableRandom(1);
  private final StringBuilder text = new StringBuilder();
  @TempDir Path folder;

  @Test
  void anAmpliconWhoseReadsStartAFewBasesApartIsOneTargetWithOneFamilyPerUmi() throws IOException {
    for (int molecule = 0; molecule < 50; molecule++) {
      String umi = "RX:Z:" + bases(12, random);
      text.append(record("r", 0, "chr1", 1000, 60, "80M", umi).repeat(2));
      text.append(record("r", 0, "chr1", 996 + molecule % 12, 60, "80M", umi));
      text.append(record("r", 0, "chr1", 1025, 60, "25S55M", umi));
    }
    Library library = read(settings(), sam());
    assertEquals(Map.of("chr1:1000:+", 200L), readsByTarget(library));
    assertEquals(FamilySizes.builder().add(4, 50).build(), library.pooledSizes());
  }

  @Test
  void strayRegionsAreOffTargetAndOnlyTheLargestAreListed() throws IOException {
    molecules(2000, 0, "chr1", 1000);
    molecules(100, 16, "chr2", 951);
    for (int stray = 0; stray < 200; stray++) {
      molecules(stray == 7 ? 5 : 1, 0, "chr2", 5000 + 300 * stray);
    }
    Library library = read(settings(), sam());
    assertEquals(
        List.of("chr1:1000:+", "chr2:1000:-"),
        library.onTargets().stream().map(Target::name).toList());
    assertEquals(23, library.targets().size());
    assertEquals(5, readsByTarget(library).get("[chr2:7100:+]"));
    assertEquals(180, readsByTarget(library).get("[elsewhere]"));
    assertEquals(204, library.fates().of(Fate.OFF_TARGET));
  }

  @ParameterizedTest
  @CsvSource({"90000, 300", "400, 5000", "90000000, 110000"})
  void readsThatStartAnywhereAreGroupedByPosition(int span, int molecules) throws IOException {
    random.ints(molecules, 1, span).boxed().toList().forEach(at -> molecules(1, 0, "chr1", at));
    Library library = read(settings(), sam());
    assertEquals(read(settings().groupBy(GroupBy.POSITION), sam()).targets(), library.targets());
    assertTrue(setting(library, "Grouping").contains("--group-by position"));
  }

  @Test
  void eachReadGoesToOneOfOverlappingAmplicons() throws IOException {
    molecules(3, 0, "chr1", 1001);
    molecules(4, 0, "chr1", 1040); // inside the first, but in the primer before the second
    molecules(5, 16, "chr1", 1051); // enters the first from its right end
    molecules(6, 0, "chr2", 1001);
    Path bed =
        bed(
            "browser position 1:1-9\n"
                + "track name=\"panel\"\n"
                + "# made by hand\n"
                + "1\t1000\t1100\tleft\n"
                + "1\t1060\t1200\tright\t0\t-\n"
                + "2\t9000\t9100\tdropped\n");
    assertEquals(
        Map.of("left", 8L, "right", 4L, "dropped", 0L, "[chr2:1001:+]", 6L),
        readsByTarget(read(settings().targets(bed), sam())));
  }

  @Test
  void ampliconsThatShareOrLackANameStayApart() throws IOException {
    molecules(1, 0, "chr1", 1001);
    Path bed =
        bed(
            "chr1 1000 1100 TP53\n"
                + "chr1 2000 2100 TP53\n"
                + "chr1 3000 3100\n"
                + "chr1 4000 4100 all\n"
                + "chr1 4000 4100 all\n");
    assertEquals(
        Set.of("TP53 chr1:1001-1100", "TP53 chr1:2001-2100", "chr1:3001-3100", "target all"),
        readsByTarget(read(settings().targets(bed), sam())).keySet());
  }

  @Test
  void aBedThatDoesNotFitIsRefusedWithTheCause() throws IOException {
    molecules(1, 0, "chr1", 1001);
    assertRefused(
        "'NC_000001.11' is not among those of the reads ('chr1', 'chr2')",
        settings().targets(bed("NC_000001.11\t1000\t1100\n")),
        sam());
    assertRefused(
        "line 1: the start is '1,000'", settings().targets(bed("chr1\t1,000\t1,100\n")), sam());
    assertRefused(
        "line 1: the start is 'n/a'", settings().targets(bed("chr1\tn/a\t9\nchr1\t1\t9\n")), sam());
    assertRefused("the start is '1 000'", settings().targets(bed("chr1\t1 000\t1 100\n")), sam());
    assertRefused("line 1: the end is 5", settings().targets(bed("chr1\t10\t5\n")), sam());
    Path fastq = Files.writeString(folder.resolve("x.fq"), fastq("r_ACGT", "ACGT"));
    assertRefused(
        "are not aligned. Give --targets the primers",
        settings().targets(bed("chr1\t1\t9\n")),
        fastq);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chr1\t\t1000 1100\tA\r", "chr1 1000 1100 A 0 + 1000 1100 255,0,0\n"})
  void aBedMaySeparateItsFieldsByAnyBlanks(String row) throws IOException {
    molecules(2, 0, "chr1", 1001);
    assertEquals(Map.of("A", 2L), readsByTarget(read(settings().targets(bed(row)), sam())));
  }

  @Test
  void aBedSavedByASpreadsheetGivesTheSameTargets() throws IOException {
    molecules(2, 0, "chr1", 1001);
    Path bed = folder.resolve("sheet.csv");
    Files.writeString(
        bed,
        "Our panel;;;\r\n;;;\r\nChrom;Start;End;Name\r\nCHR1;1000;1100;\"Å;1\"\r\n",
        StandardCharsets.UTF_16);
    assertEquals(Map.of("Å;1", 2L), readsByTarget(read(settings().targets(bed), sam())));
  }

  @Test
  void anErrorInThePrimerOrAShiftMakesNoNewTarget() throws IOException {
    String first = bases(90, random);
    String second = bases(90, random);
    rawReads(300, SPACER + first);
    rawReads(40, SPACER + first.substring(0, 9) + "N" + first.substring(10));
    rawReads(40, SPACER.substring(1) + first);
    rawReads(40, SPACER.substring(9) + first);
    rawReads(40, "A" + SPACER + first);
    rawReads(40, SPACER + first.substring(0, 14) + first.substring(16));
    rawReads(50, SPACER + second);
    assertEquals(
        Map.of(first.substring(0, 20), 500L, second.substring(0, 20), 50L),
        readsByTarget(readRaw()));
  }

  @ParameterizedTest
  @ValueSource(strings = {ADAPTER, ""})
  void primerDimersAreNoTargetEvenWhereTheyOutnumberIt(String readThrough) throws IOException {
    String amplicon = bases(90, random);
    String dimer = bases(40, random);
    rawReads(200, SPACER + amplicon + readThrough);
    rawReads(300, SPACER + amplicon.substring(0, 22) + bases(20, random) + readThrough);
    rawReads(400, SPACER + dimer + readThrough);
    rawReads(20, SPACER + dimer + ADAPTER.replace("CGG", "CTG"));
    assertEquals(
        Map.of(amplicon.substring(0, 20), 200L, "[primer dimers]", 720L), readsByTarget(readRaw()));
  }

  @Test
  void polyGReadsMakeNoTargetAlsoThroughACountFile() throws IOException {
    String dark = "AG".repeat(2) + "G".repeat(47);
    molecules(50, 0, "chr1", 1000);
    text.append(("r_ACGTAC\t0\tchr2\t500\t60\t51M\t*\t0\t0\t" + dark + "\t*\n").repeat(90));
    text.append(
        "r_ACGTAC\t16\tchr2\t900\t60\t51M\t*\t0\t0\t" + "T".repeat(18) + "C".repeat(33) + "\t*\n");
    Path bam = bam(folder.resolve("x.bam"), HEADER + text);
    Path counts = folder.resolve("x.counts");
    Count.run(List.of(bam), settings().build(), counts);
    for (Path file : List.of(sam(), bam, counts)) {
      assertEquals(
          Map.of("chr1:1000:+", 50L, "[poly-G reads]", 91L), readsByTarget(read(settings(), file)));
    }
    text.setLength(0);
    rawReads(50, SPACER + dark);
    assertEquals(Map.of("[poly-G reads]", 50L), readsByTarget(readRaw()));
  }

  @Test
  void aRunOfShortReadsIsNotTakenForDimers() throws IOException {
    rawReads(100, SPACER + bases(35, random));
    assertEquals(100, readRaw().fates().of(Fate.COUNTED));
  }

  private void molecules(int count, int flags, String contig, int position) {
    for (int molecule = 0; molecule < count; molecule++) {
      text.append(record("r_" + bases(12, random), flags, contig, position, 60, "50M"));
    }
  }

  private void rawReads(int count, String afterUmi) {
    for (int read = 0; read < count; read++) {
      text.append(fastq("r" + text.length(), bases(12, random) + afterUmi));
    }
  }

  private Library readRaw() throws IOException {
    return read(structures("12M16S+T"), Files.writeString(folder.resolve("x.fq"), text));
  }

  private Path sam() throws IOException {
    return Files.writeString(folder.resolve("x.sam"), HEADER + text);
  }

  private Path bed(String rows) throws IOException {
    return Files.writeString(folder.resolve("x.bed"), rows);
  }
}
