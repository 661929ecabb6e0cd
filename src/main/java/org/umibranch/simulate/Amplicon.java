package org.umibranch.simulate;

import htsjdk.samtools.util.SequenceUtil;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A made-up amplicon. Its place and bases depend only on the panel's size, so libraries with other
 * seeds share one BED file.
 *
 * @param start the first base, counted from 0
 * @param reverse whether read 1 lies on the reverse strand
 * @param bases the forward strand
 * @param reverseBases the reverse strand, from its own 5' end
 */
public record Amplicon(
    String name, String contig, int start, boolean reverse, String bases, String reverseBases) {
  public static final int LENGTH = 160;
  public static final int CONTIG_LENGTH = 10_000_000;

  private static final int CONTIGS = 22;
  private static final int SPACING = 10_000;

  /** In coordinate order. */
  static List<Amplicon> panel(int size) {
    int perContig = (size + CONTIGS - 1) / CONTIGS;
    int digits = Integer.toString(size).length();
    SplittableRandom random = new SplittableRandom(0);
    List<Amplicon> amplicons = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      StringBuilder bases = new StringBuilder();
      random.ints(LENGTH, 0, 4).forEach(base -> bases.append("ACGT".charAt(base)));
      String number = Integer.toString(i + 1);
      amplicons.add(
          new Amplicon(
              "amplicon_" + "0".repeat(digits - number.length()) + number,
              "chr" + (i / perContig + 1),
              SPACING * (i % perContig + 1),
              i % 2 == 1,
              bases.toString(),
              SequenceUtil.reverseComplement(bases.toString())));
    }
    return amplicons;
  }

  /** Whether this read of a pair lies on the reverse strand, at the amplicon's far end. */
  public boolean isReverse(boolean secondRead) {
    return reverse != secondRead;
  }

  /** Where a read's leftmost base lies within the amplicon. */
  public int offset(boolean secondRead, int readLength) {
    return isReverse(secondRead) ? LENGTH - readLength : 0;
  }
}
