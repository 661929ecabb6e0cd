package org.umibranch.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.DoubleFunction;
import org.umibranch.constants.Advice;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;

/** Numbers rounded for reading, the same in every locale. An unknown one is an empty string. */
public final class Figures {
  private Figures() {}

  /** As in 1,234,567. */
  public static String count(long value) {
    return grouped(Long.toString(value));
  }

  /** As in "1 target" and "1,200 targets". */
  public static String count(long value, String one, String several) {
    return count(value) + " " + (value == 1 ? one : several);
  }

  public static String mutantFamilies(long families) {
    return count(families, "mutant family", "mutant families");
  }

  /** An estimated count, to three significant digits, as in 12,300. */
  public static String roughly(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (value > 0 && value < 0.5) {
      return "< 1";
    }
    return value < 1000 ? grouped(fixed(value, 0)) : grouped(threeDigits(value).toPlainString());
  }

  /**
   * Rounds molecules, but never to more than their families. It keeps their order, so an estimate
   * stays within its interval if all three are written by it.
   */
  public static DoubleFunction<String> roughlyUpTo(long families) {
    return value -> {
      boolean reachesThem =
          families > 0
              && Double.isFinite(value)
              && Math.max(Math.round(value), threeDigits(value).longValue()) >= families;
      return reachesThem ? count(families) : roughly(value);
    };
  }

  private static BigDecimal threeDigits(double value) {
    return new BigDecimal(value, new MathContext(3));
  }

  /** Two significant digits, for a figure in a sentence, as in 0.35 or 12,000. */
  public static String twoDigits(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    return grouped(
        BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString());
  }

  /** A share in a sentence, as in "9.1%" or "46%". */
  public static String roughPercent(double share) {
    if (share > 0.995 && share < 1) {
      return "over 99%";
    }
    return (share < 0.0005 ? "0" : twoDigits(Math.round(1000 * share) / 10.0)) + "%";
  }

  /** The same as an estimate, as in "about 46%" or "over 99%". */
  public static String aboutPercent(double share) {
    String rough = roughPercent(share);
    return Character.isDigit(rough.charAt(0)) ? "about " + rough : rough;
  }

  /** As in "3 cycles and a transfer of 1/3". Only attached UMIs have no cycles. */
  public static String protocol(int cycles, double transfer) {
    return (cycles == 0 ? "attached UMIs" : cycles + " cycles")
        + (transfer < 1 ? " and a transfer of " + fraction(transfer) : "");
  }

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  /** Up to four significant digits and no trailing zeros, for settings and axes. */
  public static String brief(double value) {
    return grouped(new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toPlainString());
  }

  public static String percent(double share) {
    return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : "";
  }

  /** Two significant digits however small, as in "0.027%". */
  public static String smallPercent(double share) {
    return Double.isFinite(share) ? twoDigits(100 * share) + "%" : "";
  }

  /** Whether an interval spans so much that its middle would mislead. */
  public static boolean isWide(Interval count) {
    return count.high() > Advice.WIDE_INTERVAL.value() * count.low();
  }

  /** As in "1,200"; "500 to 4,000" if that is all that is known; or "at most 40". */
  public static String molecules(Molecules molecules) {
    Interval count = molecules.count();
    if (Double.isFinite(count.estimate()) && !isWide(count)) {
      return roughly(count.estimate());
    }
    boolean boundOnly = Double.isNaN(count.low()) && Double.isFinite(count.high());
    return boundOnly
        ? "at most " + count(Math.round(count.high()))
        : range(count, Figures::roughly);
  }

  /** As in "a, b and 12 more". */
  public static String names(List<String> names, int mostNamed) {
    int unnamed = names.size() - mostNamed;
    return unnamed <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, mostNamed)) + " and " + count(unnamed) + " more";
  }

  public static String pValue(double p) {
    return p < 0.001 ? "< 0.001" : fixed(p, p < 0.1 ? 3 : 2);
  }

  /** As in "1/3" where the fraction is one over a small whole number, else as in "0.4". */
  public static String fraction(double value) {
    long parts = Math.round(1 / value);
    return parts > 1 && parts < 100 && Math.abs(parts * value - 1) < 1e-5
        ? "1/" + parts
        : brief(value);
  }

  /** As in "0.2 to 0.4"; also says what is known of an interval with one open end. */
  public static String range(Interval interval, DoubleFunction<String> format) {
    String low = format.apply(interval.low());
    String high = format.apply(interval.high());
    if (low.isEmpty()) {
      return high.isEmpty() ? "" : "at most " + high;
    }
    if (high.isEmpty()) {
      return "at least " + low;
    }
    return low.equals(high) ? low : low + " to " + high;
  }

  private static String grouped(String plain) {
    StringBuilder text = new StringBuilder(plain);
    int point = plain.indexOf('.');
    int first = plain.startsWith("-") ? 1 : 0;
    for (int at = (point < 0 ? plain.length() : point) - 3; at > first; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}
