package org.umibranch.input.counts;

/** Packs a contig, a strand and a 1-based 5' position into a long that sorts in that order. */
public final class AlignedStart {
  private AlignedStart() {}

  /** The position is below 1 if clipped bases hang over the start of the contig. */
  public static long of(int contig, boolean reverse, int position) {
    return ((long) contig << 33) | (reverse ? 1L << 32 : 0) | ((long) position - Integer.MIN_VALUE);
  }

  public static int contig(long start) {
    return (int) (start >>> 33);
  }

  public static boolean isReverse(long start) {
    return (start & (1L << 32)) != 0;
  }

  public static int position(long start) {
    return (int) start + Integer.MIN_VALUE;
  }

  public static long onContig(long start, int contig) {
    return of(contig, isReverse(start), position(start));
  }

  /** Such as {@code chr17:7673729:+}. */
  public static String text(long start, Contigs contigs) {
    return contigs.name(contig(start)) + ":" + position(start) + (isReverse(start) ? ":-" : ":+");
  }
}
