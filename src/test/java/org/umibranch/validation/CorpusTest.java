package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.validation.Corpus.count;

import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.RealData;
import org.umibranch.constants.Priors;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;

/** Verdicts on published libraries, on the same with a fault put in, and on wrong claims. */
class CorpusTest {
  private static Corpus corpus;
  private static Map<String, Assessment> simsen;

  @BeforeAll
  static void judgeTheSimsenLibraries() {
    corpus =
        new Corpus(
            RealData.file("corpus/prototype_fits.csv").getParent().getParent(), Priors.STANDARD);
    simsen = corpus.judged("simsen", Corpus.SIMSEN);
  }

  @Test
  void publishedSimsenLibrariesPassAndTheirReplicatesAgree() {
    assertEquals(60, simsen.size());
    assertEquals(60, count(simsen, Verdict.PASS));
    simsen.forEach(
        (name, library) -> {
          double share = Corpus.multiStrandShare(library);
          assertTrue(share >= 0.02 && share <= 0.17, name + " " + share);
        });
    assertTrue(Corpus.setsAgreeing(simsen, 0.05) >= 18);
  }

  @Test
  void mergedFamiliesAndAWrongClaimAreFlagged() {
    Map<String, Assessment> doubled = corpus.judged("doubled", Corpus.SIMSEN);

    assertTrue(count(doubled, Verdict.WARN) + count(doubled, Verdict.FAIL) >= 58);
    assertEquals(60, count(corpus.judged("simsen", Corpus.TEN_CYCLES), Verdict.FAIL));
  }

  @Test
  void librariesWithOneStrandPerUmiFitTwoCycles() {
    Map<String, Assessment> libraries = corpus.oneStrand();

    assertEquals(9, libraries.size());
    assertEquals(0, count(libraries, Verdict.FAIL));
    assertTrue(libraries.values().stream().filter(Corpus::flaggedForShares).count() <= 2);
  }

  @Test
  void aMillionClustersAreCountedAsTheirHundredthsAre() {
    Library bloom = corpus.libraries("both-primers").get("bloom_mutDNA-2");

    assertEquals(990_000, corpus.judged(bloom, Corpus.TWO_CYCLES).figures().clusters(), 99_000);
    corpus
        .clustersOfHundredths(bloom, 10)
        .forEach(clusters -> assertEquals(990_000, clusters, 99_000));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 7, 10, 15, 20, 40})
  void aLibraryWithNoPeakPassesAtNoNumberOfCycles(int cycles) {
    for (double transfer : new double[] {1, 1.0 / 3}) {
      Map<String, Assessment> judged =
          corpus.judged("no-peak", FitSettings.builder(cycles).transfer(transfer).build());
      assertNotEquals(0, judged.size());
      judged
          .values()
          .forEach(library -> assertEquals(Reason.NO_PEAK, library.findings().get(0).reason()));
    }
  }

  @Test
  void halfTheReadsGiveTheSameAnswer() {
    Map<String, Assessment> halved = corpus.halved();

    assertEquals(60, count(halved, Verdict.PASS));
    assertTrue(Corpus.stable(simsen, halved) >= 57);
  }
}
