package org.umibranch.fit.verdict;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Figures as they stand in a sentence: no more digits than they deserve, in any locale. */
final class Words {
  private static final MathContext TWO_DIGITS = new MathContext(2);

  private Words() {}

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** "1 family" or "2,000 families". */
  static String count(long value, String one, String many) {
    return count(value) + " " + (value == 1 ? one : many);
  }

  /** Two significant digits. */
  static String roughly(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(TWO_DIGITS).stripTrailingZeros();
    return value >= 100 ? String.format(Locale.ROOT, "%,.0f", rounded) : rounded.toPlainString();
  }

  static String percent(double share) {
    if (share > 0.995 && share < 1) {
      return "over 99%";
    }
    return (share < 0.0005 ? "0" : roughly(Math.round(1000 * share) / 10.0)) + "%";
  }

  /** "3 cycles and a transfer of 1/3". */
  static String protocol(int cycles, double transfer) {
    long parts = Math.round(1 / transfer);
    String fraction = Math.abs(parts * transfer - 1) < 1e-9 ? "1/" + parts : roughly(transfer);
    return cycles + " cycles" + (transfer < 1 ? " and a transfer of " + fraction : "");
  }
}
