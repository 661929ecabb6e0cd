package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.umibranch.RealData;
import org.umibranch.constants.Priors;
import org.umibranch.validation.MoleculeStudy.Pair;
import org.umibranch.validation.MoleculeTrial.Setup;

/** Small samples of the study. The limits allow for their noise; the study has the real figures. */
class MoleculeStudySliceTest {
  @Test
  void theIntervalHoldsTheTruthForEveryChemistry() {
    List<MoleculeTrial> counted =
        MoleculeTrial.sample(100, 11, Setup::any).stream().filter(MoleculeTrial::counted).toList();
    assertTrue(counted.size() >= 80, counted.size() + " counted");
    assertTrue(Table.share(counted, MoleculeTrial::covers) >= 0.93);
    assertTrue(Table.share(counted, MoleculeTrial::lowEndTooHigh) <= 0.03);
  }

  @Test
  void withFirstTaggingsAndTheInputStatedTheEstimateIsClose() {
    List<MoleculeTrial> counted =
        MoleculeTrial.sample(60, 12, random -> Setup.any(random).withFirstTaggingsAndInput())
            .stream()
            .filter(MoleculeTrial::counted)
            .toList();
    assertTrue(counted.size() >= 50, counted.size() + " counted");
    assertTrue(Table.share(counted, trial -> trial.within(0.15)) >= 0.9);
  }

  @Test
  void aThirdOfARealLibraryPredictsTheConsensusFamiliesOfTheWhole() {
    Path data = RealData.file("corpus/prototype_fits.csv").getParent().getParent();
    List<Pair> pairs = MoleculeStudy.thirds(new Corpus(data, Priors.STANDARD));
    assertEquals(60, pairs.size());
    long close =
        pairs.stream()
            .filter(pair -> Math.abs(pair.error(pair.forecast())) <= MoleculeStudy.CLOSE)
            .count();
    assertTrue(close >= 57, close + " of 60");
  }
}
