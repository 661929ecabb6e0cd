package org.umibranch.report.csv;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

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
    BigDecimal rounded =
        quickly(value, DIGITS - wholeDigits(value))
            .orElseGet(() -> new BigDecimal(value, SIGNIFICANT))
            .stripTrailingZeros();
    return Math.abs(value) < 1 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
  }

  /** An estimated count: never an exponent, every whole digit, and at most six decimals. */
  public static String amount(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    int decimals = Math.max(0, DIGITS - Math.max(0, wholeDigits(value)));
    return quickly(value, decimals)
        .orElseGet(() -> new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** May be one too many just under a power of ten, where the value rounds to that power anyway. */
  private static int wholeDigits(double value) {
    return value == 0 ? 1 : (int) Math.floor(Math.log10(Math.abs(value))) + 1;
  }

  /** Rounds without the exact expansion of the value, which is slow. Empty if that is needed. */
  private static Optional<BigDecimal> quickly(double value, int decimals) {
    double scaled = value * Math.pow(10, decimals);
    double nearest = Math.rint(scaled);
    return Math.abs(scaled) < 1e9 && Math.abs(scaled - nearest) < 0.499
        ? Optional.of(BigDecimal.valueOf((long) nearest, decimals))
        : Optional.empty();
  }
}
