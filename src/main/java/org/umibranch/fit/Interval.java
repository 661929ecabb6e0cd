package org.umibranch.fit;

/** An estimate and its 95% interval. Any of the three is NaN where the data cannot tell it. */
public record Interval(double estimate, double low, double high) {
  public static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN, Double.NaN);
}
