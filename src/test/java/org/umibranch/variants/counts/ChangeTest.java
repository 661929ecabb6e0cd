package org.umibranch.variants.counts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChangeTest {
  @ParameterizedTest
  @CsvSource({
    "100, C, T, 100, T, true",
    "100, CAG, CTG, 101, T, true",
    "100, CA, TG, 100, T, false",
    "100, CG, C, 101, DEL, true",
    "100, CGGG, CGG, 101, DEL, true",
    "100, GG, G, 101, DEL, true",
    "100, C, CTT, 101, INS, true",
    "100, C, CC, 101, INS, true",
    "100, CAT, CG, 101, DEL, false",
    "1, AC, C, 1, DEL, true"
  })
  void aVcfsSpellingIsFoundWhereATableCountsIt(
      int position, String ref, String alt, int counted, Allele allele, boolean whole) {
    assertEquals(
        new Change.Slot(counted, allele, whole),
        new Change("chr1", position, ref, alt).slot().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"C, T, CGG, TGG", "CG, C, CGGG, CGG", "C, CG, CGG, CGGG", "GG, G, GGG, GG"})
  void paddingForAnotherAlleleChangesNothing(
      String ref, String alt, String longRef, String longAlt) {
    assertEquals(
        new Change("1", 9, ref, alt).trimmed(), new Change("chr1", 9, longRef, longAlt).trimmed());
  }
}
