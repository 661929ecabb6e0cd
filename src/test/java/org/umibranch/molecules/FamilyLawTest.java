package org.umibranch.molecules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.model.Barcoding;
import org.umibranch.model.PowerSeries;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

class FamilyLawTest {
  /** The values are those of an independent prototype, to its four digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2443 | 4938 | 0.4,0.4,0.4,0.4,0.9 | DOUBLE | 6218 | 1.976 | 0.0009361 | 0.002341",
        "2443 | 4938 | 1,1,1,1,1 | DOUBLE | 999.4 | 6.041 | 0.003017 | 0.004181",
        "3000 | 11000 | 0.3,0.3,0.3,0.3,0.9 | SENSE | 27780 | 1.718 | 0.0003757 | 0.0009932"
      })
  void atFixedRates(
      double clusters,
      double families,
      String rates,
      Template template,
      double copies,
      double inflation,
      double limitOfOne,
      double limitOfFive) {
    CopyYield copy =
        new CopyYield(Barcoding.of(Umis.ONE_PRIMER, template, 3), Rates.parse(rates), 1.0 / 3);
    RateWeighing.Draw draw = new RateWeighing.Draw(copy, clusters / copy.clusters(), clusters);
    FamilyLaw law = draw.law(new ConsensusCounts(families, 1, families - clusters));
    double molecules = copy.molecules(draw.copies(), 1, families - clusters);
    assertEquals(1, draw.copies() / copies, 5e-4);
    assertEquals(1, law.inflation() / inflation, 5e-4);
    assertEquals(1, law.clumpsFor(1) / molecules / limitOfOne, 5e-4);
    assertEquals(1, law.clumpsFor(5) / molecules / limitOfFive, 5e-4);
  }

  @Property(tries = 200, seed = "24", shrinking = ShrinkingMode.OFF)
  void theMoleculesTimesTheirMeanAreAllTheFamilies(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Umis umis = random.nextBoolean() ? Umis.ONE_PRIMER : Umis.BOTH_PRIMERS;
    CopyYield copy =
        new CopyYield(barcoding(umis, random), rates(random), random.nextDouble(0.1, 1));
    double clusters = 1000 * copy.clusters();
    double kept = random.nextDouble(0.2, 1);
    double taggings = clusters * random.nextDouble(2);
    double families = kept * clusters + taggings + clusters * random.nextDouble();
    FamilyLaw law =
        new RateWeighing.Draw(copy, 1000, clusters)
            .law(new ConsensusCounts(families, kept, taggings));
    assertEquals(1, copy.molecules(1000, kept, taggings) * law.mean() / families, 1e-9);
  }

  /** Barcodes copies one at a time, so that each cluster is a family. */
  @Property(tries = 30, seed = "25", shrinking = ShrinkingMode.OFF)
  void theLawIsThatOfSimulatedCopies(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Barcoding barcoding = barcoding(Umis.values()[random.nextInt(3)], random);
    Rates rates = rates(random);
    CopyYield copy = new CopyYield(barcoding, rates, 1);
    FamilyLaw law =
        new RateWeighing.Draw(copy, 1, copy.clusters())
            .law(new ConsensusCounts(copy.clusters(), 1, 0));
    long[] drawn =
        IntStream.range(0, 8000)
            .mapToLong(i -> Arrays.stream(barcoding.draw(rates, 1, random)).sum())
            .filter(families -> families > 0)
            .toArray();
    double squares = Arrays.stream(drawn).mapToDouble(k -> (double) k * (double) k).sum();
    assertEquals(1, squares / (double) Arrays.stream(drawn).sum() / law.inflation(), 0.05);
    long typical = Math.round(2 * law.mean());
    long fewer =
        IntStream.range(0, drawn.length / 2)
            .filter(i -> drawn[2 * i] + drawn[2 * i + 1] < typical)
            .count();
    // Beyond the exact range, a gamma law stands in for one that can have several peaks.
    assertEquals(
        2.0 * (double) fewer / drawn.length,
        law.chanceOfFewer(typical, 2),
        typical <= 64 ? 0.035 : 0.1);
  }

  @Test
  void sumsFollowKnownLawsWithinAndBeyondTheExactRange() {
    // One family, and a second with a chance of 0.3.
    FamilyLaw law = new FamilyLaw((PowerSeries s) -> s.or(0.3, s.times(s)));
    assertEquals(binomial(40, 11), law.chanceOfFewer(52, 40), 1e-12);
    assertEquals(binomial(400, 104), law.chanceOfFewer(505, 400), 0.005);
    FamilyLaw single = FamilyLaw.single();
    assertEquals(
        new PoissonDistribution(7).cumulativeProbability(19),
        single.chanceOfFewer(20, 7, 0),
        1e-12);
    assertEquals(
        new PoissonDistribution(900).cumulativeProbability(949),
        single.chanceOfFewer(950, 900, 0),
        0.002);
    assertEquals(
        new PascalDistribution(4, 0.4).cumulativeProbability(89),
        single.chanceOfFewer(90, 6, 0.25),
        1e-12);
  }

  private static double binomial(int trials, int most) {
    return new BinomialDistribution(trials, 0.3).cumulativeProbability(most);
  }

  private static Barcoding barcoding(Umis umis, SplittableRandom random) {
    return Barcoding.of(umis, Template.values()[random.nextInt(3)], random.nextInt(2, 9));
  }

  private static Rates rates(SplittableRandom random) {
    double[] rising = random.doubles(5, 0.5, 1).sorted().toArray();
    return new Rates(rising[0], rising[1], rising[2], rising[3], rising[4]);
  }
}
