package org.umibranch.variants.counts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a table of bases can count at a position. An insertion lies before its position. */
public enum Allele {
  A,
  C,
  G,
  T,
  INS,
  DEL;

  public static final List<Allele> ALL = List.of(values());
  static final List<Allele> BASES = List.of(A, C, G, T);

  /** In either case. Empty for N. */
  static Optional<Allele> ofBase(char letter) {
    int place = "ACGT".indexOf(Character.toUpperCase(letter));
    return place < 0 ? Optional.empty() : Optional.of(BASES.get(place));
  }

  public boolean isBase() {
    return this != INS && this != DEL;
  }

  @Override
  public String toString() {
    return isBase() ? name() : name().toLowerCase(Locale.ROOT);
  }
}
