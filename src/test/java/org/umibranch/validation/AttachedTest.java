package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.RealData;
import org.umibranch.constants.Priors;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.step.Analysis;

/** Libraries with one strand per UMI: real ones of other labs, and small samples of the study. */
class AttachedTest {
  private static Path data() {
    return RealData.file("corpus/spikes/umis.csv").getParent().getParent().getParent();
  }

  @Test
  void realPanelsRaiseFewAlarmsAndGetMolecules() {
    Map<String, Assessment> panels =
        new Corpus(data(), Priors.STANDARD).judged("attached-panels", AttachedStudy.CLAIM);
    assertEquals(24, panels.size());
    assertEquals(0, Corpus.count(panels, Verdict.FAIL));
    assertTrue(Corpus.count(panels, Verdict.WARN) <= 4);
    assertTrue(
        panels.values().stream().filter(panel -> panel.molecules().count().estimate() > 0).count()
            >= 20);
  }

  @Test
  void moleculesThatCarryBarcodesOfTheirOwnAreCounted() throws IOException {
    List<AttachedStudy.Spikes> cutoffs = AttachedStudy.Spikes.of(data());
    assertEquals(List.of(1837L, 1365L), cutoffs.stream().map(AttachedStudy.Spikes::truth).toList());
    for (AttachedStudy.Spikes spikes : cutoffs) {
      assertTrue(Trial.covers(spikes.found(), (double) spikes.truth()), spikes.toString());
      assertEquals(1, spikes.found().estimate() / (double) spikes.truth(), 0.2);
    }
  }

  @ParameterizedTest
  @EnumSource
  void faultsAreFlaggedAndHealthyLibrariesAreNot(AttachedStudy.Kind kind) {
    double flagged =
        Table.share(AttachedStudy.verdicts(kind, 20, 3), verdict -> verdict.atLeast(Verdict.WARN));
    boolean healthy = kind == AttachedStudy.Kind.HEALTHY || kind == AttachedStudy.Kind.UNEVEN;
    assertEquals(healthy ? 0 : 1, flagged, 0.101);
  }

  @Test
  void misreadUmisAreNoMolecules() {
    AttachedStudy.withUmiErrors(12, 3).forEach(ratio -> assertEquals(1, ratio, 0.1));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 7})
  void aFilterOnARealLibraryIsNoticed(int least) {
    for (String file :
        List.of("tables/shiroguchi.family_sizes.csv", "corpus/attached/smmip_case4_rep1.csv")) {
      FamilySizes kept = Corpus.read(RealData.file(file)).pooledSizes().atLeast(least);
      Assessment whole =
          Analysis.of(Experiment.library(List.of(kept)), AttachedStudy.CLAIM, 1).whole();
      assertTrue(
          whole.findings().stream()
              .anyMatch(finding -> finding.reason() == Reason.SMALL_FAMILIES_FILTERED),
          file);
    }
  }
}
