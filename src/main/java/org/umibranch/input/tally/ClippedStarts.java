package org.umibranch.input.tally;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.UmiTable;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.StartTables;

/**
 * Holds the reads with a sizeable 5' clip until a file shows what its clips are. Mostly they are
 * template or a UMI, and the unclipped end is the start. Long reads carry adapters of any length
 * there, and then only the aligned end marks the amplicon.
 */
final class ClippedStarts {

  private final Int2ObjectOpenHashMap<StartTables> byClip = new Int2ObjectOpenHashMap<>();

  UmiTable findOrAdd(long unclippedStart, int clip) {
    return byClip.computeIfAbsent(clip, length -> new StartTables()).findOrAdd(unclippedStart);
  }

  /** Moves these reads to the others of the file, and returns whether their clips were ignored. */
  boolean moveInto(StartTables others) {
    boolean ignored = !byClip.isEmpty() && clipsMislead(others);
    for (int clip : byClip.keySet().toIntArray()) {
      others.absorb(byClip.remove(clip), start -> AlignedStart.advanced(start, ignored ? clip : 0));
    }
    return ignored;
  }

  private boolean clipsMislead(StartTables others) {
    long clipped = readsClippedOver(AmpliconLimit.NEAR.asInt());
    double enough = AmpliconLimit.CLIPPED_SHARE.value() * (clipped + others.reads());
    return clipped > enough
        && sharpness(others, true)
            >= (readsClippedOver(AmpliconLimit.LONG_CLIP.asInt()) > enough
                    ? 1
                    : AmpliconLimit.MUCH_SHARPER.value())
                * sharpness(others, false);
  }

  private long readsClippedOver(int bases) {
    return byClip
        .keySet()
        .intStream()
        .filter(clip -> clip > bases)
        .mapToLong(clip -> byClip.get(clip).reads())
        .sum();
  }

  /** The pairs of reads that would share a start. */
  private double sharpness(StartTables others, boolean ignoringClips) {
    Long2LongOpenHashMap reads = new Long2LongOpenHashMap();
    addReads(others, 0, reads);
    for (int clip : byClip.keySet().toIntArray()) {
      addReads(byClip.get(clip), ignoringClips ? clip : 0, reads);
    }
    return reads.values().longStream().sorted().mapToDouble(count -> (double) count * count).sum();
  }

  private static void addReads(StartTables tables, int shift, Long2LongOpenHashMap reads) {
    for (long start : tables.starts()) {
      reads.addTo(AlignedStart.advanced(start, shift), tables.at(start).reads());
    }
  }
}
