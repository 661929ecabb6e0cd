package org.umibranch.molecules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;

class CopyYieldTest {
  /** The values were computed independently, and are held to their last digit. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 | 3 | 0.3,0.3,0.3,0.3,0.5 | 0.202 | 0.179 | 1.13",
        "3 | 3 | 0.6,0.6,0.7,0.8,0.9 | 1.085 | 0.676 | 1.61",
        "3 | 3 | 1,1,1,1,1 | 2.444 | 0.961 | 2.54",
        "2 | 1 | 0.6,0.6,0.7,0.8,0.9 | 0.900 | 0.698 | 1.29",
        "10 | 1 | 0.6,0.6,0.7,0.8,0.9 | 340.0 | 1.000 | 340.0"
      })
  void withEveryTransferredClusterRead(
      int cycles, int parts, String rateText, String clusters, String seen, String perMolecule) {
    Rates rates = Rates.parse(rateText);
    CopyYield copy = new CopyYield(Barcoding.onePrimer(cycles), rates, 1.0 / parts);
    assertRoundsTo(clusters, copy.clusters());
    assertRoundsTo(seen, copy.molecules(1, 1, 0));
    assertRoundsTo(perMolecule, copy.clusters() / copy.molecules(1, 1, 0));
  }

  /** The values are those of an independent prototype, for 2,000 clusters among 10,000 families. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SENSE | 3 | 0.3,0.3,0.3,0.3,0.9 | 6416.8",
        "ANTISENSE | 3 | 0.4,0.4,0.6,0.7,0.9 | 3589.6",
        "DOUBLE | 3 | 1,1,1,1,1 | 816.8",
        "DOUBLE | 5 | 0.3,0.3,0.4,0.5,0.9 | 1023.4"
      })
  void withFirstTaggings(Template template, int cycles, String rates, String molecules) {
    CopyYield copy =
        new CopyYield(Barcoding.of(Umis.ONE_PRIMER, template, cycles), Rates.parse(rates), 1.0 / 3);
    assertRoundsTo(molecules, copy.molecules(2000 / copy.clusters(), 1, 8000));
  }

  @Test
  void aCopyOfTwoFairCoinsHasABinomialNumberOfClusters() {
    // The mean is 1, and the variance 1/2.
    assertEquals(
        0.5, new CopyYield(Barcoding.onePrimer(2), Rates.PERFECT, 0.5).relativeVariance(), 1e-3);
  }

  @Test
  void aCutoffTakesTheSmallestClustersFirst() {
    // Perfect PCR gives each copy four clusters of one strand and two of two.
    CopyYield copy = new CopyYield(Barcoding.onePrimer(3), Rates.PERFECT, 1);
    assertEquals(1, copy.molecules(1, 1.0 / 3, 0), 1e-12);
    assertEquals(0.75, copy.molecules(1, 1.0 / 6, 0), 1e-12);
  }

  private static void assertRoundsTo(String expected, double actual) {
    int decimals = expected.length() - expected.indexOf('.') - 1;
    assertEquals(Double.parseDouble(expected), actual, 0.5 * Math.pow(10, -decimals));
  }
}
