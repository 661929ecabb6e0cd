package org.umibranch.variants;

import static org.umibranch.constants.VariantLimit.FALSE_CALL_CHANCE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.umibranch.molecules.FamilyLaw;
import org.umibranch.variants.Normals.Normal;
import org.umibranch.variants.counts.Count;
import org.umibranch.variants.counts.SampleCounts.Counted;

/**
 * Holds changes against the normals.
 *
 * @param tests the changes that could have been tested
 * @param minMutantFamilies what the lab's caller needs
 */
record Tester(Normals normals, ErrorRates rates, long tests, int minMutantFamilies) {
  /** A test, and the mutant families that a call needs at its site. */
  record Outcome(Variant.Test test, long needed) {}

  /** Takes the change's number among the normals' changes. Empty if none of them has a count. */
  Optional<Outcome> of(int number, Counted own, FamilyLaw strand, FamilyLaw single) {
    List<Normal> kept = new ArrayList<>(normals.at(number));
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    double level = FALSE_CALL_CHANCE.value() / (double) tests;
    Background.Rate usual = rates.of(own.change());
    kept.sort(Comparator.comparingDouble(normal -> normal.count().fraction()));
    // Several carriers would hide each other from a test against all the rest.
    int half = (kept.size() + 1) / 2;
    Background quiet = new Background(usual, sum(kept.subList(0, half)), strand, single);
    List<Normal> leftOut = new ArrayList<>();
    for (int i = kept.size() - 1; i >= half; i--) {
      Count count = kept.get(i).count();
      if (count.mutant() >= minMutantFamilies && quiet.pValue(count) < level) {
        leftOut.add(kept.remove(i));
      }
    }
    Background background = new Background(usual, sum(kept), strand, single);
    Count count = own.count();
    double pValue = background.pValue(count);
    List<Normal> carriers =
        kept.stream()
            .filter(normal -> background.unusual() && normal.count().mutant() > 0)
            .toList();
    return Optional.of(
        new Outcome(
            new Variant.Test(
                background.expected(count.families()),
                pValue,
                pValue < level,
                List.copyOf(leftOut),
                carriers),
            background.needed(count.families(), minMutantFamilies, level)));
  }

  private static Count sum(List<Normal> normals) {
    return normals.stream().map(Normal::count).reduce(Count.NONE, Count::plus);
  }
}
