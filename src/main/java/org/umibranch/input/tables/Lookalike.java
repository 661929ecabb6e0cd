package org.umibranch.input.tables;

import java.util.stream.Stream;
import org.umibranch.files.FileException;

/**
 * Tables that tools write beside their histogram of family sizes, and that count something else.
 */
enum Lookalike {
  POSITION_GROUPS(
      "fgbio's count of the families at each position",
      "the file of its --family-size-histogram",
      "positiongroupsize"),
  DUPLEXES(
      "fgbio's count of duplexes by both strands' reads",
      "its family_sizes.txt",
      "absize",
      "basize"),
  FGBIO_UMIS(
      "fgbio's count of each UMI over all positions",
      "its family_sizes.txt",
      "umi",
      "rawobservations"),
  UMI_TOOLS_UMIS(
      "UMI-tools' count of each UMI over all positions",
      "its per_umi_per_position.tsv",
      "umi",
      "timesobservedpre"),
  EDIT_DISTANCES(
      "UMI-tools' count of the distances between UMIs",
      "its per_umi_per_position.tsv",
      "editdistance"),
  COMPLEXITY_CURVE(
      "preseq's curve of distinct reads",
      "the histogram that it was made from",
      "totalreads",
      "distinctreads"),
  YIELD_CURVE(
      "preseq's forecast of distinct reads",
      "the histogram that it was made from",
      "totalreads",
      "expecteddistinct"),
  INSERT_SIZES("a histogram of insert sizes", "a histogram of family sizes", "insertsize");

  private final String what;
  private final String instead;
  private final String headings;

  Lookalike(String what, String instead, String... headings) {
    this.what = what;
    this.instead = instead;
    this.headings = String.join(" ", headings);
  }

  /** Throws if this is the header of such a table. */
  static void refuse(Row header) throws FileException {
    for (Lookalike table : values()) {
      if (Stream.of(table.headings.split(" ")).allMatch(heading -> header.columnOf(heading) >= 0)) {
        throw header.refusal(
            "this is "
                + table.what
                + ", which does not tell the reads in each family. Give "
                + table.instead
                + ", or the reads.");
      }
    }
  }
}
