package org.umibranch.molecules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;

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
    CopyYield copy = CopyYield.ofTransferred(Barcoding.onePrimer(cycles), 1.0 / parts, 1);
    assertRoundsTo(clusters, copy.clusters(rates));
    assertRoundsTo(seen, copy.molecules(rates));
    assertRoundsTo(perMolecule, copy.clustersPerMolecule(rates));
  }

  @Test
  void aMoleculeOfTwoFairCoinsHasOneOrTwoClusters() {
    // One with chance 2/3 and two with 1/3: the mean is 4/3, and the variance 2/9.
    CopyYield copy = CopyYield.ofTransferred(Barcoding.onePrimer(2), 0.5, 1);
    assertEquals(4.0 / 3, copy.clustersPerMolecule(Rates.PERFECT), 1e-12);
    assertEquals(1.0 / 8, copy.relativeVariance(Rates.PERFECT), 1e-12);
  }

  private static void assertRoundsTo(String expected, double actual) {
    int decimals = expected.length() - expected.indexOf('.') - 1;
    assertEquals(Double.parseDouble(expected), actual, 0.5 * Math.pow(10, -decimals));
  }
}
