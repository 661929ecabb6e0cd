package org.umibranch.family;

import org.umibranch.constants.AmpliconLimit;

/** Tells whether the first bases of two reads are the same but for errors and a shift. */
public final class Overlap {
  public static final int NONE = Integer.MAX_VALUE;
  static final int MOST_BASES = 32;

  private Overlap() {}

  /** Takes up to 32 bases of each. */
  public static int edits(String bases, String other) {
    return edits(pack(bases), bases.length(), pack(other), other.length());
  }

  private static long pack(String bases) {
    return bases
        .chars()
        .asLongStream()
        .reduce(0, (packed, letter) -> packed << 2 | Umi.codeOf((byte) letter));
  }

  /**
   * The fewest edits in an overlap that chance would not give, or {@link #NONE}. This is Myers's
   * bit-vector edit distance, with both sequences' ends free: bit i of {@code up} and {@code down}
   * says that the distance rises or falls from row i to row i + 1. The sequences come with two bits
   * a base, the first highest.
   */
  public static int edits(long start, int rows, long other, int columns) {
    long[] rowsWithBase = new long[4];
    for (int row = 0; row < rows; row++) {
      rowsWithBase[baseAt(start, rows - 1 - row)] |= 1L << row;
    }
    long up = 0;
    long down = 0;
    int fewest = NONE;
    for (int column = 1; column <= columns; column++) {
      long equal = rowsWithBase[baseAt(other, columns - column)];
      long sameAsDiagonal = (((equal & up) + up) ^ up) | equal | down;
      long upAcross = (down | ~(sameAsDiagonal | up)) << 1;
      long downAcross = (up & sameAsDiagonal) << 1;
      up = downAcross | ~(sameAsDiagonal | upAcross);
      down = upAcross & sameAsDiagonal;
      // An overlap ends where either sequence does.
      for (int row = column == columns ? 1 : rows; row <= rows; row++) {
        long above = (1L << row) - 1;
        int edits = Long.bitCount(up & above) - Long.bitCount(down & above);
        if (isBeyondChance(Math.min(row, column), edits)) {
          fewest = Math.min(fewest, edits);
        }
      }
    }
    return fewest;
  }

  /** None in 14 bases, one in 16, four in 28: unrelated starts pass about once in ten million. */
  private static boolean isBeyondChance(int bases, int edits) {
    return bases >= AmpliconLimit.SHORTEST_OVERLAP.asInt() && edits <= (bases - 12) / 4;
  }

  private static int baseAt(long start, int placesBeforeLast) {
    return (int) (start >>> (2 * placesBeforeLast)) & 3;
  }
}
