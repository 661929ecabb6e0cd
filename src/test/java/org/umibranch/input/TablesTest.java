package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.umibranch.input.Fixtures.assertRefused;
import static org.umibranch.input.Fixtures.read;
import static org.umibranch.input.Fixtures.readsByTarget;
import static org.umibranch.input.Fixtures.settings;
import static org.umibranch.input.Fixtures.sizes;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.Fate;
import org.umibranch.family.Library;
import org.umibranch.family.Target;
import org.umibranch.family.UmiCorrection;
import org.umibranch.input.stream.SizeLimits;

class TablesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "family_size,count\n1,2\n3,1\n",
        "Count,Family Size\n1,3\n2,1",
        "family_size\tcount\tfraction\n1\t2\t0.67\n3\t1\t0.33\n",
        "## METRICS CLASS\tx\n"
            + "LIBRARY\tREADS\n"
            + "lib\t5\n\n"
            + "## HISTOGRAM\tjava.lang.Double\n"
            + "BIN\tVALUE\tall_sets\n"
            + "1.0\t1\t2\n"
            + "2.0\t1.5\t0\n"
            + "3.0\t1.9\t1\n",
        "1\t2\n3\t1\n",
        "  1   2\n  3   1\n",
        "1.0E+00,2e+00\n3E+00,0.1e+01\n",
        "# from preseq\n1,2\n3,1\n",
        "\ufeffFAMILY_SIZE;COUNT;SHARE\r\n1,0;2;0,67\r\n;;\r\n3,0;1;0,33\r\n",
        "sep=;\r\"family_size\";\"count\"\r\"1\";\"2\"\r3;1\r",
        "Run 7, \"the good one\n\n,family_size,count,\n,1,2,\n,3,1,\n"
      })
  void aHistogramIsReadHoweverItWasSaved(String text) throws IOException {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
      Library library = read(settings(), Files.writeString(folder.resolve("x.bam"), text, charset));
      assertEquals(
          List.of(new Target(Target.ALL, true, sizes(1, 1, 3), Double.NaN)), library.targets());
      assertEquals(5, library.fates().total());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "family_size;count~1;2.000 | line 2: the count is '2.000'",
        "family_size,count~1,\"2,951\" | line 2: the count is '2,951'",
        "family_size,count~1,2,951 | line 2: has more cells",
        "family_size,count~1,7.09E+06 | line 2: the count is '7.09E+06'",
        "family_size,count~1,-2 | line 2: the count is '-2'",
        "family_size,count~1, | line 2: the count is missing",
        "family_size,count~0,5 | line 2: the family size is 0",
        "family_size,count~2000000000,1 | must be from 1 to 1000000000",
        "family_size,count~1000000000,1000000000 | limit of 10^15 reads",
        "family_size,count~1,2~Total,2 | line 3: the family size is 'Total'",
        "family_size,count~1,2~1,3 | line 3: family size 1 is listed twice",
        "target,family_size,count~a,1,2~,2,3 | line 3: the target is missing",
        "target,size,count~a,1,2~Total,1,2 | line 3: 'Total' looks like a row of sums",
        "family_size,count~1,2.5 | line 2: the count is '2.5'",
        "n,k~9,1~4,2 | line 1: 'n, k' is no known header",
        "sample,family_size,count~a,1,2~b,1,3 | holds 2 samples",
        "Dear reader | A histogram needs the columns family_size and count",
        "BZh91AY | is compressed with bzip2"
      })
  void anAmbiguousOrWrongTableIsRefusedWithTheCause(String rows, String cause) throws IOException {
    assertRefused(cause, settings(), write(rows.replace('~', '\n')));
  }

  @Test
  void aNameInALegacyEncodingIsRefusedRatherThanGarbled() throws IOException {
    Path file = folder.resolve("x.csv");
    Files.writeString(file, "target,family_size,count\nÅ,1,2\n", StandardCharsets.ISO_8859_1);
    assertRefused("is not in UTF-8", settings(), file);
  }

  @Test
  void aReportsFamilySizesAreAnInput() throws IOException {
    Path file =
        write(
            "sample,target,family_size,count,fitted_count\n"
                + "'=A1,all,1,5,4.9\n"
                + "'=A1,'+t10,1,2,\n"
                + "'=A1,'+t9,1,3,3.1\n"
                + "'=A1,'+t9,2,0,0.2\n");
    Library library = read(settings(), file);
    assertEquals("=A1", library.sample());
    assertEquals(List.of("+t9", "+t10"), library.targets().stream().map(Target::name).toList());
    assertEquals(5, library.fates().total());
    assertEquals(Map.of("all", 5L), readsByTarget(read(settings().groupBy(GroupBy.NONE), file)));
  }

  @Test
  void oneSampleCanBePickedFromATable() throws IOException {
    Library library =
        read(settings().sample("b"), write("sample,family_size,count\na,1,2\nb,1,3\n"));
    assertEquals(Map.of(Fate.COUNTED, 3L, Fate.OTHER_SAMPLE, 2L), library.fates().counts());
  }

  @Test
  void histogramsOfLanesCannotBeAdded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.csv"), "1,2\n");
    assertRefused("holds finished families", settings(), write("1,2\n"), other);
  }

  @Test
  void aDebarcerTableIsPooledOverNearbyStartsAndCorrected() throws IOException {
    Path file =
        write(
            "TP1:51\tAAAA\t9\tACGT\n"
                + "TP1:53\tAAAC\t1\tGT\n"
                + "TP1:51\t\t4\tACGT\n"
                + "TP1:51\tANAA\t2\tACGT\n");
    Library library = read(settings(), file);
    assertEquals(sizes(10), library.pooledSizes());
    assertEquals(
        Map.of(Fate.COUNTED, 10L, Fate.MISSING_UMI, 4L, Fate.N_IN_UMI, 2L),
        library.fates().counts());
  }

  @Test
  void aUmiToolsTableKeepsItsGroups() throws IOException {
    Path file =
        write("read_id,unique_id,UMI,contig,position\na,0,AAAA,1,7\nb,0,AAAC,1,7\nc,1,AAAA,1,7\n");
    assertEquals(sizes(2, 1), read(settings(), file).pooledSizes());
    assertEquals(
        sizes(1, 1, 1), read(settings().umiCorrection(UmiCorrection.NONE), file).pooledSizes());
  }

  @Test
  void anEndlessLineIsRefused() throws IOException {
    assertRefused("limit of 1 MB", settings(), write("1,".repeat(1 << 20)));
  }

  @Test
  void tooManyTargetsAreRefused() throws IOException {
    String rows =
        IntStream.range(0, SizeLimits.TARGETS + 2)
            .mapToObj(n -> n + ",1,1\n")
            .collect(Collectors.joining());
    assertRefused(
        "more targets than the limit", settings(), write("target,family_size,count\n" + rows));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("x.csv"), text);
  }

  @ParameterizedTest
  @CsvSource({
    "ALL, 9, ALL AML CML",
    "ALL, 5, AML CML",
    "all, 5, AML CML",
    "all, 9, AML CML",
    "all, 4, AML CML target all"
  })
  void aTargetCalledAllIsKeptUnlessItIsTheSumOfTheOthers(String name, int count, String kept)
      throws IOException {
    Path file = write("target,family_size,count\nAML,1,2\nCML,1,3\n" + name + ",1," + count);

    assertEquals(kept, String.join(" ", readsByTarget(read(settings(), file)).keySet()));
  }
}
