package org.umibranch.fit;

/**
 * What a library's multi-strand share is held against.
 *
 * @param healthy the shares that healthy rates give
 * @param tolerated the same, widened by the tolerance; a share inside raises no flag
 */
public record ShareBands(Interval healthy, Interval tolerated) {
  /** Where no shares were judged. */
  public static final ShareBands UNKNOWN = new ShareBands(Interval.UNKNOWN, Interval.UNKNOWN);
}
