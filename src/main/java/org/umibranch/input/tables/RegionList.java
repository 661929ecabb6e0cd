package org.umibranch.input.tables;

import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.files.Checksums;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;

/**
 * Reads UMIErrorCorrect's list of regions, which may be the only record of its one-read families:
 * the {@code .hist} file of version 1, or the {@code _consensus_stats.tsv} of version 2.
 */
public final class RegionList {
  private static final Pattern PLACE = Pattern.compile("(.+):(\\d{1,9})-\\d+");
  private static final Pattern CONSENSUS = Pattern.compile("(?i)consensus_reads: ?(\\d{1,12})");
  private static final Pattern SINGLETONS = Pattern.compile("(?i)singletons: ?(\\d{1,12})");

  /**
   * One row.
   *
   * @param start counted from 1
   * @param assay empty if the region lies at none
   */
  public record Entry(
      String contig, int start, String assay, long consensusReads, long singletons) {}

  private RegionList() {}

  static boolean isRegionRow(Row row) {
    return PLACE.matcher(row.cell(1)).matches()
        && CONSENSUS.matcher(row.cell(3)).matches()
        && SINGLETONS.matcher(row.cell(4)).matches();
  }

  /** By id: a number, a range of them such as 0-3, or a place. */
  public static SortedMap<String, Entry> read(Path file, Checksums checksums) throws FileException {
    SortedMap<String, Entry> regions = new TreeMap<>();
    try (Input input = Input.open(file, checksums)) {
      TextTable rows = new TextTable(input);
      for (Row row = rows.next(); row != null; row = rows.next()) {
        Matcher place = PLACE.matcher(row.text(1));
        Matcher consensus = CONSENSUS.matcher(row.cell(3));
        Matcher singletons = SINGLETONS.matcher(row.cell(4));
        if (place.matches() && consensus.matches() && singletons.matches()) {
          Entry entry =
              new Entry(
                  place.group(1),
                  Integer.parseInt(place.group(2)) + 1,
                  row.text(2),
                  Long.parseLong(consensus.group(1)),
                  Long.parseLong(singletons.group(1)));
          if (regions.put(row.cell(0), entry) != null) {
            throw row.refusal(
                "region " + row.cell(0) + " is listed twice. Give one library's file.");
          }
        } else if (!regions.isEmpty() || row.looksNumeric(0)) {
          throw notAList(row);
        }
      }
      if (regions.isEmpty()) {
        throw input.refusal("lists no region. Give --singletons UMIErrorCorrect's .hist file.");
      }
    }
    return regions;
  }

  private static FileException notAList(Row row) {
    return row.refusal(
        "is not a region's number, place, assay, 'consensus_reads: N' and 'singletons: N'. Give"
            + " --singletons UMIErrorCorrect's .hist file.");
  }
}
