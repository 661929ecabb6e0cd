package org.umibranch.input.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.umibranch.constants.AmpliconLimit;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.SizeLimits;
import org.umibranch.input.tables.PrimerList.Entry;

/** Reads named sequences from a FASTA file or a table. */
final class PrimerFile {
  private static final String[] NAME = {
    "name", "amplicon", "ampliconname", "ampliconid", "target", "assay", "primername", "id"
  };
  private static final String[] FORWARD = {
    "sequence",
    "seq",
    "sequence53",
    "primersequence",
    "forward",
    "forwardprimer",
    "fwd",
    "fwdprimer",
    "forwardsequence",
    "leftprimer",
    "primer"
  };
  private static final String[] REVERSE = {
    "reverse", "reverseprimer", "rev", "revprimer", "reversesequence", "rightprimer"
  };

  private final List<Entry> entries = new ArrayList<>();
  private final Set<List<String>> seen = new HashSet<>();

  /**
   * Where a table has its fields.
   *
   * @param reverse negative if it has no such column
   * @param after the line of its header, or the one before its first row
   */
  record Columns(int name, int sequence, int reverse, long after) {
    /** Empty unless the row is such a table's header, or is a name and a sequence. */
    static Optional<Columns> of(Row row) {
      int sequence = row.columnOf(FORWARD);
      int name = row.columnOf(NAME) >= 0 ? row.columnOf(NAME) : row.columnOf("primer", "gene");
      if (name >= 0 && sequence >= 0 && name != sequence) {
        return Optional.of(new Columns(name, sequence, row.columnOf(REVERSE), row.line()));
      }
      return Primer.looksLikeOne(row.cell(1))
          ? Optional.of(new Columns(0, 1, -1, row.line() - 1))
          : Optional.empty();
    }
  }

  private record Sequence(Row header, String title, StringBuilder bases) {
    String firstWord() {
      return title.split("\\s", 2)[0];
    }
  }

  private PrimerFile() {}

  static PrimerList ofTable(Columns columns, List<Row> rows) throws FileException {
    PrimerFile file = new PrimerFile();
    for (Row row : rows) {
      if (row.line() > columns.after && !row.cell(0).startsWith("#")) {
        String name = row.requiredText(columns.name, "the name");
        if (file.add(name, row.requiredText(columns.sequence, "the sequence"), false, row)
            && !row.cell(columns.reverse).isEmpty()) {
          file.add(name, row.text(columns.reverse), true, row);
        }
      }
    }
    if (file.entries.isEmpty()) {
      throw rows.get(rows.size() - 1)
          .refusal("no amplicon follows the header. Add a row for each.");
    }
    return PrimerList.of(file.entries);
  }

  static PrimerList ofFasta(TextTable lines) throws FileException {
    List<Sequence> sequences = new ArrayList<>();
    for (Row line = lines.next(); line != null; line = lines.next()) {
      if (line.cell(0).startsWith(">")) {
        checkCount(sequences.size(), line);
        sequences.add(new Sequence(line, line.text(0).substring(1).strip(), new StringBuilder()));
      } else if (!TextTable.isFastaRemark(line.cell(0))) {
        Sequence last = sequences.get(sequences.size() - 1);
        if (last.bases.append(line.cell(0)).length() > AmpliconLimit.LONGEST_AMPLICON.asInt()) {
          throw last.header.refusal(
              Damage.quote(last.firstWord())
                  + " is too long for an amplicon. Give --targets the primers; a genome belongs to"
                  + " --reference.");
        }
      }
    }
    Map<String, Long> uses =
        sequences.stream()
            .collect(Collectors.groupingBy(Sequence::firstWord, Collectors.counting()));
    PrimerFile file = new PrimerFile();
    for (Sequence sequence : sequences) {
      if (sequence.title.isEmpty()) {
        throw sequence.header.refusal("the name is missing. Write it after the '>'.");
      }
      String name = uses.get(sequence.firstWord()) == 1 ? sequence.firstWord() : sequence.title;
      file.add(name.replace('\t', ' '), sequence.bases.toString(), false, sequence.header);
    }
    return PrimerList.of(file.entries);
  }

  /** Returns false for a repeat of an earlier row, which is passed over. */
  private boolean add(String name, String text, boolean reverse, Row row) throws FileException {
    checkCount(entries.size(), row);
    Primer primer = Primer.of(name, text, row);
    return seen.add(List.of(name, primer.letters()))
        && entries.add(new Entry(name, primer, reverse, row));
  }

  private static void checkCount(int before, Row row) throws FileException {
    if (before >= SizeLimits.PRIMERS) {
      throw row.refusal(
          "there are more sequences than the limit of "
              + SizeLimits.PRIMERS
              + ". Align the reads, and give a BED file.");
    }
  }
}
