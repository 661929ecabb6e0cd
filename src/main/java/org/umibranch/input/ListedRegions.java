package org.umibranch.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.constants.ReadingLimit;
import org.umibranch.family.Fate;
import org.umibranch.files.Checksums;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.sam.ConsensusReads;
import org.umibranch.input.sam.ConsensusReads.RegionFamilies;
import org.umibranch.input.tables.RegionList;

/** Matches the regions of a consensus BAM with the rows of UMIErrorCorrect's list. */
final class ListedRegions {

  /** A deep region is cut into several with consecutive numbers, which share one row. */
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,18})[_\\d]*(?:-(\\d{1,18})[_\\d]*)?");

  private final Path file;
  private final ConsensusReads reads;
  private final SortedMap<String, Row> rows = new TreeMap<>();
  private final NavigableMap<Long, Row> byNumber = new TreeMap<>();
  private final NavigableMap<Long, Row> byPlace = new TreeMap<>();

  /** One row of the list, and the regions of the BAM that it stands for. */
  record Row(String id, RegionList.Entry entry, long start, List<RegionFamilies> regions) {
    boolean isNumbered() {
      return RANGE.matcher(id).matches();
    }

    long consensusReads() {
      return regions.stream().mapToLong(region -> region.sizes().atLeast(2).families()).sum();
    }
  }

  private ListedRegions(Path file, ConsensusReads reads) {
    this.file = file;
    this.reads = reads;
  }

  static Collection<Row> match(Path file, Checksums checksums, ConsensusReads reads)
      throws FileException {
    ListedRegions list = new ListedRegions(file, reads);
    RegionList.read(file, checksums).forEach(list::add);
    for (Map.Entry<String, RegionFamilies> region : reads.regions().entrySet()) {
      list.rowOf(region.getKey(), region.getValue()).regions.add(region.getValue());
    }
    list.checkTotals();
    return list.rows.values();
  }

  private void add(String id, RegionList.Entry entry) {
    long start = AlignedStart.of(reads.contigs().add(entry.contig()), false, entry.start());
    Row row = new Row(id, entry, start, new ArrayList<>());
    rows.put(id, row);
    Matcher range = RANGE.matcher(id);
    if (range.matches()) {
      byNumber.putIfAbsent(Long.parseLong(range.group(1)), row);
    } else {
      byPlace.put(start, row);
    }
  }

  private Row rowOf(String number, RegionFamilies region) throws FileException {
    // Version 2 has a row for each left end of the records, and no region numbers.
    Row row = rows.getOrDefault(number, byPlace.get(AlignedStart.place(region.start(false))));
    Matcher own = RANGE.matcher(number);
    if (row == null && own.matches()) {
      row = rowWithRangeOver(Long.parseLong(own.group(1)));
    }
    if (row == null) {
      throw notItsList("lacks region " + number + " of the BAM");
    }
    return row;
  }

  /** Null if there is none. */
  private Row rowWithRangeOver(long number) {
    Map.Entry<Long, Row> below = byNumber.floorEntry(number);
    Matcher range = RANGE.matcher(below == null ? "" : below.getValue().id);
    return range.matches() && number <= Long.parseLong(range.group(range.group(2) == null ? 1 : 2))
        ? below.getValue()
        : null;
  }

  private void checkTotals() throws FileException {
    for (Row row : byNumber.values()) {
      check("region " + row.id, row.entry.consensusReads(), row.consensusReads(), 0);
    }
    // Rows by place count each piece of a split family, and divide a region between them.
    check(
        "the library",
        byPlace.values().stream().mapToLong(row -> row.entry.consensusReads()).sum(),
        byPlace.values().stream().mapToLong(Row::consensusReads).sum(),
        reads.skipped().of(Fate.REPEATED_FAMILY));
  }

  private void check(String what, long listed, long found, long pieces) throws FileException {
    if (Math.abs(found - listed)
        > 1 + pieces + ReadingLimit.SINGLETONS_DISAGREEMENT.value() * listed) {
      throw notItsList(
          "gives " + what + " " + listed + " consensus reads, but the BAM has " + found);
    }
  }

  private FileException notItsList(String problem) {
    return new FileException(
        file.toString(), problem + ". Give --singletons the .hist file that was made with it.");
  }
}
