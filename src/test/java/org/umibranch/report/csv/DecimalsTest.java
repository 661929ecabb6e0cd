package org.umibranch.report.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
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

  @Test
  void theShortCutRoundsAsTheExactExpansionDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int attempt = 0; attempt < 30_000; attempt++) {
      // Ties, powers of ten and their neighbours, of every size.
      String digits =
          List.of("1", "9.999995", random.nextInt(1_000_000) + ".5", "" + random.nextDouble(-1, 1))
              .get(attempt % 4);
      int reach = random.nextBoolean() ? 12 : 320;
      double near =
          new BigDecimal(digits)
              .scaleByPowerOfTen(random.nextInt(-reach, Math.min(reach, 300)))
              .doubleValue();
      double value = near + random.nextInt(-2, 3) * Math.ulp(near);
      BigDecimal exact = new BigDecimal(value);
      int decimals = Math.max(0, 6 - Math.max(0, exact.precision() - exact.scale()));
      assertEquals(
          exact.round(new MathContext(6, RoundingMode.HALF_EVEN)).stripTrailingZeros(),
          new BigDecimal(Decimals.number(value)).stripTrailingZeros());
      assertEquals(
          exact.setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString(),
          Decimals.amount(value));
    }
  }
}
