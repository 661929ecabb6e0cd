package org.umibranch.input.counts;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** Where the reads that were dropped for their mapping quality start. */
public final class LowMapqStarts {
  /** Keyed by name, since files number their contigs differently. The starts are on contig 0. */
  private final SortedMap<String, Long2LongOpenHashMap> byContig = new TreeMap<>();

  /** Takes a start and its reads. */
  public interface Visitor {
    void accept(long start, long reads);
  }

  public void add(long start, Contigs contigs, long reads) {
    byContig
        .computeIfAbsent(
            contigs.name(AlignedStart.contig(start)), name -> new Long2LongOpenHashMap())
        .addTo(AlignedStart.onContig(start, 0), reads);
  }

  /** Visits each start and its reads, by the contig's name and then by rising start. */
  public void forEach(Contigs contigs, Visitor visitor) {
    byContig.forEach(
        (name, reads) -> {
          int contig = contigs.find(name);
          long[] starts = reads.keySet().toLongArray();
          Arrays.sort(starts);
          for (long start : starts) {
            visitor.accept(AlignedStart.onContig(start, contig), reads.get(start));
          }
        });
  }

  /** The other may not be used afterwards. */
  public void addAll(LowMapqStarts other) {
    other.byContig.forEach(
        (contig, starts) -> {
          Long2LongOpenHashMap own = byContig.putIfAbsent(contig, starts);
          if (own != null) {
            starts
                .long2LongEntrySet()
                .fastForEach(start -> own.addTo(start.getLongKey(), start.getLongValue()));
          }
        });
  }
}
