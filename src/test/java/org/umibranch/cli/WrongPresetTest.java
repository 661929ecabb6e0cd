package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrongPresetTest {
  @TempDir Path folder;

  /** The UMIs of the smallest library hardly clash, and those of the largest mostly do. */
  @ParameterizedTest
  @CsvSource({"simsen, 500", "simsen, 6000", "safeseqs, 500"})
  void structuredUmisThatAreCutShortAreToldThePresetThatFits(String preset, int copies)
      throws IOException {
    Path reads = folder.resolve("library.fastq");
    Path prefix = folder.resolve("qc");
    Run.ofWords(
        "simulate --protocol simsen-structured --depth 15 --umi-errors 0.001 --copies "
            + copies
            + " -o",
        reads);

    String said = Run.ofWords("qc --protocol " + preset, reads, "-o", prefix).err();

    assertEquals("umi_cut_short", Csv.summary(prefix).get("reasons"), said);
    assertTrue(Csv.summary(prefix).get("message").contains("--protocol simsen-structured"));
    assertFalse(said.contains("longer UMIs"), said);
    Run.ofWords("qc --protocol simsen-structured", reads, "-o", prefix);
    assertEquals("PASS", Csv.summary(prefix).get("verdict"));
  }
}
