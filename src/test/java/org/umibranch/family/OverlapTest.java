package org.umibranch.family;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OverlapTest {
  @Property(tries = 1000, seed = "1")
  void editsAreThoseOfTheFullTable(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder bases = new StringBuilder();
    random.ints(60, 0, 4).forEach(code -> bases.append("ACGT".charAt(code)));
    String first = bases.substring(10, 40);
    for (int left = random.nextInt(6); left > 0; left--) {
      int at = random.nextInt(10, 40);
      bases.replace(at, at + random.nextInt(2), random.nextBoolean() ? "" : "G");
    }
    int from = random.nextInt(25);
    String second = bases.substring(from, from + random.nextInt(15, 31));
    assertEquals(byFullTable(first, second), Overlap.edits(first, second));
  }

  private static int byFullTable(String first, String second) {
    int[][] edits = new int[first.length() + 1][second.length() + 1];
    int fewest = Overlap.NONE;
    for (int row = 1; row <= first.length(); row++) {
      for (int column = 1; column <= second.length(); column++) {
        int mismatch = first.charAt(row - 1) == second.charAt(column - 1) ? 0 : 1;
        int gap = 1 + Math.min(edits[row - 1][column], edits[row][column - 1]);
        edits[row][column] = Math.min(gap, edits[row - 1][column - 1] + mismatch);
        boolean atAnEnd = row == first.length() || column == second.length();
        if (atAnEnd && Math.min(row, column) >= Math.max(14, 12 + 4 * edits[row][column])) {
          fewest = Math.min(fewest, edits[row][column]);
        }
      }
    }
    return fewest;
  }
}
