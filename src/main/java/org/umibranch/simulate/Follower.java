package org.umibranch.simulate;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.umibranch.family.FamilySizes;

/**
 * Follows each cluster, and the molecule behind it, from barcoding to its reads. The simulator
 * draws only how many UMIs of one size go to each new size. They are alike, so a second generator
 * may pick which ones, and following changes nothing in the library.
 */
final class Follower {
  private final RandomGenerator picks;
  private Long2ObjectMap<IntArrayList> moleculesBySize = new Long2ObjectOpenHashMap<>();
  private Long2ObjectMap<IntArrayList> next = new Long2ObjectOpenHashMap<>();

  /** Starts from the molecule behind each cluster, by size from 1. */
  Follower(int[][] molecules, RandomGenerator picks) {
    this.picks = picks;
    for (int m = 1; m <= molecules.length; m++) {
      moleculesBySize.put(m, IntArrayList.wrap(molecules[m - 1]));
    }
  }

  /** Takes the new sizes of all UMIs that had one size, clusters or not, and passes them on. */
  UmisBySize.Row watch(long size, long umis, UmisBySize.Row after) {
    IntArrayList clusters = moleculesBySize.get(size);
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
    moleculesBySize = next;
    next = new Long2ObjectOpenHashMap<>();
  }

  /** Call when the sizes are reads. Takes the families of any first taggings. */
  Origins origins(FamilySizes late, Optional<FirstTaggings> taggings) {
    FamilySizes.Builder clusters = FamilySizes.builder();
    Int2LongOpenHashMap mostReads = new Int2LongOpenHashMap();
    for (Long2ObjectMap.Entry<IntArrayList> row : moleculesBySize.long2ObjectEntrySet()) {
      clusters.add(row.getLongKey(), row.getValue().size());
      for (int molecule : row.getValue().toIntArray()) {
        mostReads.mergeLong(molecule, row.getLongKey(), Math::max);
      }
    }
    for (int row = 0; row < late.rows(); row++) {
      for (long family = 0; family < late.countAt(row); family++) {
        mostReads.mergeLong(taggings.orElseThrow().pick(picks), late.sizeAt(row), Math::max);
      }
    }
    FamilySizes.Builder largest = FamilySizes.builder();
    mostReads.values().forEach(reads -> largest.add(reads, 1));
    return new Origins(clusters.build(), largest.build());
  }

  private void move(IntArrayList clusters, int place, long newSize) {
    int molecule = clusters.set(place, clusters.topInt());
    clusters.popInt();
    if (newSize > 0) {
      next.computeIfAbsent(newSize, (long size) -> new IntArrayList()).add(molecule);
    }
  }
}
