package org.umibranch.checks;

import java.util.Arrays;
import java.util.Optional;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.UmiTable;

/**
 * A "UMI" that nearly all reads of a start have, as they do if it is really a primer or an index.
 *
 * @param variants how many unrelated sequences it takes to cover those reads
 * @param unrelated whether two of them differ in most places, as no two versions of a primer do
 */
public record ConstantUmi(String letters, int variants, boolean unrelated) {

  /** Empty also if the UMIs look like those of a few molecules. */
  public static Optional<ConstantUmi> of(UmiTable table) {
    if (table.reads() < ReadingLimit.CONSTANT_READS.asInt()
        || table.mostReads() < table.reads() / (2L * ReadingLimit.CONSTANT_VARIANTS.asInt())) {
      return Optional.empty();
    }
    int[] rest = table.largestSlots(table.size());
    int first = rest[0];
    int errors = Math.max(1, table.umiAt(first).length() / ReadingLimit.BASES_PER_ERROR.asInt());
    boolean unrelated = false;
    // A few large families may also be a few molecules, so more variants need far more reads.
    for (int variants = 1;
        variants <= ReadingLimit.CONSTANT_VARIANTS.asInt()
            && table.reads() >= ReadingLimit.CONSTANT_READS.asInt() * Math.pow(variants, 3);
        variants++) {
      int top = rest[0];
      unrelated |= areUnrelated(table, first, top);
      rest = Arrays.stream(rest).filter(slot -> table.mismatches(top, slot) > errors).toArray();
      if (Arrays.stream(rest).mapToLong(table::readsAt).sum()
          <= (1 - ReadingLimit.CONSTANT_SHARE.value()) * table.reads()) {
        boolean jackpot =
            rest.length >= ReadingLimit.MANY_FAMILIES.asInt()
                && table.readsAt(rest[ReadingLimit.MANY_FAMILIES.asInt() - 1])
                    >= ReadingLimit.FAMILY_READS.asInt();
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
                slot ->
                    table.readsAt(slot) >= ReadingLimit.FAMILY_READS.asInt()
                        && areUnrelated(table, largest, slot))
            .toArray();
    return families.length >= ReadingLimit.FEWEST_SMALLER.asInt()
        && Arrays.stream(families).mapToLong(table::readsAt).sum()
            >= ReadingLimit.LEAST_IN_SMALLER.value() * table.reads();
  }

  private static boolean areUnrelated(UmiTable table, int slot, int other) {
    return 2 * table.mismatches(slot, other) > table.umiAt(slot).length();
  }
}
