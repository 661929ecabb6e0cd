package org.umibranch.report.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void numbersKeepSixDigitsAndCountsNeverGetAnExponent() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 5000; trial++) {
      double value = Math.pow(10, random.nextDouble(-40, 18));
      assertEquals(value, Double.parseDouble(Decimals.number(value)), 5.001e-6 * value);
      String amount = Decimals.amount(value);
      assertTrue(amount.matches("\\d+(\\.\\d{0,5}[1-9])?"), amount);
      assertEquals(
          value, Double.parseDouble(amount), Math.min(0.5, 5.001e-6 * Math.max(value, 0.1)));
    }
  }

  @Test
  void zeroHasNoSignAndUnknownsAreEmpty() {
    assertEquals("0", Decimals.number(-0.0));
    assertEquals("", Decimals.number(Double.NaN));
    assertEquals("", Decimals.amount(Double.POSITIVE_INFINITY));
  }
}
