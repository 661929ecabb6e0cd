package org.umibranch.checks;

import static org.umibranch.constants.ReadingLimit.MOST_MIXING;

import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Measures how the reads of families mix between numbered parts. In one library, two reads of a
 * family lie in two given parts as often as any two reads of its start do; in two libraries, never.
 *
 * <p>A family weighs as much as its reads, so that the many UMIs with errors count for little, but
 * no more than the median read's family, so that an artefact does too.
 */
final class PartMixing {
  /** The reads of one family or one start, by part, and the weight of each pair of them. */
  private record Reads(IntList parts, LongList counts, long all, double pairWeight) {
    static Reads of(Int2LongMap byPart, double weight) {
      long all = total(byPart);
      return new Reads(
          new IntArrayList(byPart.keySet()),
          new LongArrayList(byPart.values()),
          all,
          weight / Math.max(1, all * (all - 1.0)));
    }

    double shareIn(BitSet chosen) {
      double reads = 0;
      for (int at = 0; at < parts.size(); at++) {
        reads += chosen.get(parts.getInt(at)) ? (double) counts.getLong(at) : 0;
      }
      return reads / (double) all;
    }
  }

  /** A part's reads among those of a family or a start. */
  private record Stake(Reads of, long reads) {}

  private record Start(Reads reads, LongList familySizes) {}

  /**
   * Parts whose reads mix.
   *
   * @param strangers the parts left over that have reads at its starts, and yet do not mix with it
   */
  record Group(BitSet parts, BitSet strangers) {}

  private final List<Start> starts = new ArrayList<>();
  private final List<List<Stake>> familiesByPart;
  private final List<List<Stake>> startsByPart;

  /** Takes, for each start, its families' reads by part. */
  PartMixing(int parts, Collection<List<Int2LongMap>> familiesByStart) {
    familiesByPart = lists(parts);
    startsByPart = lists(parts);
    long heaviest =
        medianReadsFamily(
            familiesByStart.stream().flatMap(List::stream).mapToLong(PartMixing::total));
    for (List<Int2LongMap> families : familiesByStart) {
      Int2LongMap atStart = new Int2LongRBTreeMap();
      double weights = 0;
      for (Int2LongMap family : families) {
        family.forEach((part, reads) -> atStart.mergeLong(part, reads, Long::sum));
        if (total(family) > 1) {
          long weight = Math.min(total(family), heaviest);
          weights += (double) weight;
          note(Reads.of(family, (double) weight), familiesByPart);
        }
      }
      Reads reads = Reads.of(atStart, weights);
      note(reads, startsByPart);
      starts.add(
          new Start(reads, LongArrayList.toList(families.stream().mapToLong(PartMixing::total))));
    }
  }

  /** Adds to one part the free one that mixes best with the group so far, until none does. */
  Group groupAround(int first, BitSet free) {
    BitSet group = new BitSet();
    BitSet left = (BitSet) free.clone();
    double[] mixed = new double[familiesByPart.size()];
    double[] mixedIfOne = new double[mixed.length];
    for (int next = first; next >= 0; next = bestMixing(left, mixed, mixedIfOne)) {
      group.set(next);
      left.clear(next);
      addPairs(familiesByPart.get(next), mixed);
      addPairs(startsByPart.get(next), mixedIfOne);
    }
    BitSet strangers = new BitSet();
    left.stream().filter(part -> mixedIfOne[part] > 0).forEach(strangers::set);
    return new Group(group, strangers);
  }

  /** The families that would have reads in both, if all parts were of one library. */
  double familiesInBothIfOne(BitSet first, BitSet second) {
    double families = 0;
    for (Start start : starts) {
      double notFirst = 1 - start.reads.shareIn(first);
      double notSecond = 1 - start.reads.shareIn(second);
      double neither = Math.max(0, notFirst + notSecond - 1);
      for (long size : start.familySizes) {
        double reads = (double) size;
        families +=
            1 - Math.pow(notFirst, reads) - Math.pow(notSecond, reads) + Math.pow(neither, reads);
      }
    }
    return families;
  }

  private static int bestMixing(BitSet parts, double[] mixed, double[] mixedIfOne) {
    int best = -1;
    double most = 0;
    for (int part = parts.nextSetBit(0); part >= 0; part = parts.nextSetBit(part + 1)) {
      double excess = mixed[part] - MOST_MIXING.value() * mixedIfOne[part];
      if (excess > most) {
        most = excess;
        best = part;
      }
    }
    return best;
  }

  private static void addPairs(List<Stake> stakes, double[] byOtherPart) {
    for (Stake stake : stakes) {
      double weight = stake.of.pairWeight * (double) stake.reads;
      for (int at = 0; at < stake.of.parts.size(); at++) {
        byOtherPart[stake.of.parts.getInt(at)] += weight * (double) stake.of.counts.getLong(at);
      }
    }
  }

  private static void note(Reads reads, List<List<Stake>> byPart) {
    for (int at = 0; at < reads.parts.size(); at++) {
      byPart.get(reads.parts.getInt(at)).add(new Stake(reads, reads.counts.getLong(at)));
    }
  }

  private static long medianReadsFamily(LongStream sizes) {
    long[] rising = sizes.filter(size -> size > 1).sorted().toArray();
    long rest = LongStream.of(rising).sum() / 2;
    int at = 0;
    while (at < rising.length - 1 && rest > rising[at]) {
      rest -= rising[at++];
    }
    return rising.length == 0 ? 1 : rising[at];
  }

  private static long total(Int2LongMap reads) {
    return reads.values().longStream().sum();
  }

  private static List<List<Stake>> lists(int count) {
    return IntStream.range(0, count).<List<Stake>>mapToObj(part -> new ArrayList<>()).toList();
  }
}
