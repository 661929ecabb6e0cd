package org.umibranch.verdict;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.umibranch.text.Figures;

class ReadingThresholdsTest {
  @Test
  void theManualStatesEachThreshold() throws IOException {
    String manual = Files.readString(Path.of("docs/reading-checks.md"));
    ReadingThresholds limits = ReadingThresholds.DEFAULT;
    for (String words :
        List.of(
            "Over " + Figures.roughPercent(limits.unusable()) + " of the templates",
            "Over " + Figures.roughPercent(limits.constantUmi()) + " of the reads start",
            "Over " + Figures.roughPercent(limits.shiftedUmis()) + " of the largest UMIs",
            "at most "
                + limits.randomBases()
                + " random bases, or "
                + limits.randomBasesBesideConstantEnd(),
            "over " + Figures.roughPercent(limits.clashes()) + " of the molecules",
            "At most " + limits.fewMolecules() + " families",
            "hold over " + Figures.roughPercent(limits.sharedUmis()))) {
      assertTrue(manual.contains(words), words);
    }
  }
}
