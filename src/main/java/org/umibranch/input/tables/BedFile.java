package org.umibranch.input.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.SizeLimits;
import org.umibranch.text.NaturalOrder;

/**
 * The amplicons of a BED file or another table of targets, by contig and position.
 *
 * @param name for messages
 */
public record BedFile(String name, List<Amplicon> amplicons) {
  static final Comparator<Amplicon> ORDER =
      Comparator.comparing(Amplicon::contig, NaturalOrder::compare)
          .thenComparingInt(Amplicon::first)
          .thenComparingInt(Amplicon::last);

  /**
   * One row.
   *
   * @param first counted from 1, as is {@code last}; both belong to the amplicon
   * @param name empty if the row has none
   */
  public record Amplicon(String contig, int first, int last, String name) {
    public String place() {
      return contig + ":" + first + "-" + last;
    }

    int length() {
      return last - first + 1;
    }

    Amplicon spanning(Amplicon other, String newName) {
      return new Amplicon(
          contig, Math.min(first, other.first), Math.max(last, other.last), newName);
    }
  }

  static BedFile of(String file, List<Row> rows) throws FileException {
    SortedSet<Amplicon> amplicons = new TreeSet<>(ORDER.thenComparing(Amplicon::name));
    PrimerRows primers = new PrimerRows();
    Optional<TargetLayout> header = Optional.empty();
    for (Row cells : rows) {
      Row row = withAnyBlanksAsSeparators(cells);
      if (row.cell(0).equalsIgnoreCase("[Header]")) {
        throw row.refusal(
            "this is an Illumina manifest, not a BED file. Write its amplicons as rows of contig,"
                + " start, end and name.");
      }
      Row fields = header.isPresent() ? cells : TargetLayout.withPlaceSplit(row);
      TargetLayout layout = header.orElseGet(() -> TargetLayout.of(fields));
      // Above the first amplicon, a row without numbers is a title or a header.
      if (!isRemark(row) && (!amplicons.isEmpty() || layout.hasNumbers(fields))) {
        Amplicon amplicon = layout.ampliconOf(fields);
        amplicons.add(amplicon);
        primers.note(amplicon, fields.cell(layout.strand()));
      } else if (amplicons.isEmpty() && header.isEmpty()) {
        header = TargetLayout.ofHeader(cells);
      }
      if (amplicons.size() > SizeLimits.TARGETS) {
        throw row.refusal("there are more amplicons than the limit of " + SizeLimits.TARGETS + ".");
      }
    }
    if (amplicons.isEmpty()) {
      throw new FileException(
          file,
          "lists no amplicon. A BED row holds a contig, a start and an end; a table of primers has"
              + " the columns name and sequence.");
    }
    return new BedFile(
        file,
        primers.joinPairs(amplicons).stream().sorted(ORDER.thenComparing(Amplicon::name)).toList());
  }

  /** BED lets any run of spaces and tabs separate fields, even differently within one line. */
  private static Row withAnyBlanksAsSeparators(Row row) {
    List<String> words = List.of(String.join(" ", row.cells()).strip().split("\\s+"));
    boolean splitAlready =
        words.size() < 3
            || words.subList(0, 3).equals(List.of(row.cell(0), row.cell(1), row.cell(2)));
    // A number with spaces between its thousands must stay one cell, and be refused.
    boolean hasNumbers =
        words.get(0).equals(row.cell(0)) && row.looksNumeric(1) && row.looksNumeric(2);
    return splitAlready || hasNumbers ? row : row.withCells(words);
  }

  private static boolean isRemark(Row row) {
    return row.cell(0)
        .toLowerCase(Locale.ROOT)
        .matches("#.*|@[a-z]{2}( .*)?|(track|browser)( .*)?");
  }
}
