package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plate on which one library has only the first of two amplicons. */
class LostAmpliconTest {
  @TempDir private Path folder;

  private Run runPlate(String ending) throws IOException {
    StringBuilder sheet = new StringBuilder("sample,reads_1\n");
    for (int well = 1; well <= 3; well++) {
      Run.ofWords(
          "simulate --protocol simsen --copies 1500 --depth 20 --seed " + well + " --targets",
          well == 3 ? 1 : 2,
          "-o",
          folder.resolve(well + ending));
      sheet.append("S" + well + "," + well + ending + "\n");
    }
    Path file = Files.writeString(folder.resolve("samples.csv"), sheet);
    Run run = Run.ofWords("run --protocol simsen", file, "-o", folder.resolve("out"));
    assertEquals(0, run.exitCode(), run.err());
    return run;
  }

  private Map<String, String> missing() throws IOException {
    return Csv.rows(folder.resolve("out/run.csv")).stream()
        .collect(Collectors.toMap(row -> row.get("sample"), row -> row.get("missing_targets")));
  }

  private List<String> column(String sample, String name) throws IOException {
    return Csv.table(folder.resolve("out/libraries/" + sample), "targets").stream()
        .skip(1)
        .map(row -> row.get(name))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {".fastq", ".bam"})
  void theOtherLibrariesShowTheLoss(String ending) throws IOException {
    Run run = runPlate(ending);

    String lost = lostOf("target");
    assertEquals(Map.of("S1", "", "S2", "", "S3", lost), missing());
    assertTrue(run.err().contains("S3 lacks " + lost), run.err());
    String page = Files.readString(folder.resolve("out/run.html"));
    assertTrue(page.contains("S3 lacks " + lost));
    assertFalse(page.contains("class=\"verdict PASS\""));
  }

  private String lostOf(String name) throws IOException {
    List<String> kept = column("S3", name);
    return column("S1", name).stream().filter(one -> !kept.contains(one)).findAny().orElseThrow();
  }

  @Test
  void aListOfPrimersNamesItAlsoBesideLibrariesWithoutOne() throws IOException {
    runPlate(".fastq");
    Files.writeString(
        folder.resolve("p.fa"),
        ">KIT\n" + column("S3", "target").get(0) + "\n>TP53\n" + lostOf("target") + "\n");
    Path sheet =
        Files.writeString(
            folder.resolve("samples.csv"),
            "sample,reads_1,targets\nS1,1.fastq,p.fa\nS2,2.fastq,\nS3,3.fastq,p.fa\n");

    Run.ofWords("run --protocol simsen", sheet, "-o", folder.resolve("out"));

    assertEquals(Map.of("S1", "", "S2", "", "S3", "TP53"), missing());
    assertEquals(List.of("", "no_reads"), column("S3", "reasons"));
  }
}
