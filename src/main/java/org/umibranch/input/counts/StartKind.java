package org.umibranch.input.counts;

import java.util.Set;
import java.util.stream.Stream;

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

  /** Count files name only their source's format, so these names are part of the file format. */
  static StartKind ofCountFile(Set<String> formats, boolean aligned) {
    if (formats.contains("UMI-tools group table")) {
      return EITHER_END;
    }
    if (formats.contains("debarcer table")) {
      return LEFT_END;
    }
    return ofReads(aligned);
  }

  public static StartKind ofReads(boolean aligned) {
    return aligned ? STRANDED : SEQUENCE;
  }

  /** Of two inputs together: the kind that says less of an aligned read's place. */
  StartKind with(StartKind other) {
    return Stream.of(EITHER_END, LEFT_END, STRANDED)
        .filter(kind -> kind == this || kind == other)
        .findFirst()
        .orElse(SEQUENCE);
  }
}
