package org.umibranch.input.stream;

/** Sizes past which input is refused. */
public final class SizeLimits {
  /** One BAM or FASTQ record, or one line of text. */
  public static final int RECORD_BYTES = 64 << 20;

  /** A SAM header, or one CRAM container. */
  public static final int HEADER_BYTES = 512 << 20;

  public static final int TARGETS = 100_000;

  /** The size of a family that a table or a consensus read states. */
  public static final long FAMILY_SIZE = 1_000_000_000L;

  /** The reads that a table stands for. */
  public static final long READS = 1_000_000_000_000_000L;

  /** Each is compared with every other. */
  public static final int PRIMERS = 10_000;

  private SizeLimits() {}
}
