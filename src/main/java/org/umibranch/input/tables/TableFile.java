package org.umibranch.input.tables;

import java.util.List;
import java.util.Optional;
import org.umibranch.family.Library;
import org.umibranch.family.UmiCorrection;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Meter;

/** A table given as input, recognised by its header or, if it has none, by its first data row. */
public final class TableFile {
  private static final int MOST_ROWS_BEFORE_THE_TABLE = 200;

  private enum Kind {
    HISTOGRAM,
    BARE_HISTOGRAM,
    UMI_TOOLS_HISTOGRAM,
    UMI_TOOLS,
    DEBARCER
  }

  private final Input input;
  private final TextTable rows;
  private final Row first;
  private final Kind kind;

  private TableFile(Input input, TextTable rows, Row first, Kind kind) {
    this.input = input;
    this.rows = rows;
    this.first = first;
    this.kind = kind;
  }

  /** Reads past titles and comments to the table's first row. */
  public static TableFile open(Input input) throws FileException {
    TextTable rows = new TextTable(input);
    Row top = rows.next();
    Row above = null;
    Row row = top;
    for (int read = 0; row != null && read < MOST_ROWS_BEFORE_THE_TABLE; read++) {
      Kind kind = kindOf(row, above);
      if (kind != null) {
        return new TableFile(input, rows, row, kind);
      }
      Lookalike.refuse(row);
      above = row.isComment() ? above : row;
      row = rows.next();
    }
    throw input.refusal(
        "is not BAM, SAM, CRAM, FASTQ, a count file or a known table"
            + (top == null ? "" : "; it starts " + Damage.quote(String.join(" ", top.cells())))
            + ". A histogram needs the columns family_size and count: a number of reads, and the"
            + " families that have so many.");
  }

  /** Whether the table holds finished families, for {@link #readHistogram}, rather than UMIs. */
  public boolean isHistogram() {
    return kind != Kind.UMI_TOOLS && kind != Kind.DEBARCER;
  }

  /** Reads the chosen sample, with its targets apart or pooled into one. */
  public Library readHistogram(Optional<String> sample, UmiCorrection correction, boolean pooled)
      throws FileException {
    if (kind == Kind.BARE_HISTOGRAM) {
      return HistogramTable.bare().read(input, first, rows, sample, pooled);
    }
    HistogramTable table =
        kind == Kind.HISTOGRAM
            ? HistogramTable.withHeader(first)
            : HistogramTable.ofUmiTools(first, correction);
    return table.read(input, rows.next(), rows, sample, pooled);
  }

  /** Those that a histogram names, which takes reading it. */
  public List<String> samples() throws FileException {
    return switch (kind) {
      case HISTOGRAM -> HistogramTable.withHeader(first).samples(rows);
      case UMI_TOOLS_HISTOGRAM ->
          HistogramTable.ofUmiTools(first, UmiCorrection.NONE).samples(rows);
      default -> List.of();
    };
  }

  /** Unless corrected, the groups of a UMI-tools table are split by raw UMI. */
  public UmiCounts readUmis(Optional<String> sample, UmiCorrection correction, Meter meter)
      throws FileException {
    UmiRows table = new UmiRows(input, rows, sample, meter);
    return kind == Kind.UMI_TOOLS
        ? table.readUmiTools(first, correction)
        : table.readDebarcer(first);
  }

  private static Kind kindOf(Row row, Row above) throws FileException {
    if (HistogramTable.isHeader(row)) {
      return Kind.HISTOGRAM;
    } else if (HistogramTable.isUmiToolsHeader(row)) {
      return Kind.UMI_TOOLS_HISTOGRAM;
    } else if (UmiRows.isUmiToolsHeader(row)) {
      return Kind.UMI_TOOLS;
    } else if (UmiRows.isDebarcerRow(row)) {
      return Kind.DEBARCER;
    } else if (RegionList.isRegionRow(row)) {
      throw row.refusal(
          "this is UMIErrorCorrect's list of regions. Give it as --singletons, with the consensus"
              + " BAM as the input.");
    } else if (row.cells().size() != 2 || !row.looksNumeric(0) || !row.looksNumeric(1)) {
      return null;
    }
    // Under unknown headings the columns could be anything, or the other way round.
    if (above != null && (above.cells().size() == 2 || above.looksNumeric(0))) {
      throw above.refusal(
          Damage.quote(String.join(", ", above.cells()))
              + " is no known header. Name the columns family_size and count, if they are a number"
              + " of reads and the families that have so many.");
    }
    return Kind.BARE_HISTOGRAM;
  }
}
