package org.umibranch.input.counts;

/** What the starts of a library's reads stand for. */
public enum StartKind {
  /** The first bases of an unaligned read. */
  SEQUENCE,
  /** The 5' end and its strand. */
  STRANDED,
  /** The 5' end, written as forward whatever its strand. */
  EITHER_END,
  /** The left end, written as forward whatever its strand. */
  LEFT_END;

  public static final String UMI_TOOLS_FORMAT = "UMI-tools group table";
  public static final String DEBARCER_FORMAT = "debarcer table";

  public static StartKind of(Provenance provenance) {
    if (provenance.formats().contains(UMI_TOOLS_FORMAT)) {
      return EITHER_END;
    }
    if (provenance.formats().contains(DEBARCER_FORMAT)) {
      return LEFT_END;
    }
    return provenance.aligned() ? STRANDED : SEQUENCE;
  }
}
