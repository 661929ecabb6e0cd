package org.umibranch.simulate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.umibranch.family.FamilySizes;

/**
 * Follows each cluster, and the input strand behind it, from barcoding to its reads. The simulator
 * draws only how many UMIs of one size go to each new size. They are alike, so a second generator
 * may pick which ones, and following changes nothing in the library.
 */
final class Follower {
  private final RandomGenerator picks;
  private Long2ObjectMap<IntArrayList> strandsBySize = new Long2ObjectOpenHashMap<>();
  private Long2ObjectMap<IntArrayList> next = new Long2ObjectOpenHashMap<>();

  /** Starts from the input strand behind each cluster, by size from 1. */
  Follower(int[][] strands, RandomGenerator picks) {
    this.picks = picks;
    for (int m = 1; m <= strands.length; m++) {
      strandsBySize.put(m, IntArrayList.wrap(strands[m - 1]));
    }
  }

  /** Takes the new sizes of all UMIs that had one size, clusters or not, and passes them on. */
  UmisBySize.Row watch(long size, long umis, UmisBySize.Row after) {
    IntArrayList clusters = strandsBySize.get(size);
    if (clusters == null) {
      return after;
    }
    return new UmisBySize.Row() {
      private long left = umis;

      @Override
      public void accept(long newSize, long moved) {
        after.accept(newSize, moved);
        for (long i = 0; i < moved && !clusters.isEmpty(); i++) {
          long pick = picks.nextLong(left--);
          if (pick < clusters.size()) {
            move(clusters, (int) pick, newSize);
          }
        }
      }
    };
  }

  void endStep() {
    strandsBySize = next;
    next = new Long2ObjectOpenHashMap<>();
  }

  /** Call when the sizes are reads. Takes the families of any first taggings. */
  Origins origins(FamilySizes late, Optional<FirstTaggings> taggings, boolean attached) {
    FamilySizes.Builder clusters = FamilySizes.builder();
    IntArrayList strands = new IntArrayList();
    LongArrayList reads = new LongArrayList();
    for (Long2ObjectMap.Entry<IntArrayList> row : strandsBySize.long2ObjectEntrySet()) {
      clusters.add(row.getLongKey(), row.getValue().size());
      strands.addAll(row.getValue());
      row.getValue().forEach((int strand) -> reads.add(row.getLongKey()));
    }
    for (int row = 0; row < late.rows(); row++) {
      for (long family = 0; family < late.countAt(row); family++) {
        strands.add(taggings.orElseThrow().pick(picks));
        reads.add(late.sizeAt(row));
      }
    }
    return new Origins(clusters.build(), strands, reads, attached);
  }

  private void move(IntArrayList clusters, int place, long newSize) {
    int strand = clusters.set(place, clusters.topInt());
    clusters.popInt();
    if (newSize > 0) {
      next.computeIfAbsent(newSize, (long size) -> new IntArrayList()).add(strand);
    }
  }
}
