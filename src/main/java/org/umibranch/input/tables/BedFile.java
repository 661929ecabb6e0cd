package org.umibranch.input.tables;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Limits;
import org.umibranch.text.NaturalOrder;

/**
 * The amplicons of a BED file, by contig and position.
 *
 * @param name for messages
 */
public record BedFile(String name, List<Amplicon> amplicons) {
  private static final int STRAND = 5;
  private static final Comparator<Amplicon> ORDER =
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

  public static BedFile read(Path file) throws FileException {
    try (Input input = Input.open(file)) {
      TextTable rows = new TextTable(input);
      SortedSet<Amplicon> amplicons = new TreeSet<>(ORDER.thenComparing(Amplicon::name));
      PrimerRows primers = new PrimerRows();
      for (Row cells = rows.next(); cells != null; cells = rows.next()) {
        Row row = withAnyBlanksAsSeparators(cells);
        if (row.cell(0).equalsIgnoreCase("[Header]")) {
          throw row.refusal(
              "this is an Illumina manifest, not a BED file. Write its amplicons as rows of contig,"
                  + " start, end and name.");
        }
        if (isData(row, amplicons)) {
          Amplicon amplicon =
              isPrimerPair(row) ? betweenPrimers(row) : ampliconOf(row, 0, row.text(3));
          amplicons.add(amplicon);
          primers.note(amplicon, row.cell(STRAND));
        }
        if (amplicons.size() > Limits.TARGETS) {
          throw row.refusal("there are more amplicons than the limit of " + Limits.TARGETS + ".");
        }
      }
      if (amplicons.isEmpty()) {
        throw input.refusal("lists no amplicon. A BED row holds a contig, a start and an end.");
      }
      return new BedFile(
          input.name(),
          primers.joinPairs(amplicons).stream()
              .sorted(ORDER.thenComparing(Amplicon::name))
              .toList());
    }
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

  /** Above the first amplicon, a row without numbers is a title or a header. */
  private static boolean isData(Row row, Collection<Amplicon> above) {
    String first = row.cell(0).toLowerCase(Locale.ROOT);
    if (first.startsWith("#") || first.matches("(track|browser)( .*)?")) {
      return false;
    }
    return !above.isEmpty()
        || (row.cells().size() > 2 && (row.looksNumeric(1) || row.looksNumeric(2)));
  }

  /** A BEDPE row: the contig, start and end of each primer, then the name. */
  private static boolean isPrimerPair(Row row) {
    return row.cell(3).equals(row.cell(0)) && row.looksNumeric(4) && row.looksNumeric(5);
  }

  private static Amplicon betweenPrimers(Row row) throws FileException {
    Amplicon left = ampliconOf(row, 0, row.text(6));
    return left.spanning(ampliconOf(row, 3, ""), left.name);
  }

  private static Amplicon ampliconOf(Row row, int column, String name) throws FileException {
    int start = (int) row.number(column + 1, "the start", 0, Integer.MAX_VALUE - 1);
    int end = (int) row.number(column + 2, "the end", start, Integer.MAX_VALUE);
    return new Amplicon(
        row.requiredText(column, "the contig"),
        start + 1,
        Math.max(start + 1, end),
        name.equals(".") ? "" : name);
  }
}
