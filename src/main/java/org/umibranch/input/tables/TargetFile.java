package org.umibranch.input.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.umibranch.files.Checksums;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.SizeLimits;

/**
 * The file of {@code --targets}: places for aligned reads, sequences for unaligned ones, or a table
 * of both. It is parsed as soon as it is read, so that a fault shows before the reads are.
 */
public final class TargetFile {
  private static final int ROWS_TO_SNIFF = 20;

  private final String name;
  private Optional<BedFile> places = Optional.empty();
  private Optional<PrimerList> primers = Optional.empty();

  /** A table of places serves aligned reads, whatever is wrong with its sequences. */
  private Optional<FileException> faultOfPrimers = Optional.empty();

  private TargetFile(String name) {
    this.name = name;
  }

  public static TargetFile read(Path path, Checksums checksums) throws FileException {
    try (Input input = Input.open(path, checksums)) {
      TargetFile file = new TargetFile(input.name());
      TextTable text = new TextTable(input);
      if (text.isFasta()) {
        file.primers = Optional.of(PrimerFile.ofFasta(text));
      } else {
        file.parse(rowsOf(text));
      }
      return file;
    }
  }

  private static List<Row> rowsOf(TextTable text) throws FileException {
    List<Row> rows = new ArrayList<>();
    for (Row row = text.next(); row != null; row = text.next()) {
      rows.add(row);
      // Rows may repeat, and an interval list starts with one for each contig.
      if (rows.size() > 4 * SizeLimits.TARGETS) {
        throw row.refusal("there are more amplicons than the limit of " + SizeLimits.TARGETS + ".");
      }
    }
    return rows;
  }

  private void parse(List<Row> rows) throws FileException {
    List<Row> head = rows.subList(0, Math.min(rows.size(), ROWS_TO_SNIFF));
    Optional<PrimerFile.Columns> columns =
        head.stream().flatMap(row -> PrimerFile.Columns.of(row).stream()).findFirst();
    if (columns.isEmpty() || head.stream().anyMatch(TargetFile::holdsAPlace)) {
      places = Optional.of(BedFile.of(name, rows));
    }
    try {
      if (columns.isPresent()) {
        primers = Optional.of(PrimerFile.ofTable(columns.get(), rows));
      }
    } catch (FileException e) {
      if (places.isEmpty()) {
        throw e;
      }
      faultOfPrimers = Optional.of(e);
    }
  }

  private static boolean holdsAPlace(Row row) {
    return TargetLayout.ofHeader(row).isPresent()
        || (TargetLayout.withPlaceSplit(row).cell(1).matches("\\d+")
            && TargetLayout.withPlaceSplit(row).cell(2).matches("\\d+"));
  }

  public boolean hasOnlyPrimers() {
    return places.isEmpty();
  }

  /** Takes the name of the aligned reads, for a refusal. */
  public BedFile placesFor(String reads) throws FileException {
    return places.orElseThrow(
        () ->
            new FileException(
                name,
                "lists sequences, but the reads of "
                    + reads
                    + " are aligned. Give --targets a BED file, or leave it out."));
  }

  /** Takes the name of the unaligned reads, for a refusal. */
  public PrimerList primersFor(String reads) throws FileException {
    if (faultOfPrimers.isPresent()) {
      throw faultOfPrimers.get();
    }
    return primers.orElseThrow(
        () ->
            new FileException(
                name,
                "lists places, but the reads of "
                    + reads
                    + " are not aligned. Give --targets the primers, as FASTA or as a table with"
                    + " the columns name and sequence."));
  }
}
