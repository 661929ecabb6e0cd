package org.umibranch.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What the data say of one amplification rate. */
public record RateEstimate(Rate rate, Interval interval, Support support) {
  /** One row for each {@link Rate}, with nothing known. */
  public static List<RateEstimate> unknown() {
    return Arrays.stream(Rate.values())
        .map(rate -> new RateEstimate(rate, Interval.UNKNOWN, Support.BOUNDS))
        .toList();
  }

  /** The rates that are reported. */
  public enum Rate {
    R1,
    R2,
    R3,
    R4,
    R,
    /** The product r1·r3; the expected counts depend on r1 and r3 only through it. */
    R1R3,
    /** The one rate that fits best if all five are equal. */
    COMMON;

    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What set the interval. */
  public enum Support {
    /** The library narrowed it materially. */
    DATA,
    /** Little but the order of the rates did. */
    BOUNDS;

    public String code() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
