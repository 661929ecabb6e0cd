package org.umibranch.input.counts;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** Where the reads that were dropped for their mapping quality start. */
public final class LowMapqStarts {
  /** Keyed by name, since files number their contigs differently. The starts are on contig 0. */
  private final SortedMap<String, Long2LongOpenHashMap> byContig = new TreeMap<>();

  public void add(long start, Contigs contigs, long reads) {
    on(contigs.name(AlignedStart.contig(start))).addTo(AlignedStart.onContig(start, 0), reads);
  }

  /** The reads at each start, by rising start. */
  public SortedMap<Long, Long> reads(Contigs contigs) {
    SortedMap<Long, Long> all = new TreeMap<>();
    byContig.forEach(
        (contig, starts) ->
            starts.forEach(
                (start, reads) ->
                    all.put(AlignedStart.onContig(start, contigs.find(contig)), reads)));
    return all;
  }

  public void addAll(LowMapqStarts other) {
    other.byContig.forEach((contig, starts) -> starts.forEach(on(contig)::addTo));
  }

  private Long2LongOpenHashMap on(String contig) {
    return byContig.computeIfAbsent(contig, name -> new Long2LongOpenHashMap());
  }
}
