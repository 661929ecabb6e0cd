package org.umibranch.checks;

import java.util.ArrayList;
import java.util.List;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.UmiTable;

/**
 * Tells whether a name means the same family in two files that hold no UMIs to compare. If it does,
 * the family's reads are split between the files binomially.
 */
public final class SizeAgreement {

  private double chi2;
  private long names;

  /** Adds the names that both files have at one start. */
  public void add(UmiTable first, UmiTable second) {
    List<long[]> pairs = new ArrayList<>();
    first.forEachInOrder(
        (name, reads) -> {
          if (second.readsOf(name) > 0) {
            pairs.add(new long[] {reads, second.readsOf(name)});
          }
        });
    double share = (double) first.reads() / (first.reads() + second.reads());
    for (long[] pair : pairs) {
      double size = (double) (pair[0] + pair[1]);
      chi2 += Math.pow(pair[0] - share * size, 2) / (size * share * (1 - share));
    }
    names += pairs.size();
  }

  public boolean fails() {
    return names >= ReadingLimit.FEWEST_NUMBERS.asInt()
        && chi2 > ReadingLimit.CHI2_PER_NUMBER.value() * names;
  }
}
