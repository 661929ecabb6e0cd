package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.fastq;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.record;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;
import static org.umibranch.input.Fixtures.structures;
import static org.umibranch.input.Sequencing.SPACER;
import static org.umibranch.input.Sequencing.each;
import static org.umibranch.input.Sequencing.families;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.cli.Run;
import org.umibranch.family.Library;

/** UMIs in two parts, in a comment, in an integer tag or on read 2. */
class WholeUmiTest extends OneAmplicon {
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
    Path reads = withHeaders(header);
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
    Path reads = withHeaders(header);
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

  /** Takes the format of a header, from a read's number and the halves of its UMI. */
  private Path withHeaders(String header) throws IOException {
    return run.file(
        "x.fq",
        each(
            umis,
            (read, umi) ->
                fastq(
                    header.formatted(read, umi.substring(0, 6), umi.substring(6)),
                    SPACER.repeat(4))));
  }
}
