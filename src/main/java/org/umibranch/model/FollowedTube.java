package org.umibranch.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Barcoding PCR in which each strand remembers its input strand. It draws how many strands of a
 * kind are copied just as {@link ClusterSimulator} does, and picks which ones with a second
 * generator.
 */
final class FollowedTube {
  private final RandomGenerator random;
  private final RandomGenerator picks;

  FollowedTube(RandomGenerator random, RandomGenerator picks) {
    this.random = random;
    this.picks = picks;
  }

  /** For each cluster size from 1, the input strand behind each cluster. */
  int[][] run(int cycles, Chances chance, int copies) {
    IntArrayList originals = IntArrayList.wrap(IntStream.range(0, copies).toArray());
    IntArrayList t1 = new IntArrayList();
    IntArrayList t4 = new IntArrayList();
    IntArrayList[] t2BySize = lists(cycles);
    IntArrayList[] t3BySize = lists(cycles);
    for (int done = 0; done < cycles; done++) {
      IntArrayList newT3 = copied(t1, chance.t1());
      newT3.addAll(copied(t4, chance.t4()));
      grow(t2BySize, done, chance.t2(), t4);
      grow(t3BySize, done, chance.t3(), t4);
      t3BySize[1].addAll(newT3);
      t1.addAll(strands(originals, chance.sense(), 0));
      t2BySize[0].addAll(strands(originals, chance.antisense(), 1));
    }
    int[][] owners = new int[cycles - 1][];
    for (int m = 1; m < cycles; m++) {
      t3BySize[m].addAll(t2BySize[m]);
      owners[m - 1] = t3BySize[m].toIntArray();
    }
    return owners;
  }

  /** The same where each input strand is tagged at most once. */
  int[][] attach(Chances chance, int copies) {
    IntArrayList originals = IntArrayList.wrap(IntStream.range(0, copies).toArray());
    IntArrayList tagged = strands(originals, chance.sense(), 0);
    tagged.addAll(strands(originals, chance.antisense(), 1));
    return new int[][] {tagged.toIntArray()};
  }

  private IntArrayList strands(IntArrayList copies, double chance, int side) {
    return IntArrayList.wrap(
        copied(copies, chance).intStream().map(copy -> 2 * copy + side).toArray());
  }

  private void grow(IntArrayList[] bySize, int sizes, double chance, IntArrayList t4) {
    for (int size = sizes - 1; size >= 0; size--) {
      IntArrayList grown = copied(bySize[size], chance);
      bySize[size].size(bySize[size].size() - grown.size());
      bySize[size + 1].addAll(grown);
      t4.addAll(grown);
    }
  }

  /** Returns the strands that are copied, and leaves them at the end of the list. */
  private IntArrayList copied(IntArrayList strands, double chance) {
    int[] all = strands.elements();
    int rest = strands.size() - (int) Binomials.sample(random, strands.size(), chance);
    for (int last = strands.size() - 1; last >= rest; last--) {
      int pick = picks.nextInt(last + 1);
      int picked = all[pick];
      all[pick] = all[last];
      all[last] = picked;
    }
    return IntArrayList.wrap(Arrays.copyOfRange(all, rest, strands.size()));
  }

  private static IntArrayList[] lists(int count) {
    return Stream.generate(IntArrayList::new).limit(count).toArray(IntArrayList[]::new);
  }
}
