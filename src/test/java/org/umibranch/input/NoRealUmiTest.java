package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;
import static org.umibranch.input.Fixtures.structures;
import static org.umibranch.input.Sequencing.SPACER;
import static org.umibranch.input.Sequencing.aligned;
import static org.umibranch.input.Sequencing.each;
import static org.umibranch.input.Sequencing.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.cli.Run;
import org.umibranch.family.Library;
import org.umibranch.fit.Reason;

/** What is read as the UMI is all of it, or the report says that it is not. */
class NoRealUmiTest {
  private Sequencing run;
  private List<String> umis;

  @BeforeEach
  void sequenceAnAmplicon(@TempDir Path folder) {
    run = new Sequencing(folder);
    umis = run.umis(300);
  }

  @Test
  void primerBasesAreShownAndTheReadStructureIsNamed() throws IOException {
    String template = bases(90, run.random);
    Path reads =
        run.file(
            "x.fq", each(umis, (read, umi) -> fastq("r" + read + "_" + umi, withErrors(template))));
    run.assertMisread(
        Reason.CONSTANT_UMI,
        template.substring(0, 12)
            + ". If the UMI was already moved into the read name, add --read-structure +T",
        structures("12M16S+T"),
        reads);
  }

  @Test
  void soAreThoseOfAPanelThatThenLooksScattered() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int amplicon = 0; amplicon < 30; amplicon++) {
      text.append(
          fastq("r" + amplicon, bases(90, run.random))
              .repeat(2)
              .replace("\n@r", "\n@s")
              .repeat(100));
    }
    run.assertMisread(
        Reason.CONSTANT_UMI,
        "--read-structure",
        structures("12M16S+T"),
        run.file("x.fq", text.toString()));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "1, 90000"})
  void anIndexThatEndsTheNameIsShownAndARegexFindsTheRealUmi(int indexes, int span)
      throws IOException {
    Path reads =
        run.alignments(
            "x.bam",
            each(
                umis,
                (read, umi) ->
                    record(
                        "M:1:"
                            + read
                            + ":"
                            + umi
                            + "_1:N:0:"
                            + List.of("ACGTACGT", "TTGGCCAA").get(read % indexes),
                        0,
                        "chr1",
                        1 + Math.floorMod(umi.hashCode() * 31 + read, span),
                        60,
                        "50M")));
    run.assertMisread(Reason.CONSTANT_UMI, "--umi-regex", settings(), reads);
    assertEquals(
        families(umis),
        read(settings().umiRegex(Pattern.compile(":([ACGTN]+)_")).groupBy(GroupBy.NONE), reads)
            .pooledSizes());
  }

  @Test
  void aJackpotAmongRealFamiliesIsNoConstantUmi() throws IOException {
    umis.addAll(Collections.nCopies(10 * umis.size(), "ACGTACGTACGT"));
    run.assertNot(
        Reason.CONSTANT_UMI, settings(), run.alignments("x.bam", aligned(umis, 0, "chr1", 1001)));
  }

  @Test
  void aUmiOnEitherMateIsNamed() throws IOException {
    String template = bases(60, run.random);
    String otherEnd = bases(88, run.random);
    Path reads =
        run.file(
            "x.fq",
            each(
                umis,
                (read, umi) ->
                    fastq(
                        "r" + read,
                        run.random.nextBoolean() ? umi + SPACER + template : otherEnd)));
    run.assertMisread(Reason.CONSTANT_UMI, "on read 2 in others", structures("12M16S+T"), reads);
  }

  @ParameterizedTest
  @ValueSource(strings = {",A,CA,TCA", ",NN", "N,NNN,NNNNN"})
  void aVaryingNumberOfBasesBeforeTheUmiIsNamed(String leads) throws IOException {
    String[] lead = leads.split(",", -1);
    String template = SPACER + bases(60, run.random);
    Path reads =
        run.file(
            "x.fq",
            each(
                umis,
                (read, umi) -> {
                  String before = lead[run.random.nextInt(lead.length)];
                  return fastq(
                      "r" + read,
                      (before.contains("N") ? bases(before.length(), run.random) : before)
                          + umi
                          + template);
                }));
    run.assertMisread(
        Reason.SHIFTED_UMIS, "shifted against the read structure", structures("12M16S+T"), reads);
  }

  @Test
  void soIsOneBeforeEachPartOfAUmiOnBothMates() throws IOException {
    Path[] mates = new Path[2];
    for (int mate = 0; mate < 2; mate++) {
      String template = bases(80, run.random);
      int from = 6 * mate;
      mates[mate] =
          run.file(
              "x_R" + (mate + 1) + ".fq",
              each(
                  umis,
                  (read, umi) ->
                      fastq(
                          "r" + read,
                          "CA".substring(run.random.nextInt(3))
                              + umi.substring(from, from + 6)
                              + template)));
    }
    run.assertMisread(Reason.SHIFTED_UMIS, "shifted", structures("6M+T", "6M+T"), mates);
  }

  @Test
  void anIndexBeforeTheUmiIsNoPartOfIt() throws IOException {
    Path reads =
        run.alignments(
            "x.bam", record("a_1:N:0:ACGTACGT_TTTTCC") + record("b_1:N:0:ACGNACGT_TTTTCC"));
    assertEquals(sizes(2), read(settings(), reads).pooledSizes());
  }

  @Test
  void basesThatVaryAfterTheUmiOrOnlyBetweenFamiliesSplitNothing() throws IOException {
    String template = SPACER + bases(60, run.random);
    Path reads =
        run.file(
            "x.fq",
            each(
                umis,
                (read, umi) ->
                    fastq(
                        "r" + read,
                        "CA".substring(Math.floorMod(umi.hashCode(), 3))
                            + umi
                            + "TCA".substring(read % 4)
                            + template)));
    run.assertNot(Reason.SHIFTED_UMIS, structures("12M16S+T"), reads);
  }

  @Test
  void aPartOfAUmiIsShown() throws IOException {
    String template = SPACER + bases(60, run.random);
    Path reads =
        run.file("x.fq", each(umis, (read, umi) -> fastq("r" + read, "GATTACA" + umi + template)));
    run.assertMisread(
        Reason.UMI_SPACE_FILLING, "5 random bases (GATTACANNNNN)", structures("12M23S+T"), reads);
    run.assertMisread(
        Reason.UMI_SPACE_FILLING, "6 random bases, too few", structures("7S6M22S+T"), reads);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r%d:%s_%s 1:N:0:1",
        "r%d:UMI_%s_%s",
        "r%d_%s_%s/1",
        "r%d:%s:%s",
        "r%d:%s+%s",
        "r%d RX:Z:%s_%s"
      })
  void bothPartsOfAUmiAreUsedAndNoted(String header) throws IOException {
    Path reads =
        run.file(
            "x.fq",
            each(
                umis,
                (read, umi) ->
                    fastq(
                        header.formatted(read, umi.substring(0, 6), umi.substring(6)),
                        SPACER.repeat(4))));
    for (Path input : List.of(reads, run.counted(settings(), reads))) {
      Library library = read(settings(), input);
      assertEquals(families(umis), library.pooledSizes());
      assertTrue(library.signs().twoPartUmis());
    }
    assertFalse(read(structures("6M2S6M+T"), reads).signs().twoPartUmis());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ERR1.%d M1:1:FC:1:%s%s/1; :([ACGTN]+)/1$",
        "r%d 1:N:0:ACGTACGT+%s%s; [ACGTN]+$",
        "r%d a=%s b=%s; a=(\\w+)(x)? b=(\\w+)"
      })
  void aRegexReachesAUmiInTheComment(String header, String regex) throws IOException {
    Path reads =
        run.file(
            "x.fq",
            each(
                umis,
                (read, umi) ->
                    fastq(
                        header.formatted(read, umi.substring(0, 6), umi.substring(6)),
                        SPACER.repeat(4))));
    assertRefused(
        header.formatted(0, umis.get(0).substring(0, 6), umis.get(0).substring(6)) + "'",
        settings(),
        reads);
    Path counts = reads.resolveSibling("x.counts");
    assertEquals(
        0,
        Run.of("count", reads, "--protocol", "simsen", "--umi-regex", regex, "-o", counts)
            .exitCode());
    assertEquals(
        families(umis), read(settings().umiRegex(Pattern.compile(regex)), counts).pooledSizes());
    assertRefused("in its header matching zzz", settings().umiRegex(Pattern.compile("zzz")), reads);
    assertTrue(
        Run.of("count", reads, "--umi-regex", "(", "-o", counts)
            .err()
            .contains("is no regular expression"));
  }

  @Test
  void aWholeNumberInATagNamesAFamilyButRealUmisComeFirst() throws IOException {
    String records =
        record("a", "MI:i:7", "UG:i:-1")
            + record("b", "MI:i:7", "UG:i:70000")
            + record("c", "MI:i:263", "UG:i:300");
    Path reads = run.alignments("x.bam", records);
    for (RecordReader reader : RecordReader.values()) {
      assertEquals(sizes(1, 2), read(settings().reader(reader), reads).pooledSizes());
      assertEquals(
          sizes(1, 1, 1),
          read(settings().reader(reader).umiTags(List.of("UG")), reads).pooledSizes());
    }
    assertEquals(
        sizes(3),
        read(settings(), run.alignments("y.bam", records.replace("\n", "\tRX:Z:ACGT\n")))
            .pooledSizes());
  }

  @Test
  void aUmiOnRead2AloneIsNamed() throws IOException {
    Path pair =
        run.alignments(
            "x.bam",
            record("r", 65, "chr1", 100, 60, "50M")
                + record("r", 145, "chr1", 140, 60, "50M", "RX:Z:ACGT"));
    assertRefused("only read 2 has a UMI, in its tag RX", settings(), pair);
    assertRefused(
        "only read 2 has a UMI",
        settings(),
        run.file("x.fq", fastq("r/1", "ACGT") + fastq("r/2 RX:Z:ACGT", "ACGT")));
  }

  private String withErrors(String template) {
    StringBuilder read = new StringBuilder(template);
    int place = run.random.nextInt(read.length());
    return read.replace(place, place + 1, bases(1, run.random)).toString();
  }
}
