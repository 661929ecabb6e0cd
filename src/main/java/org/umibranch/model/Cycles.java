package org.umibranch.model;

/** The range of barcoding cycles, t, that the model is computed for. */
final class Cycles {
  /** The first complete strands appear in cycle 2. */
  private static final int MIN = 2;

  /** One copy then has at most 2^61 strands, which a {@code long} still counts. */
  private static final int MAX = 60;

  private Cycles() {}

  static void check(int cycles) {
    if (cycles < MIN || cycles > MAX) {
      throw new IllegalArgumentException(
          "cycles must be from " + MIN + " to " + MAX + ", not " + cycles);
    }
  }
}
