package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.RealData;
import org.umibranch.validation.ExchangeStudy.Outcome;
import org.umibranch.validation.ExchangeStudy.Report;
import org.umibranch.validation.MixUpStudy.Clean;
import org.umibranch.validation.MixUpStudy.Cut;
import org.umibranch.validation.MixUpStudy.Ladder;
import org.umibranch.validation.MixUpStudy.Libraries;
import org.umibranch.validation.MixUpStudy.Wells;

/** A small seeded slice of the study of mix-ups. */
class MixUpStudySliceTest {
  /**
   * In an empty well the share is near 1, and one family of the first few dozen moves it so far.
   */
  private static final double NOISE_IN_AN_EMPTY_WELL = 0.03;

  private final MixUpStudy study = new MixUpStudy(1);

  @ParameterizedTest
  @EnumSource(Wells.class)
  void aLeakOfAnyRateIsReportedAndItsShareNeverFalls(Wells wells) {
    assertLadders(study.ladders(MixUpStudy.simulated(12), wells, 2), wells);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void librariesThatLeakIntoEachOtherGetTheirSharesOrAreNamedAsOne(int size) {
    List<Outcome> all = new ExchangeStudy(study).outcomes(MixUpStudy.simulated(12), size, 2);
    assertTrue(all.stream().anyMatch(one -> one.rate() >= 0.3 && one.report() == Report.LEAKS));
    for (Outcome one : all) {
      assertTrue(
          one.report() == Report.LEAKS || one.report() == Report.ONE_LIBRARY, one.toString());
      // Above that, some of its sources are named as one, and their families are hard to place.
      assertFalse(one.rate() <= 0.3 && Math.abs(one.error()) > 0.05, one.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 12})
  void thePiecesOfALibraryAreOneAndAStrangerAmongThemIsFlagged(int umiLength) {
    study.cuts(MixUpStudy.simulated(umiLength), 5).forEach(MixUpStudySliceTest::assertCut);
  }

  /** A hundred reads among crowded UMIs can be an empty well's as well as a piece of a library. */
  @Test
  void withCrowdedUmisNearlyEveryPieceIsNamedAndNoneGoesUnmentioned() {
    List<Cut> cuts = study.cuts(MixUpStudy.simulated(8), 5);
    for (Cut cut : cuts) {
      assertFalse(cut.pooled());
      assertTrue(cut.strangerFlagged());
      assertEquals(cut.named() < cut.pieces(), cut.crossTalk());
    }
    long named = cuts.stream().mapToLong(Cut::named).sum();
    assertTrue(named >= 0.95 * cuts.stream().mapToLong(Cut::pieces).sum(), cuts.toString());
  }

  @Test
  void aCleanPlateOfLanesShowsNoMixUp() {
    for (Clean plate : study.cleanPlates(10)) {
      assertEquals(new Clean(false, false), plate);
    }
  }

  @Test
  void realLibrariesConfirmBothProperties() throws IOException {
    Libraries real = MixUpStudy.real(RealData.file("corpus/runs.csv"));
    assertLadders(study.ladders(real, Wells.OUT_OF_A_CONTROL, 1), Wells.OUT_OF_A_CONTROL);
    assertCut(study.cuts(real, 1).get(0));
  }

  private static void assertLadders(List<Ladder> ladders, Wells wells) {
    assertFalse(ladders.isEmpty());
    for (Ladder ladder : ladders) {
      assertEquals(List.of(), ladder.missed());
      assertTrue(ladder.fall() <= (wells.hasOwn ? 0 : NOISE_IN_AN_EMPTY_WELL), ladder.toString());
    }
  }

  private static void assertCut(Cut cut) {
    assertEquals(new Cut(false, cut.pieces(), cut.pieces(), false, true), cut);
  }
}
