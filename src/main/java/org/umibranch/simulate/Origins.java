package org.umibranch.simulate;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.umibranch.family.FamilySizes;

/**
 * Where a target's families came from, before UMIs collide or are misread.
 *
 * @param clusters the families that are clusters, rather than late or error UMIs
 * @param strands the input strand behind each cluster and each first tagging: 2i or 2i + 1 for copy
 *     i
 * @param reads those of the same families
 * @param strandsAreMolecules as with attached UMIs; otherwise a copy is one molecule
 */
public record Origins(
    FamilySizes clusters, IntList strands, LongList reads, boolean strandsAreMolecules) {
  /** The molecules with at least one such family of this many reads or more. */
  public long molecules(int cutoff) {
    return strandsOf(cutoff)
        .map(strand -> strandsAreMolecules ? strand : strand / 2)
        .distinct()
        .count();
  }

  /**
   * The consensus families of each input strand. Those that were not followed are copies with
   * another UMI, and each takes the strand of a random one that was.
   */
  public int[] familiesByStrand(FamilySizes all, int cutoff, int copies, RandomGenerator random) {
    int[] followed = strandsOf(cutoff).toArray();
    int[] families = new int[2 * copies];
    for (int i = 0; i < all.countOfAtLeast(cutoff) && followed.length > 0; i++) {
      families[followed[i < followed.length ? i : random.nextInt(followed.length)]]++;
    }
    return families;
  }

  private IntStream strandsOf(int cutoff) {
    return IntStream.range(0, strands.size())
        .filter(family -> reads.getLong(family) >= cutoff)
        .map(strands::getInt);
  }
}
