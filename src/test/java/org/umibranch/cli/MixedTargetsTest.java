package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plate whose libraries call the same amplicons by different names. */
class MixedTargetsTest {
  @TempDir private Path folder;

  @Test
  void leaksAreFoundAndTheHeatMapHasOneColumnForEachAmplicon() throws IOException {
    Run.ofWords(
        "simulate --protocol simsen --copies 600 --targets 2 --depth 40 --libraries 3"
            + " --crosstalk 1:2:0.02 --crosstalk 1:3:0.02 -o",
        folder.resolve("x.bam"));
    Files.writeString(folder.resolve("a.bed"), "chr1 10000 10160 KIT\nchr2 10000 10160 TP53\n");
    Files.writeString(folder.resolve("c.bed"), "1 10020 10140 TP53\n2 10020 10140 KIT\n");
    Path sheet =
        Files.writeString(
            folder.resolve("samples.csv"),
            "sample,reads_1,targets\nA,1_x.bam,a.bed\nB,2_x.bam,\nC,3_x.bam,c.bed\n");
    Path out = folder.resolve("out");

    Run run = Run.ofWords("run --protocol simsen", sheet, "-o", out);

    assertEquals(0, run.exitCode(), run.err());
    List<CSVRecord> leaks = Csv.table(out.resolve("run"), "crosstalk");
    assertEquals(
        List.of("A>B", "A>C"),
        leaks.stream().map(row -> row.get("source") + ">" + row.get("library")).sorted().toList());
    leaks.forEach(leak -> assertEquals(0.02, Csv.number(leak, "read_rate"), 0.004));
    assertEquals(
        List.of("", "chr1:10001:+", "chr2:10160:-"),
        Csv.table(out.resolve("libraries/A"), "targets").stream()
            .limit(3)
            .map(row -> row.get("start"))
            .toList());
    String page = Files.readString(out.resolve("run.html"));
    assertTrue(page.contains("KIT (chr1:10001:+)") && page.contains("KIT (chr2:10160:-)"));
    assertFalse(page.contains(">chr1:10001:+<"));
  }
}
