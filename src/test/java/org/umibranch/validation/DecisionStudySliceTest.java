package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.RealData;
import org.umibranch.validation.FaultyPlate.Outcome;

class DecisionStudySliceTest {
  @TempDir private Path folder;

  @Test
  void eachFaultOfAPlateGetsItsDecision() {
    List<Outcome> outcomes = new DecisionStudy(1, folder).plates(1);
    assertEquals(
        FaultyPlate.Kind.values().length, outcomes.stream().map(Outcome::kind).distinct().count());
    assertEquals(List.of(), outcomes.stream().filter(outcome -> !outcome.isRight()).toList());
  }

  @Test
  void realLibrariesThatAreThinnedAreKeptAfterTheAdvice() {
    List<TopUpTrial.Result> results =
        new DecisionStudy(1, folder)
            .realShallow(
                DecisionStudy.real(RealData.file("corpus/runs.csv").getParent().getParent(), 10));
    assertTrue(
        results.stream().filter(TopUpTrial.Result::advised).filter(TopUpTrial.Result::kept).count()
            >= 9,
        results.toString());
    assertEquals(0, results.stream().filter(TopUpTrial.Result::halfInAllWouldDo).count());
  }
}
