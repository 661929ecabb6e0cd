package org.umibranch.fit;

/**
 * What a library's shares are held against.
 *
 * @param healthy the multi-strand shares that healthy rates give after the transfer
 * @param tolerated the same, widened by the tolerance; a share inside raises no flag
 * @param oneStrand the shares of one-strand clusters that healthy rates give before the transfer
 */
public record ShareBands(Interval healthy, Interval tolerated, Interval oneStrand) {
  /** Where no shares were judged. */
  public static final ShareBands UNKNOWN = new ShareBands(Interval.UNKNOWN, Interval.UNKNOWN);

  /** Bands that say nothing of the shares before the transfer. */
  public ShareBands(Interval healthy, Interval tolerated) {
    this(healthy, tolerated, Interval.UNKNOWN);
  }
}
