package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.setting;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.structures;
import static org.umibranch.input.Sequencing.SPACER;
import static org.umibranch.input.Sequencing.aligned;
import static org.umibranch.input.Sequencing.each;
import static org.umibranch.input.Sequencing.families;

import htsjdk.samtools.util.SequenceUtil;
import htsjdk.samtools.util.StringUtil;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.family.UmiCorrection;
import org.umibranch.fit.Reason;

/** UMIs in two senses, from a fixed list, or of only a few molecules. */
class UnusualUmisTest extends OneAmplicon {
  @ParameterizedTest
  @CsvSource({"2, 0", "5, 0", "2, 16"})
  void reverseComplementsAreReadAsTheSameUmi(int oneIn, int flags) throws IOException {
    List<String> withErrors =
        umis.stream()
            .map(umi -> run.random.nextInt(50) > 0 ? umi : bases(1, run.random) + umi.substring(1))
            .toList();
    Library mixed =
        read(
            settings(),
            run.alignments(
                "x.bam",
                each(
                    withErrors,
                    (read, umi) ->
                        read % oneIn == 0
                            ? record(
                                "r" + read,
                                flags,
                                "chr1",
                                100,
                                60,
                                "100M",
                                "RX:Z:" + SequenceUtil.reverseComplement(umi))
                            : record("r" + read, 0, "chr1", 100, 60, "100M", "RX:Z:" + umi))));
    Library plain = read(settings(), run.alignments("y.bam", aligned(withErrors, 0, "chr1", 100)));
    assertEquals(1, mixed.onTargets().size());
    assertEquals(plain.pooledSizes(), mixed.pooledSizes());
    assertTrue(setting(mixed, "UMI sense").contains("reverse complements"));
  }

  @Test
  void swappedPartsAreOneUmiUnlessTheyWereAmplifiedApart() throws IOException {
    Path split =
        run.alignments("x.bam", each(umis, (read, umi) -> twoParts(umi, run.random.nextBoolean())));
    assertEquals(300, read(settings(), split).pooledSizes().families());
    List<String> molecules = umis.stream().distinct().toList();
    Path duplex =
        run.alignments(
            "y.bam",
            each(
                molecules,
                (read, umi) ->
                    twoParts(umi, false).repeat(1 + run.random.nextInt(40))
                        + twoParts(umi, true).repeat(1 + run.random.nextInt(40))));
    assertEquals(600, read(settings(), duplex).pooledSizes().families());
  }

  @Test
  void aCrowdOfShortUmisIsNotTakenForBothSenses() throws IOException {
    List<String> shortUmis = run.umis(1500).stream().map(umi -> umi.substring(0, 5)).toList();
    Path reads = run.alignments("x.bam", aligned(shortUmis, 0, "chr1", 100));
    assertEquals(
        families(shortUmis),
        read(settings().umiCorrection(UmiCorrection.NONE), reads).pooledSizes());
  }

  /** The parts of a UMI, the entries of their list, and the molecules. */
  @ParameterizedTest
  @CsvSource({"2, 32, 2000", "2, 24, 400", "3, 12, 1500", "1, 96, 600", "1, 384, 1500"})
  void clashesOfListedUmisAreFound(int parts, int entries, int molecules) throws IOException {
    run.assertMisread(
        Reason.UMI_SPACE_FILLING, "fixed list", settings(), listed(parts, entries, molecules));
  }

  @Test
  void theirChanceIsThatOfTheLists() throws IOException {
    Path reads = listed(2, 96, 500);
    assertEquals(1, read(settings(), reads).targets().get(0).clashes().equal() * 96 * 96, 0.2);
    run.assertNot(Reason.UMI_SPACE_FILLING, settings(), reads);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2500 2200 1900",
        "2500 2200 1900 300 90 40 12",
        "3000 200 60 9",
        "900 800 700 600 500 400"
      })
  void aFewMoleculesAreNoConstantUmi(String sizes) throws IOException {
    List<String> few = new ArrayList<>();
    Stream.of(sizes.split(" "))
        .forEach(
            size -> few.addAll(Collections.nCopies(Integer.parseInt(size), bases(12, run.random))));
    String template = SPACER + bases(70, run.random);
    Path reads = run.file("x.fq", each(few, (read, umi) -> fastq("r" + read, umi + template)));
    run.assertMisread(
        Reason.TOO_FEW_FAMILIES, "only a few molecules", structures("12M16S+T"), reads);
  }

  private static String twoParts(String umi, boolean swapped) {
    String first = umi.substring(0, 6);
    String second = umi.substring(6);
    return record("r", "RX:Z:" + (swapped ? second + "-" + first : first + "-" + second));
  }

  private Path listed(int parts, int entries, int molecules) throws IOException {
    List<String> list = new ArrayList<>();
    while (list.size() < entries) {
      String entry = bases(8, run.random);
      if (list.stream().allMatch(other -> StringUtil.hammingDistance(entry, other) >= 3)) {
        list.add(entry);
      }
    }
    Map<String, String> drawn = new HashMap<>();
    List<String> reads =
        run.umis(molecules).stream()
            .map(
                molecule ->
                    drawn.computeIfAbsent(
                        molecule,
                        key ->
                            run.random
                                .ints(parts, 0, entries)
                                .mapToObj(list::get)
                                .collect(Collectors.joining("-"))))
            .toList();
    return run.alignments("x.bam", aligned(reads, 0, "chr1", 100));
  }

  /** The turned reads start with the others, or at the amplicon's far end. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void turnedUmisAreFoundAtAnAmpliconThatIsNotTheLargest(boolean farEnd) throws IOException {
    String largest = aligned(run.umis(900), 0, "chr2", 100);
    Target untouched = read(settings(), run.alignments("y.bam", largest)).targets().get(0);
    String turned =
        each(
            umis,
            (read, umi) ->
                read % 2 == 0
                    ? record("r" + read, 0, "chr1", 100, 60, "100M", "RX:Z:" + umi)
                    : record(
                        "r" + read,
                        farEnd ? 16 : 0,
                        "chr1",
                        farEnd ? 160 : 100,
                        60,
                        "100M",
                        "RX:Z:" + SequenceUtil.reverseComplement(umi)));

    Library mixed = read(settings(), run.alignments("x.bam", largest + turned));

    assertEquals(2, mixed.targets().size());
    assertEquals(families(umis), mixed.targets().get(0).sizes());
    assertEquals(untouched, mixed.targets().get(1));
  }

  @Test
  void manyAmpliconsWithShortUmisAreNotTakenForBothSenses() throws IOException {
    StringBuilder panel = new StringBuilder();
    for (int amplicon = 0; amplicon < 200; amplicon++) {
      List<String> own =
          Stream.generate(() -> Fixtures.bases(4, run.random)).limit(30 + amplicon / 2).toList();
      panel.append(aligned(own, 0, "chr1", 100 + 400 * amplicon).repeat(2));
    }

    Library library = read(settings(), run.alignments("x.bam", panel.toString()));

    assertTrue(library.howRead().stream().noneMatch(line -> line.name().equals("UMI sense")));
  }
}
