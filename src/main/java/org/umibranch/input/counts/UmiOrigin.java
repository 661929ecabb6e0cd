package org.umibranch.input.counts;

/**
 * Where the UMIs of a count came from. Counts add up only if these are equal.
 *
 * @param source such as "tag RX"; empty if no record had a UMI
 * @param readStructure empty if none was applied
 * @param namesFamilies whether the values are another tool's names for families, not sequences
 */
public record UmiOrigin(String source, String readStructure, boolean namesFamilies) {
  public static final UmiOrigin NONE = new UmiOrigin("", "", false);

  public boolean isKnown() {
    return !source.isEmpty();
  }

  @Override
  public String toString() {
    if (!isKnown()) {
      return "none";
    }
    return source + (readStructure.isEmpty() ? "" : ", read structure " + readStructure);
  }
}
