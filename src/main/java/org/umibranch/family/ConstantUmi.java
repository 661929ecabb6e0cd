package org.umibranch.family;

import java.util.Arrays;
import java.util.Optional;

/**
 * A "UMI" that nearly all reads of a start have, as they do if it is really a primer or an index.
 *
 * @param variants how many unrelated sequences it takes to cover those reads
 * @param unrelated whether two of them differ in most places, as no two versions of a primer do
 */
public record ConstantUmi(String letters, int variants, boolean unrelated) {
  /** Fewer reads may well be one family. */
  public static final int LEAST_READS = 100;

  /** A sample may have four indexes, and a primer a degenerate base. */
  private static final int MOST_VARIANTS = 4;

  private static final double LEAST_SHARE = 0.8;
  private static final int BASES_PER_ERROR = 6;

  /** Beside this many families of some size, a huge one is a jackpot. */
  public static final int MANY_FAMILIES = 100;

  public static final int FAMILY_READS = 3;

  /** A few molecules leave smaller families too, of this many UMIs and this share of the reads. */
  private static final int FEWEST_SMALLER = 3;

  private static final double LEAST_IN_SMALLER = 0.01;

  /** Empty also if the UMIs look like those of a few molecules. */
  public static Optional<ConstantUmi> of(UmiTable table) {
    if (table.reads() < LEAST_READS || table.mostReads() < table.reads() / (2 * MOST_VARIANTS)) {
      return Optional.empty();
    }
    int[] rest = table.largestSlots(table.size());
    int first = rest[0];
    int errors = Math.max(1, table.umiAt(first).length() / BASES_PER_ERROR);
    boolean unrelated = false;
    // A few large families may also be a few molecules, so more variants need far more reads.
    for (int variants = 1;
        variants <= MOST_VARIANTS && table.reads() >= LEAST_READS * Math.pow(variants, 3);
        variants++) {
      int top = rest[0];
      unrelated |= areUnrelated(table, first, top);
      rest = Arrays.stream(rest).filter(slot -> table.mismatches(top, slot) > errors).toArray();
      if (Arrays.stream(rest).mapToLong(table::readsAt).sum()
          <= (1 - LEAST_SHARE) * table.reads()) {
        boolean jackpot =
            rest.length >= MANY_FAMILIES && table.readsAt(rest[MANY_FAMILIES - 1]) >= FAMILY_READS;
        return jackpot || holdsSmallerFamilies(table, first, rest)
            ? Optional.empty()
            : Optional.of(new ConstantUmi(table.umiAt(first).letters(), variants, unrelated));
      }
    }
    return Optional.empty();
  }

  private static boolean holdsSmallerFamilies(UmiTable table, int largest, int[] rest) {
    int[] families =
        Arrays.stream(rest)
            .filter(
                slot -> table.readsAt(slot) >= FAMILY_READS && areUnrelated(table, largest, slot))
            .toArray();
    return families.length >= FEWEST_SMALLER
        && Arrays.stream(families).mapToLong(table::readsAt).sum()
            >= LEAST_IN_SMALLER * table.reads();
  }

  private static boolean areUnrelated(UmiTable table, int slot, int other) {
    return 2 * table.mismatches(slot, other) > table.umiAt(slot).length();
  }
}
