package org.umibranch.input;

import java.util.Locale;

/** What decodes BAM and FASTQ records. The results are the same. */
public enum RecordReader {
  /** Scans the records' bytes in place. */
  FAST,
  /** Has htsjdk build an object for each record. */
  HTSJDK;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
