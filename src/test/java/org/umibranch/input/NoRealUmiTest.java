package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.fit.Reason;

/** What is read as the UMI is all of it, or the report says that it is not. */
class NoRealUmiTest extends OneAmplicon {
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

  private String withErrors(String template) {
    StringBuilder read = new StringBuilder(template);
    int place = run.random.nextInt(read.length());
    return read.replace(place, place + 1, bases(1, run.random)).toString();
  }
}
