package org.umibranch.input.targets;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.family.Umi;
import org.umibranch.input.counts.SequenceStart;
import org.umibranch.input.counts.StartTables;

/**
 * Tells whether the UMIs of unaligned reads are only bases of a genome, as those of PhiX are. They
 * then occur again in the templates of reads that start a little earlier.
 */
final class GenomicUmis {
  private static final int MOST_STARTS = 50_000;
  private static final int SAMPLE = 1000;
  private static final int FEWEST = 100;
  private static final int MOST_BASES = 15;

  private GenomicUmis() {}

  static boolean at(List<Start> starts, StartTables tables) {
    List<Start> few =
        starts.stream().filter(start -> start.umis() < AmpliconLimit.FEW_UMIS.asInt()).toList();
    List<String> umis = new ArrayList<>();
    for (int at = 0; at < few.size(); at += 1 + few.size() / SAMPLE) {
      tables.at(few.get(at).key()).forEach((umi, reads) -> umis.add(umi.letters()));
    }
    if (umis.size() < FEWEST) {
      return false;
    }
    int bases = Math.min(MOST_BASES, umis.stream().mapToInt(String::length).min().orElseThrow());
    IntOpenHashSet words = new IntOpenHashSet();
    for (int at = 0; at < few.size(); at += 1 + few.size() / MOST_STARTS) {
      Arrays.stream(SequenceStart.words(few.get(at).key(), bases)).forEach(words::add);
    }
    long seen = umis.stream().filter(umi -> words.contains(wordOf(umi, bases))).count();
    long byChance =
        umis.stream()
            .filter(umi -> words.contains(wordOf(new StringBuilder(umi).reverse(), bases)))
            .count();
    return seen >= AmpliconLimit.GENOMIC_UMIS.value() * umis.size()
        && seen >= AmpliconLimit.GENOMIC_TIMES_CHANCE.asInt() * byChance;
  }

  private static int wordOf(CharSequence umi, int bases) {
    return umi.chars()
        .limit(bases)
        .reduce(0, (word, letter) -> word << 2 | Umi.codeOf((byte) letter));
  }
}
