package org.umibranch.simulate;

import java.util.Locale;
import java.util.random.RandomGenerator;

/**
 * The design of a UMI: N for a random base; A, C, G or T for a fixed one. UMIs are packed two bits
 * a base, the first base lowest.
 */
public record UmiPattern(String text) {
  private static final String BASES = "ACGT";
  private static final int MAX_LENGTH = 32;

  public UmiPattern {
    text = text.toUpperCase(Locale.ROOT);
    Ranges.check("the UMI length", text.length(), 1, MAX_LENGTH);
    if (!text.matches("[NACGT]+")) {
      throw new IllegalArgumentException(
          "a UMI pattern holds N for a random base and A, C, G or T for a fixed one, not " + text);
    }
  }

  /** All bases random. */
  public static UmiPattern ofLength(int length) {
    Ranges.check("the UMI length", length, 1, MAX_LENGTH);
    return new UmiPattern("N".repeat(length));
  }

  public int length() {
    return text.length();
  }

  public int randomBases() {
    return (int) text.chars().filter(base -> base == 'N').count();
  }

  public String spell(long umi) {
    char[] bases = new char[length()];
    for (int i = 0; i < bases.length; i++) {
      bases[i] = BASES.charAt((int) (umi >>> (2 * i)) & 3);
    }
    return new String(bases);
  }

  long draw(RandomGenerator random) {
    long noise = random.nextLong();
    long umi = 0;
    for (int i = 0; i < length(); i++) {
      char base = text.charAt(i);
      umi |= base == 'N' ? noise & (3L << (2 * i)) : (long) BASES.indexOf(base) << (2 * i);
    }
    return umi;
  }

  /** The chance that at least one base is misread. */
  double misreadChance(double errorsPerBase) {
    return -Math.expm1(length() * Math.log1p(-errorsPerBase));
  }

  /** Misreads each base with the given chance, given that at least one is misread. */
  long misread(long umi, double errorsPerBase, RandomGenerator random) {
    double u = random.nextDouble() * misreadChance(errorsPerBase);
    int first = Math.min(length() - 1, (int) (Math.log1p(-u) / Math.log1p(-errorsPerBase)));
    long read = umi;
    for (int i = first; i < length(); i++) {
      if (i == first || random.nextDouble() < errorsPerBase) {
        read ^= random.nextLong(1, 4) << (2 * i);
      }
    }
    return read;
  }
}
