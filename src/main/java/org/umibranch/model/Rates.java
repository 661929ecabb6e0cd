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
    requireChance("r1", r1);
    requireChance("r2", r2);
    requireChance("r3", r3);
    requireChance("r4", r4);
    requireChance("r", r);
    requireOrder("r1", r1, "r3", r3);
    requireOrder("r1", r1, "r4", r4);
    requireOrder("r2", r2, "r3", r3);
    requireOrder("r2", r2, "r4", r4);
    requireOrder("r3", r3, "r", r);
    requireOrder("r4", r4, "r", r);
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
      try {
        values[i] = Double.parseDouble(fields[i]);
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException("'" + fields[i] + "' is not a rate such as 0.8", e);
      }
    }
    return new Rates(values[0], values[1], values[2], values[3], values[4]);
  }

  private static void requireChance(String name, double rate) {
    if (!(rate > 0 && rate <= 1)) {
      throw new IllegalArgumentException(
          name + " is " + rate + ", but a rate is a chance per cycle: above 0 and at most 1");
    }
  }

  private static void requireOrder(String lowName, double low, String highName, double high) {
    if (low > high) {
      throw new IllegalArgumentException(
          lowName
              + " ("
              + low
              + ") is above "
              + highName
              + " ("
              + high
              + "), but shorter strands copy at least as well: r1, r2 <= r3, r4 <= r");
    }
  }
}
