package org.umibranch.run.targets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.family.TargetStart;
import org.umibranch.fit.Interval;
import org.umibranch.run.saved.SavedTarget;

class RunAmpliconsTest {
  private static SavedTarget target(String name, double families, String starts) {
    return new SavedTarget(
        name,
        Arrays.stream(starts.split(" ")).flatMap(text -> TargetStart.parse(text).stream()).toList(),
        false,
        false,
        families,
        families,
        families,
        Interval.UNKNOWN);
  }

  private static int amplicons(SavedTarget one, SavedTarget other) {
    return new RunAmplicons(List.of(List.of(one), List.of(other))).all().size();
  }

  @ParameterizedTest
  @CsvSource({
    "chr1:100:+, chr1:115:+, true",
    "chr1:100:+, 1:100:+, true",
    "chr1:100:+, chr1:116:+, false",
    "chr1:100:+, chr1:100:-, false",
    "chr1:100:+, chr2:100:+, false",
    "chr1:100:+ chr1:260:-, chr1:258:-, true",
    "chr1:100, chr1:101:-, true",
    "chr1:100, chr1:220:-, true",
    "chr1:100, chr1:220:+, false",
    "chr1:300, chr1:220:-, false",
    "ACGTTGCAAGGCTTAACCGTGATTACAGGC, GTTGCAAGGCTTTACCGTGATTACAGGCAA, true",
    "ACGTTGCAAGGCTTAACCGTGATTACAGGC, ACGTTGCAAGGCTTAACCGTCCCCCCCCCC, true",
    "ACGTTGCAAGGCTTAACCGTGATTACAGGC, ACGTTGCAAGGCTTAANNNNNNNNNNNNNN, true",
    "TTGACCATGGCATCAGCCGTGATTACAGGC, ACGTTGCAAGGCTTAANNNNNNNNNNNNNN, false",
    "ACGTTGCAAGGCTTAACCGTGATTACAGGC, ACGTTGCAAGGCTTAACAGACCTGTGTCAT, false"
  })
  void startsDecideWhateverTheNames(String start, String other, boolean same) {
    for (String name : List.of("a", "b")) {
      assertEquals(same ? 1 : 2, amplicons(target("a", 500, start), target(name, 400, other)));
      assertEquals(same ? 1 : 2, amplicons(target("a", 400, start), target(name, 500, other)));
    }
  }

  @ParameterizedTest
  @CsvSource({"500, ''", "500, ACGTTGCAAGGCTTAACCGT", "0, ''", "2, chr1:170:+"})
  void namesDecideWhereStartsCannotBeCompared(int families, String start) {
    SavedTarget aligned = target("a", 500, "chr1:100:+");

    assertEquals(1, amplicons(aligned, target("a", families, start)));
    assertEquals(2, amplicons(aligned, target("b", families, start)));
  }

  @Test
  void twoPanelsThatUseOneNameStayApartAndAnEmptyTargetGoesWithItsOwn() {
    List<SavedTarget> first = List.of(target("a", 90, "chr1:100:+"), target("b", 90, "chr2:100:+"));
    List<SavedTarget> second =
        List.of(target("a", 50, "chr3:100:+"), target("b", 50, "chr4:100:+"));
    List<SavedTarget> lost = List.of(target("a", 0, ""), target("b", 50, "chr4:100:+"));

    RunAmplicons run = new RunAmplicons(List.of(first, first, second, lost));

    assertEquals(Set.of("a (chr1:100:+)", "b (chr2:100:+)"), run.targetsOf(0).keySet());
    assertEquals(Set.of("a (chr3:100:+)", "b (chr4:100:+)"), run.targetsOf(3).keySet());
  }

  @Test
  void aGivenNameComesBeforeAStartEvenOneFromAnEarlierRelease() {
    List<SavedTarget> found = List.of(SavedTarget.named("chr1:101:+", 500, Interval.UNKNOWN));

    RunAmplicons run =
        new RunAmplicons(List.of(found, found, List.of(target("TP53", 50, "chr1:100:+"))));

    assertEquals(List.of("TP53"), run.all().stream().map(Amplicon::name).toList());
  }

  @Property(tries = 20, seed = "1")
  void eachAmpliconOfALargePanelIsFoundInEveryLibraryThatHasIt(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> templates =
        IntStream.range(0, 300)
            .mapToObj(
                amplicon ->
                    random
                        .ints(33, 0, 4)
                        .mapToObj(code -> "ACGT".substring(code, code + 1))
                        .collect(Collectors.joining()))
            .toList();
    List<List<SavedTarget>> libraries = new ArrayList<>();
    for (int library = 0; library < 8; library++) {
      List<SavedTarget> own = new ArrayList<>();
      for (int amplicon = 0; amplicon < templates.size(); amplicon++) {
        int shift = random.nextInt(4);
        StringBuilder start =
            new StringBuilder(templates.get(amplicon).substring(shift, shift + 30));
        start.setCharAt(random.nextInt(30), 'G');
        if (library == 0 || random.nextInt(5) > 0) {
          own.add(target(amplicon + " of " + library, 100, start.toString()));
        }
      }
      Collections.shuffle(own, random);
      libraries.add(own);
    }

    List<Amplicon> found = new RunAmplicons(libraries).all();

    assertEquals(templates.size(), found.size());
    for (Amplicon amplicon : found) {
      assertEquals(
          1,
          amplicon.targets().values().stream()
              .map(target -> target.name().replaceFirst(" .*", ""))
              .distinct()
              .count());
    }
  }
}
