package org.umibranch.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.umibranch.RealData;
import org.umibranch.constants.Priors;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.step.Analysis;

/** The count of molecules against real ones that a synthesis error marks. */
class MarksTest {
  private static Path data;
  private static Marks marks;

  @BeforeAll
  static void read() throws IOException {
    data = RealData.file("corpus/marks.csv").getParent().getParent();
    marks = new Marks(data);
  }

  @Test
  void theIntervalHoldsTheMarksCountAndTheirRatesGiveIt() throws IOException {
    List<Marks.ReplicateSet> sets = marks.sets();
    assertEquals(20, sets.size());
    assertTrue(sets.stream().allMatch(Marks.ReplicateSet::held), sets.toString());
    assertTrue(sets.stream().allMatch(Marks.ReplicateSet::close), sets.toString());
  }

  @Test
  void fewerReadsAndAHigherCutoffLoseWhatTheyLoseOfTheMarks() {
    for (Marks.Kept kept : List.of(marks.withHalfTheReads(), marks.atCutoffTen())) {
      assertEquals(kept.marked(), kept.model(), 0.05);
    }
  }

  @Test
  void aLibrarysLimitAndInputAreThoseOfItsAmplicon() {
    Map<String, Library> libraries = new Corpus(data, Priors.STANDARD).libraries("simsen");
    assertEquals(60, libraries.size());
    libraries.values().parallelStream()
        .map(library -> Analysis.of(library, Corpus.SIMSEN, 1))
        .forEach(
            result -> {
              Assessment amplicon = Corpus.amplicon(result);
              String name = result.library().sample();
              assertTrue(amplicon.molecules().detectionLimit() > 0, name);
              assertEquals(
                  amplicon.molecules().detectionLimit(),
                  result.whole().molecules().detectionLimit(),
                  name);
              assertEquals(
                  amplicon.figures().inputCopies(), result.whole().figures().inputCopies(), name);
            });
  }
}
