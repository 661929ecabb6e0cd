package org.umibranch.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.family.UmiCorrection.DIRECTIONAL;
import static org.umibranch.family.UmiCorrection.NONE;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TargetFamiliesTest {
  @Test
  void aUmiTakesANeighbourOfAtMostAboutHalfItsReads() {
    assertEquals(1, target(Map.of("AAAA", 9L, "AAAC", 5L), DIRECTIONAL).sizes().families());
    assertEquals(2, target(Map.of("AAAA", 8L, "AAAC", 5L), DIRECTIONAL).sizes().families());
    assertEquals(2, target(Map.of("AAAA", 9L, "AACC", 1L), DIRECTIONAL).sizes().families());
    assertEquals(2, target(Map.of("AAAA", 9L, "AAAC", 1L), NONE).sizes().families());
  }

  @Test
  void umisOfDifferentLengthsNeverJoin() {
    Map<String, Long> umis = Map.of("A".repeat(9), 50L, "A".repeat(10), 1L, "A".repeat(11), 1L);
    assertEquals(3, target(umis, DIRECTIONAL).sizes().families());
  }

  @Property(tries = 150, seed = "1")
  void correctionEqualsAComparisonOfAllPairs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Few free bases make many neighbours; the fixed ones spread them over both packed words.
    String pattern = "NN" + "G".repeat(random.nextInt(Umi.MAX_BASES - 3)) + "NN";
    Map<String, Long> umis = new HashMap<>();
    for (int left = random.nextInt(120); left > 0; left--) {
      umis.put(draw(pattern, random), 1L + random.nextInt(1 << random.nextInt(6)));
    }
    assertEquals(byAllPairs(umis), target(umis, DIRECTIONAL).sizes());
    assertEquals(target(umis, NONE).sizes(), target(umis, DIRECTIONAL).uncorrected());
  }

  @Test
  void aChainOfAHundredThousandNeighboursIsOneFamily() {
    UmiTable chain = new UmiTable();
    for (int step = 0; step < 100_000; step++) {
      // In a Gray code each number differs from the one before in one bit, here one base.
      String bits = Integer.toBinaryString((step ^ (step >> 1)) | (1 << 17));
      chain.add(pack(bits.replace('0', 'A').replace('1', 'C')), 1);
    }
    Target target = target(chain, DIRECTIONAL);
    assertEquals(FamilySizes.builder().add(100_000, 1).build(), target.sizes());
    assertTrue(target.umiCrowding() > 0.5, "the chain must not hide its crowd");
  }

  @Test
  void aMillionUmisAtOneTargetKeepTheirReads() {
    Target target = target(molecules("N".repeat(12), 1_000_000), DIRECTIONAL);
    assertEquals(10_000_000, target.sizes().reads());
  }

  @Test
  void crowdingPredictsTheShareOfMoleculesThatShareAUmi() {
    Target target = target(molecules("N".repeat(8), 8_000), NONE);
    double lost = 1 - target.sizes().families() / 8_000.0;
    assertEquals(lost, target.umiCrowding(), 0.2 * lost);
  }

  @Test
  void crowdingFollowsTheMeasuredEntropyAndNotTheLength() {
    assertTrue(crowding("N".repeat(12), 14_000) < 0.02);
    assertTrue(crowding("NNNNAAANNANNAAANNNN", 14_000) < 0.02);
    assertTrue(crowding("N".repeat(6), 3_000) > 0.5);
    assertEquals(crowding("N".repeat(6), 300), crowding("NNNAAAAAAAAAAAAANNN", 300), 1e-12);
  }

  private static double crowding(String pattern, int molecules) {
    return target(molecules(pattern, molecules), DIRECTIONAL).umiCrowding();
  }

  private static UmiTable molecules(String pattern, int count) {
    SplittableRandom random = new SplittableRandom(1);
    UmiTable table = new UmiTable();
    IntStream.range(0, count).forEach(molecule -> table.add(pack(draw(pattern, random)), 10));
    return table;
  }

  private static FamilySizes byAllPairs(Map<String, Long> reads) {
    List<String> left = new ArrayList<>(reads.keySet());
    left.sort(Comparator.<String, Long>comparing(reads::get).reversed().thenComparing(umi -> umi));
    FamilySizes.Builder sizes = FamilySizes.builder();
    while (!left.isEmpty()) {
      Deque<String> family = new ArrayDeque<>(List.of(left.remove(0)));
      long size = 0;
      while (!family.isEmpty()) {
        String umi = family.pop();
        size += reads.get(umi);
        List<String> taken =
            left.stream()
                .filter(other -> reads.get(umi) >= 2 * reads.get(other) - 1)
                .filter(other -> mismatches(umi, other) == 1)
                .toList();
        left.removeAll(taken);
        family.addAll(taken);
      }
      sizes.add(size, 1);
    }
    return sizes.build();
  }

  private static long mismatches(String umi, String other) {
    return IntStream.range(0, umi.length())
        .filter(at -> umi.charAt(at) != other.charAt(at))
        .count();
  }

  private static String draw(String pattern, SplittableRandom random) {
    char[] bases = pattern.toCharArray();
    for (int at = 0; at < bases.length; at++) {
      bases[at] = bases[at] == 'N' ? "ACGT".charAt(random.nextInt(4)) : bases[at];
    }
    return new String(bases);
  }

  private static Umi pack(String bases) {
    Umi umi = new Umi();
    umi.append(bases.getBytes(StandardCharsets.US_ASCII), 0, bases.length());
    return umi;
  }

  private static Target target(Map<String, Long> umis, UmiCorrection correction) {
    UmiTable table = new UmiTable();
    umis.forEach((umi, reads) -> table.add(pack(umi), reads));
    return target(table, correction);
  }

  private static Target target(UmiTable table, UmiCorrection correction) {
    TargetFamilies families = new TargetFamilies(correction);
    families.addUmis(table);
    return families.toTarget("target", true);
  }
}
