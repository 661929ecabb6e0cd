package org.umibranch.model;

/**
 * The five amplification rates, in the paper's order 0 &lt; r1, r2 ≤ r3, r4 ≤ r ≤ 1.
 *
 * @param r1 chance per cycle that the original sense strand makes a T1
 * @param r2 chance per cycle that the original antisense strand makes a T2
 * @param r3 chance per cycle that a T1 makes a T3
 * @param r4 chance per cycle that a T2 makes a T4
 * @param r chance per cycle that a complete strand (T3 or T4) is copied
 */
public record Rates(double r1, double r2, double r3, double r4, double r) {
  /** Perfect PCR. */
  public static final Rates PERFECT = common(1);

  public Rates {
    if (!(Math.min(r1, r2) > 0
        && Math.max(r1, r2) <= Math.min(r3, r4)
        && Math.max(r3, r4) <= r
        && r <= 1)) {
      throw new IllegalArgumentException("rates must obey 0 < r1, r2 <= r3, r4 <= r <= 1");
    }
  }

  /** All five rates equal. */
  public static Rates common(double rate) {
    return new Rates(rate, rate, rate, rate, rate);
  }

  /** Reads {@code R1,R2,R3,R4,R}. */
  public static Rates parse(String text) {
    String[] fields = text.split(",", -1);
    if (fields.length != 5) {
      throw new IllegalArgumentException("give five rates, R1,R2,R3,R4,R");
    }
    double[] values = new double[fields.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = Double.parseDouble(fields[i]);
    }
    return new Rates(values[0], values[1], values[2], values[3], values[4]);
  }
}
