package org.umibranch.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

class MutationsTest {
  private static final Amplicon AMPLICON = Amplicon.panel(1).get(0);

  /** Each of 5,000 copies has three families of one strand, and none of the other. */
  private static final int[] BY_STRAND =
      IntStream.range(0, 10_000).map(strand -> 3 * (strand % 2)).toArray();

  private static int[] mutantCounts(Mutations mutations) {
    List<int[]> bases = mutations.count(AMPLICON, BY_STRAND, new SplittableRandom(1)).bases();
    bases.forEach(site -> assertEquals(15_000, Arrays.stream(site).sum()));
    return bases.stream().flatMapToInt(Arrays::stream).filter(count -> count < 7_500).toArray();
  }

  @Test
  void anErrorInAStrandShowsInAllItsFamiliesAndALaterOneInOne() {
    int[] early = mutantCounts(new Mutations(List.of(), List.of(), 1e-3, 0));
    int[] late = mutantCounts(new Mutations(List.of(), List.of(), 0, 1e-3));
    assertTrue(Arrays.stream(early).allMatch(count -> count % 3 == 0));
    assertTrue(Arrays.stream(late).anyMatch(count -> count == 1));
    assertEquals(15, Arrays.stream(early).average().orElseThrow(), 2.5);
    assertEquals(15, Arrays.stream(late).average().orElseThrow(), 2.5);
  }

  @Test
  void aVariantHasTheFamiliesOfItsCopies() {
    Mutations mutations = new Mutations(List.of(0.1), List.of(7), 0, 0);
    List<Mutations.Variant> truth =
        mutations.count(AMPLICON, BY_STRAND, new SplittableRandom(1)).variants();
    assertEquals(500, truth.get(0).copies(), 70);
    assertEquals(
        List.of(7, 7, 21),
        List.of(truth.get(1).copies(), truth.get(1).molecules(), truth.get(1).families()));
    assertEquals(
        List.of(3 * truth.get(0).copies(), 21),
        Arrays.stream(mutantCounts(mutations)).filter(count -> count > 0).boxed().toList());
  }

  /** Both simulators of barcoding are held to the model's expected clusters for each template. */
  @ParameterizedTest
  @EnumSource(names = {"NONE", "FIRST_TAGGINGS"})
  void eachStrandOfACopyLeavesWhatItWouldAlone(LateUmis late) {
    Rates rates = new Rates(0.3, 0.6, 0.6, 0.7, 0.9);
    Scenario scenario =
        Scenario.builder(Barcoding.of(Umis.ONE_PRIMER, Template.DOUBLE, 4), 20_000)
            .rates(rates)
            .lateUmis(late)
            .depth(200)
            .build();
    Origins origins =
        TargetSimulator.follow(scenario, new SplittableRandom(1), new SplittableRandom(2))
            .origins()
            .orElseThrow();
    int clusters = (int) origins.clusters().families();
    long sense =
        origins
            .strands()
            .subList(0, clusters)
            .intStream()
            .filter(strand -> strand % 2 == 0)
            .count();
    assertEquals(
        Barcoding.of(Umis.ONE_PRIMER, Template.SENSE, 4).expectedClusters(rates),
        (double) sense / 20_000,
        0.04);
  }
}
