package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.umibranch.RealData;
import org.umibranch.run.crosstalk.Leak.Kind;
import org.umibranch.validation.CrossTalkStudy.Design;
import org.umibranch.validation.PlateTrial.Scores;

/** A small seeded slice of the study of cross-talk, held to the bars that the whole study meets. */
class CrossTalkStudySliceTest {
  private final CrossTalkStudy study = new CrossTalkStudy(1);

  @ParameterizedTest
  @EnumSource(Design.class)
  void aCleanPlateShowsNoPair(Design design) {
    assertFalse(study.cleanPlates(design, 2, 48).stream().anyMatch(CrossTalkStudy::anyPair));
  }

  @Test
  void theForeignFamiliesOfBothKindsAreListed() {
    assertListed(study.leaks(Kind.INDEX, 0.003, 400, 12, 6).scores());
    assertListed(study.leaks(Kind.CARRY_OVER, 0.03, 25, 12, 6).scores());
  }

  @Test
  void theStatedLeastRateIsFoundAboutNineTimesInTen() {
    double stated = study.leaks(Kind.INDEX, 0, 100, 12, 4).statedRate();
    assertTrue(study.leaks(Kind.INDEX, stated, 100, 12, 40).scores().found() >= 0.8);
    assertTrue(study.leaks(Kind.INDEX, stated / 2, 100, 12, 40).scores().found() < 0.8);
  }

  @Test
  void realLibrariesOfDifferentRunsShowBothKindsOnlyOnceTheyAreMixed() throws IOException {
    RealMixtures real = RealMixtures.read(RealData.file("corpus/runs.csv"), 1);
    // Two libraries alone give no help against the artefacts that they share.
    for (RealMixtures.Sample sample : real.samples()) {
      for (RealMixtures.Sample other : real.ofOtherRuns(sample)) {
        assertFalse(
            sample.name().compareTo(other.name()) < 0
                && CrossTalkStudy.anyPair(
                    PlateTrial.searchPanels(List.of(sample.targets(), other.targets()))),
            sample.name() + " and " + other.name());
      }
    }
    assertListed(real.mix(Kind.INDEX, 0.01));
    assertListed(real.mix(Kind.CARRY_OVER, 0.05));
  }

  private static void assertListed(Scores scores) {
    assertEquals(1, scores.found());
    assertTrue(scores.precision() >= 0.9, "precision " + scores.precision());
    assertTrue(scores.recall() >= 0.8, "recall " + scores.recall());
  }
}
