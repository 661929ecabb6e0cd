package org.umibranch.input;

import java.util.Locale;
import org.umibranch.files.FileException;
import org.umibranch.input.targets.Amplicons;
import org.umibranch.input.targets.Grouping;

/** Which reads may share a family. */
public enum GroupBy {
  /** Those of one amplicon, from a BED file or found from the reads. Each is a target. */
  AMPLICON,
  /** Those with the same contig, strand and unclipped 5' end. The families form one target. */
  POSITION,
  /** Those of one contig. Each is a target. */
  CONTIG,
  /** Any. The families form one target. */
  NONE;

  Grouping apply(Grouping starts, Amplicons amplicons) throws FileException {
    return switch (this) {
      case AMPLICON -> starts.byAmplicon(amplicons);
      case POSITION -> starts.asOneTarget(toString(), false);
      case CONTIG -> starts.byContig();
      case NONE -> starts.asOneTarget(toString(), true);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
