package org.umibranch.input.counts;

/**
 * Packs a contig, a strand and a 1-based 5' position into a long that sorts in that order, after a
 * mark for poly-G reads.
 */
public final class AlignedStart {
  private static final long POLY_G = 1L << 62;
  private static final String POLY_G_SUFFIX = "/poly-g";

  private AlignedStart() {}

  /** The position is below 1 if clipped bases hang over the start of the contig. */
  public static long of(int contig, boolean reverse, int position) {
    return ((long) contig << 33) | (reverse ? 1L << 32 : 0) | ((long) position - Integer.MIN_VALUE);
  }

  public static long asPolyG(long start) {
    return start | POLY_G;
  }

  public static boolean isPolyG(long start) {
    return (start & POLY_G) != 0;
  }

  /** The start without any mark. */
  public static long place(long start) {
    return start & ~POLY_G;
  }

  public static int contig(long start) {
    return (int) (place(start) >>> 33);
  }

  public static boolean isReverse(long start) {
    return (start & (1L << 32)) != 0;
  }

  public static int position(long start) {
    return (int) start + Integer.MIN_VALUE;
  }

  /** A number for the start that does not depend on how a file numbers its contigs. */
  public static long inAnyFile(long start, Contigs contigs) {
    return onContig(start, 0) ^ ((long) contigs.name(contig(start)).hashCode() << 33);
  }

  /** The start this many bases further along the read. */
  public static long advanced(long start, int bases) {
    return isReverse(start) ? start - bases : start + bases;
  }

  static long onContig(long start, int contig) {
    return of(contig, isReverse(start), position(start)) | (start & POLY_G);
  }

  /** Such as {@code chr17:7673729:+}. */
  public static String text(long start, Contigs contigs) {
    return contigs.name(contig(start))
        + ":"
        + position(start)
        + (isReverse(start) ? ":-" : ":+")
        + (isPolyG(start) ? POLY_G_SUFFIX : "");
  }

  /** Undoes {@link #text}; throws an unchecked exception if it cannot have written this. */
  static long parse(String text, Contigs contigs) {
    boolean polyG = text.endsWith(POLY_G_SUFFIX);
    int strand = text.length() - 1 - (polyG ? POLY_G_SUFFIX.length() : 0);
    int colon = text.lastIndexOf(':', strand - 2);
    int contig = contigs.find(text.substring(0, colon));
    if (contig < 0) {
      throw new IllegalArgumentException(text);
    }
    long start =
        of(contig, text.charAt(strand) == '-', Integer.parseInt(text, colon + 1, strand - 1, 10));
    return polyG ? asPolyG(start) : start;
  }
}
