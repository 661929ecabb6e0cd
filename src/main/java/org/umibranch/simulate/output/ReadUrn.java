package org.umibranch.simulate.output;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.umibranch.simulate.Amplicon;
import org.umibranch.simulate.Panel;
import org.umibranch.simulate.Well;

/**
 * Hands out reads in random order, as a flow cell does. It holds a count for each UMI in a Fenwick
 * tree, so memory follows UMIs and not reads.
 */
final class ReadUrn {
  /** A read before it has bases. The serial is unique in the library. */
  record Read(Amplicon amplicon, long umi, long serial) {}

  private static final int READS_PER_BATCH = 8192;

  private final List<Amplicon> amplicons = new ArrayList<>();
  private final LongArrayList umis = new LongArrayList();
  private final int[] tree;
  private final SplittableRandom random;
  private int readsLeft;
  private long serial;

  /** The same arguments give the same reads in the same order. */
  ReadUrn(Well well, List<Panel.Target> targets, long firstSerial) {
    IntArrayList counts = IntArrayList.of(0);
    for (Panel.Target target : targets) {
      for (Long2LongMap.Entry umi : well.readsByUmi(target).long2LongEntrySet()) {
        amplicons.add(target.amplicon());
        umis.add(umi.getLongKey());
        counts.add(Math.toIntExact(umi.getLongValue()));
        readsLeft = Math.toIntExact(readsLeft + umi.getLongValue());
      }
    }
    tree = counts.toIntArray();
    for (int node = 1; node < tree.length; node++) {
      int parent = node + Integer.lowestOneBit(node);
      if (parent < tree.length) {
        tree[parent] += tree[node];
      }
    }
    serial = firstSerial;
    random = new SplittableRandom(well.panel().readSeed() + firstSerial);
  }

  int readsLeft() {
    return readsLeft;
  }

  boolean isEmpty() {
    return readsLeft == 0;
  }

  /** The next few thousand reads that fall in this lane. */
  List<Read> nextBatch(ReadLayout.Lane lane) {
    List<Read> batch = new ArrayList<>(READS_PER_BATCH);
    for (; !isEmpty() && batch.size() < READS_PER_BATCH; serial++) {
      int index = takeOne();
      if (lane.holds(serial)) {
        batch.add(new Read(amplicons.get(index), umis.getLong(index), serial));
      }
    }
    return batch;
  }

  private int takeOne() {
    int rank = random.nextInt(readsLeft--);
    int passed = 0;
    for (int step = Integer.highestOneBit(tree.length); step > 0; step >>= 1) {
      int node = passed + step;
      if (node >= tree.length) {
        continue;
      }
      if (tree[node] <= rank) {
        rank -= tree[node];
        passed = node;
      } else {
        tree[node]--;
      }
    }
    return passed;
  }
}
