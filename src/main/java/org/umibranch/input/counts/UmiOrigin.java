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

  /** The source of UMIs that a read structure cuts out. */
  public static final String READ_BASES = "read bases";

  public boolean isKnown() {
    return !source.isEmpty();
  }

  /** What goes wrong if the names come from several runs of a grouping tool, and the cure. */
  public String clashOfNames() {
    return "its "
        + source
        + " gives one number to different families. "
        + (source.startsWith("tag")
            ? "Read the UMIs themselves, as with --umi-tag RX, or group"
            : "Group")
        + " all reads in one run.";
  }

  @Override
  public String toString() {
    if (!isKnown()) {
      return "none";
    }
    return source + (readStructure.isEmpty() ? "" : ", read structure " + readStructure);
  }
}
