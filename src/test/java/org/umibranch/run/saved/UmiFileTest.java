package org.umibranch.run.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.cli.Run;

class UmiFileTest {
  @TempDir Path folder;

  @Test
  void listsTheCorrectedFamiliesOfEachTargetInOrder() throws IOException {
    assertEquals(
        """
        #umibranch-umis format_version=1 families=3 reads=1077 rows=3 smallest_size=1
        target\tumi\treads
        chr1:100:+\tACGTACGTACGT\t7
        chr1:100:+\tTTTTACGTACGT\t1010
        chr2:100:+\tGGGGACGTACGT\t60
        """,
        written(
            """
            chr1:100\tTTTTACGTACGT\t1000
            chr1:100\tTTTTACGTACGA\t10
            chr1:100\tACGTACGTACGT\t7
            chr2:100\tGGGGACGTACGT\t60
            """));
  }

  @Test
  void umisOfAnyLengthComeBackAsTheyWent() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    Map<String, Integer> reads =
        new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(umi -> umi));
    while (reads.size() < 5000) {
      StringBuilder umi = new StringBuilder();
      random.ints(random.nextInt(20, 64), 0, 4).forEach(base -> umi.append("ACGT".charAt(base)));
      reads.put(umi.toString(), 1 + random.nextInt(120));
    }
    List<String> rows =
        reads.entrySet().stream()
            .map(family -> "chr1:100:+\t" + family.getKey() + "\t" + family.getValue())
            .toList();
    String shuffled =
        rows.stream()
            .sorted(Comparator.comparingInt(String::hashCode))
            .collect(Collectors.joining("\n", "", "\n"));
    assertEquals(rows, written(shuffled.replace(":+", "")).lines().skip(2).toList());
  }

  @Test
  void aHistogramHasNoRows() throws IOException {
    assertEquals(
        List.of("target\tumi\treads"),
        written("family_size,count\n1,5\n2,3\n").lines().skip(1).toList());
  }

  private String written(String table) throws IOException {
    Path input = Files.writeString(folder.resolve("input.txt"), table);
    Run run = Run.of("qc", input, "--protocol", "simsen", "-o", folder.resolve("x"));
    assertEquals(0, run.exitCode(), run.err());
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(folder.resolve("x.umis.tsv.gz")))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
