package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.validation.Table.share;
import static org.umibranch.validation.VariantStudy.each;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.umibranch.RealData;
import org.umibranch.validation.MoleculeTrial.Setup;
import org.umibranch.validation.VariantTrial.Called;
import org.umibranch.validation.VariantTrial.Found;

/** The study's checks on real libraries, and a small sample of its simulations. */
class VariantStudySliceTest {
  private static Path data() {
    return RealData.file("corpus/replicates.csv").getParent().getParent();
  }

  @Test
  void inSimulationIntervalsHoldAndErrorsAloneGiveNoCall() {
    List<VariantTrial> trials = VariantTrial.sample(40, 13, Setup::any);
    List<Found> found = each(trials, VariantTrial::clean);
    assertTrue(found.size() >= 900, found.size() + " variants");
    assertTrue(share(found, VariantStudy::holdsFraction) >= 0.93);
    assertTrue(share(VariantStudy.seen(found), VariantStudy::holdsMolecules) >= 0.93);
    assertTrue(share(trials, VariantTrial::falseCall) <= 0.05);
    assertTrue(
        share(each(trials, VariantTrial::atLimit), VariantStudy::reachesItsFamilies) >= 0.95);
    assertTrue(share(each(trials, VariantTrial::amongListed), Called::standsOut) >= 0.7);
  }

  @Test
  void realReplicatesAgreeAndAMarkIsOneMolecule() throws IOException {
    Replicates fixed = Replicates.of(data(), Marks.claim().rates(Marks.RATES).build());
    Replicates free = Replicates.of(data(), Marks.claim().build());
    assertEquals(List.of(1269, 4139), List.of(fixed.changes().size(), fixed.marks().size()));
    assertEquals(0.055, fixed.disagreeing(), 0.025);
    assertTrue(free.disagreeing() <= 0.07);
    assertTrue(Math.min(fixed.marksHeld(), free.marksHeld()) >= 0.93);
  }

  @Test
  void theReferenceMaterialsVariantsAloneStandOut() throws IOException {
    List<ReferenceMaterial> all = ReferenceMaterial.all(data());
    assertEquals(10, all.stream().mapToLong(ReferenceMaterial::variantsCalled).sum());
    assertEquals(10, all.stream().mapToLong(ReferenceMaterial::variantsHeld).sum());
    assertEquals(0, all.stream().mapToLong(ReferenceMaterial::otherCalls).sum());
    assertTrue(all.stream().allMatch(library -> library.width() < 2));
  }
}
