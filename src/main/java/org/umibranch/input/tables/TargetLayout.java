package org.umibranch.input.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.files.FileException;
import org.umibranch.input.tables.BedFile.Amplicon;

/**
 * Where the rows of a table of targets have their fields, and what their coordinates count from.
 */
record TargetLayout(int contig, List<Span> spans, int name, int strand, int firstBase) {
  private static final TargetLayout BED = new TargetLayout(0, List.of(new Span(1, 2)), 3, 5, 0);
  private static final TargetLayout BEDPE =
      new TargetLayout(0, List.of(new Span(1, 2), new Span(4, 5)), 6, -1, 0);
  private static final TargetLayout INTERVAL_LIST =
      new TargetLayout(0, List.of(new Span(1, 2)), 4, 3, 1);
  private static final TargetLayout GFF = new TargetLayout(0, List.of(new Span(3, 4)), 8, 6, 1);
  private static final TargetLayout BOTH_PRIMERS =
      new TargetLayout(0, List.of(new Span(1, 2), new Span(3, 4)), 5, -1, 1);

  private static final Pattern PLACE = Pattern.compile("(\\S+):(\\d{1,10})-(\\d{1,10})");
  private static final Pattern GFF_NAME =
      Pattern.compile("(?:^|;) *(?:Name|ID|gene_name|gene_id)[= ]\"?([^;\"]+)");
  private static final String[] LEFT = {"left", "forward", "fwd", "fw", "f"};
  private static final String[] RIGHT = {"right", "reverse", "rev", "rv", "r"};

  /** The columns of a start and an end. A row with two has an amplicon's primers. */
  record Span(int start, int end) {}

  /** Empty unless the row names a contig and its coordinates. */
  static Optional<TargetLayout> ofHeader(Row row) {
    int contig = row.columnOf("chrom", "chr", "chromosome", "contig", "seqname", "seqnames");
    int name =
        row.columnOf(
            "name",
            "id",
            "amplicon",
            "ampliconid",
            "ampliconname",
            "target",
            "primername",
            "geneid");
    Optional<Span> left = primer(row, LEFT);
    Optional<Span> right = primer(row, RIGHT);
    if (contig >= 0 && left.isPresent() && right.isPresent()) {
      return Optional.of(new TargetLayout(contig, List.of(left.get(), right.get()), name, -1, 1));
    }
    Span span =
        new Span(
            row.columnOf("start", "chromstart", "ampliconstart"),
            row.columnOf("end", "stop", "chromend", "ampliconend", "ampliconstop"));
    boolean likeBed = contig == 0 && span.equals(BED.spans.get(0)) && name <= BED.name;
    if (contig < 0 || span.start < 0 || span.end < 0 || likeBed) {
      return Optional.empty();
    }
    // featureCounts' SAF and R's genomic ranges count from 1.
    int firstBase = row.columnOf("geneid") == 0 || row.columnOf("seqnames") >= 0 ? 1 : 0;
    return Optional.of(
        new TargetLayout(contig, List.of(span), name, row.columnOf("strand"), firstBase));
  }

  /** The layout that a row under no header shows by itself. */
  static TargetLayout of(Row row) {
    boolean numbersFollow = row.looksNumeric(3) && row.looksNumeric(4);
    if (row.cell(3).equals(row.cell(0)) && row.looksNumeric(4) && row.looksNumeric(5)) {
      return BEDPE;
    } else if (row.cell(3).matches("[-+]") && row.cells().size() == 5) {
      return INTERVAL_LIST;
    } else if (numbersFollow && !row.looksNumeric(1) && row.cell(6).matches("[-+.?]")) {
      return GFF;
    }
    return numbersFollow && areTwoPrimers(row) ? BOTH_PRIMERS : BED;
  }

  /** Writes a row that starts as {@code chr1:101-200}, counted from 1, as one of a BED file. */
  static Row withPlaceSplit(Row row) {
    Matcher place = PLACE.matcher(row.cell(0));
    if (!place.matches() || (row.looksNumeric(1) && row.looksNumeric(2))) {
      return row;
    }
    return row.withCells(
        List.of(
            place.group(1),
            Long.toString(Long.parseLong(place.group(2)) - 1),
            place.group(3),
            row.cell(1)));
  }

  boolean hasNumbers(Row row) {
    return row.cells().size() > 2
        && (row.looksNumeric(spans.get(0).start) || row.looksNumeric(spans.get(0).end));
  }

  Amplicon ampliconOf(Row row) throws FileException {
    // fgbio writes -1, or nothing, for the primer that a one-sided amplicon lacks.
    List<Span> given =
        spans.stream()
            .filter(
                span ->
                    spans.size() == 1
                        || !(row.cell(span.start) + row.cell(span.end)).matches("|-1-1|NANA"))
            .toList();
    int first = Integer.MAX_VALUE;
    int last = 0;
    for (Span span : given.isEmpty() ? spans : given) {
      int start = (int) row.number(span.start, "the start", 0, Integer.MAX_VALUE - 1);
      int end = (int) row.number(span.end, "the end", start, Integer.MAX_VALUE);
      first = Math.min(first, start + 1 - firstBase);
      last = Math.max(last, Math.max(start + 1 - firstBase, end));
    }
    return new Amplicon(row.requiredText(contig, "the contig"), first, last, nameOf(row));
  }

  private String nameOf(Row row) throws FileException {
    if (equals(GFF)) {
      Matcher attribute = GFF_NAME.matcher(row.text(name));
      return attribute.find() ? attribute.group(1) : "";
    }
    return row.text(name).equals(".") ? "" : row.text(name);
  }

  private static Optional<Span> primer(Row header, String[] sides) {
    return Stream.of(sides)
        .flatMap(side -> Stream.of(side, side + "primer"))
        .map(
            side ->
                new Span(
                    header.columnOf(side + "start"), header.columnOf(side + "end", side + "stop")))
        .filter(span -> span.start >= 0 && span.end >= 0)
        .findFirst();
  }

  /** Four rising coordinates, unlike a BED row whose name and score are numbers. */
  private static boolean areTwoPrimers(Row row) {
    if (!IntStream.rangeClosed(1, 4).allMatch(column -> row.cell(column).matches("\\d{1,10}"))) {
      return false;
    }
    long[] at =
        IntStream.rangeClosed(1, 4).mapToLong(column -> Long.parseLong(row.cell(column))).toArray();
    return at[1] < at[2]
        && PrimerRows.mayBePrimer(at[1] - at[0])
        && PrimerRows.mayBePrimer(at[3] - at[2]);
  }
}
