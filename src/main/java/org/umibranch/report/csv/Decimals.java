package org.umibranch.report.csv;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for programs to read: the same in every locale and JDK, and empty when unknown. */
public final class Decimals {
  private static final int DIGITS = 6;
  private static final MathContext SIGNIFICANT = new MathContext(DIGITS, RoundingMode.HALF_EVEN);

  private Decimals() {}

  /** Six significant digits; only values under a millionth get an exponent. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal rounded = new BigDecimal(value, SIGNIFICANT).stripTrailingZeros();
    return Math.abs(value) < 1 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
  }

  /** An estimated count: never an exponent, every whole digit, and at most six decimals. */
  public static String amount(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal exact = new BigDecimal(value);
    int wholeDigits = Math.max(0, exact.precision() - exact.scale());
    return exact
        .setScale(Math.max(0, DIGITS - wholeDigits), RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
