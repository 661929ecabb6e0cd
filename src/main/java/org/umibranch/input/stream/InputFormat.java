package org.umibranch.input.stream;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** What a file holds, told from its first bytes once any gzip layer is off. */
public enum InputFormat {
  BAM,
  SAM,
  CRAM,
  FASTQ,
  COUNTS,
  TABLE,
  EMPTY;

  /** The first field of a count file. */
  public static final String COUNTS_MARK = "#umibranch-counts";

  /** A header line, or a record's first fields: name, flags, contig, position, MAPQ and CIGAR. */
  private static final Pattern SAM_START =
      Pattern.compile(
          "@(HD|SQ|RG|PG|CO)\\t|.+?\\t\\d++\\t\\S++\\t\\d++\\t\\d++\\t(\\*\\t|\\d++[MIDNSHP=X])");

  private static final Pattern OTHER_PACKING =
      Pattern.compile("BZh[1-9]1AY|\\xfd7zXZ|\\(\\xb5/\\xfd|\\x1f\\x8b");

  static InputFormat of(ByteWindow content) throws IOException {
    if (content.startsWith(0xef, 0xbb, 0xbf)) {
      content.moveTo(content.position() + 3);
    }
    String head = new String(content.head(), StandardCharsets.ISO_8859_1);
    refuseOtherPacking(head);
    if (head.isEmpty()) {
      return EMPTY;
    } else if (head.startsWith("BAM\1")) {
      return BAM;
    } else if (head.startsWith("CRAM") && head.length() > 4 && head.charAt(4) < '\t') {
      return CRAM;
    } else if (head.startsWith(COUNTS_MARK)) {
      return COUNTS;
    } else if (SAM_START.matcher(head).lookingAt()) {
      return SAM;
    }
    return head.stripLeading().startsWith("@") ? FASTQ : TABLE;
  }

  private static void refuseOtherPacking(String head) throws IOException {
    if (OTHER_PACKING.matcher(head).lookingAt()) {
      throw new IOException(
          "is compressed with bzip2, xz or zstd, or twice. Unpack it, or pipe it in as '-'.");
    }
    if (TextStart.isWorkbook(head.getBytes(StandardCharsets.ISO_8859_1))) {
      throw new IOException("is a workbook or a zip archive. Save it as CSV, or unpack it.");
    }
  }
}
