package org.umibranch.input.stream;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/** What a file holds, told from its first bytes once any gzip layer is off. */
public enum Format {
  BAM,
  SAM,
  CRAM,
  FASTQ,
  COUNTS,
  TABLE,
  EMPTY;

  /** The first field of a count file. */
  public static final String COUNTS_MARK = "#umibranch-counts";

  private static final Pattern SAM_START =
      Pattern.compile(
          "@(HD|SQ|RG|PG|CO)\t|[^\t\n"
              + "]++\t\\d++\t[^\t\n"
              + "]++\t\\d++\t\\d++\t(\\*\t|\\d++[MIDNSHP=X])");

  private static final Map<String, String> OTHER_PACKING =
      Map.of(
          "BZh9", "bzip2",
          "\u00fd7zXZ", "xz",
          "(\u00b5/\u00fd", "zstd",
          "\u001f\u008b", "gzip twice");

  static Format of(ByteWindow content) throws IOException {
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
    for (Map.Entry<String, String> packing : OTHER_PACKING.entrySet()) {
      if (head.startsWith(packing.getKey())) {
        throw new IOException(
            "is compressed with " + packing.getValue() + ". Unpack it, or pipe it in as '-'.");
      }
    }
    if (head.startsWith("PK\3\4") || head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      throw new IOException("is a workbook or a zip archive. Save it as CSV, or unpack it.");
    }
  }
}
