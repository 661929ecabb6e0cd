package org.umibranch.input.counts;

import java.util.stream.Stream;
import org.umibranch.checks.SizeAgreement;
import org.umibranch.family.Fate;
import org.umibranch.family.Fates;
import org.umibranch.files.FileException;
import org.umibranch.text.NaturalOrder;

/**
 * Uncorrected reads per start and UMI. Adding lanes in any order gives the counts of all their
 * reads.
 *
 * @param skipped the records that are in no table
 */
public record UmiCounts(
    Provenance provenance, Contigs contigs, StartTables tables, Fates skipped, RecordNotes notes) {
  /** The fates of unaligned reads that got as far as the search for their UMI. */
  private static final Fate[] LOST_AT_THE_UMI = {Fate.MISSING_UMI, Fate.TOO_SHORT, Fate.N_IN_UMI};

  public long records() {
    return tables.reads() + skipped.total();
  }

  /** Adds the counts of a later file. Neither part may be used afterwards. */
  public UmiCounts plus(UmiCounts later, String file) throws FileException {
    Provenance both = provenance.with(later.provenance, file);
    UmiCounts first = both.aligned() ? asAligned() : this;
    UmiCounts second = both.aligned() ? later.asAligned() : later;
    if (notes.familyNames().contradicts(later.notes.familyNames())) {
      throw new FileException(
          file, "it was grouped apart from the inputs before it, so " + both.umis().clashOfNames());
    }
    boolean namesClash =
        both.umis().namesFamilies()
            && (notes.familyNames().isEmpty() || later.notes.familyNames().isEmpty())
            && first.sizesDisagreeWith(second);
    second.moveInto(contigs, first.tables);
    FateCounts fates = new FateCounts();
    fates.addAll(first.skipped);
    fates.addAll(second.skipped);
    return new UmiCounts(
        both,
        contigs,
        first.tables,
        fates.toFates(),
        notes.plus(later.notes).with(RecordNotes.Flag.FAMILY_NAMES_CLASH, namesClash));
  }

  public UmiCounts withNotes(RecordNotes changed) {
    return new UmiCounts(provenance, contigs, tables, skipped, changed);
  }

  /** For reads that the user has named as one sample, whatever they state. */
  public UmiCounts asOneLibrary() {
    return new UmiCounts(
        provenance.withoutOwnName(), contigs, tables, skipped, notes.withoutLibraries());
  }

  /** Renumbers the contigs by name, so that nothing depends on the order of files or records. */
  public UmiCounts sorted() {
    Contigs byName = new Contigs();
    contigs.names().stream().sorted(NaturalOrder::compare).forEach(byName::add);
    StartTables moved = new StartTables();
    moveInto(byName, moved);
    return new UmiCounts(provenance, byName, moved, skipped, notes);
  }

  private boolean sizesDisagreeWith(UmiCounts other) {
    SizeAgreement agreement = new SizeAgreement();
    for (long theirs : other.tables.starts()) {
      long mine = theirs;
      if (provenance.aligned()) {
        mine =
            AlignedStart.onContig(
                theirs, contigs.add(other.contigs.name(AlignedStart.contig(theirs))));
      }
      if (tables.has(mine)) {
        agreement.add(tables.at(mine), other.tables.at(theirs));
      }
    }
    return agreement.fails();
  }

  private void moveInto(Contigs newContigs, StartTables newTables) {
    int[] numbers = contigs.names().stream().mapToInt(newContigs::add).toArray();
    newTables.absorb(
        tables,
        start ->
            provenance.aligned()
                ? AlignedStart.onContig(start, numbers[AlignedStart.contig(start)])
                : start);
  }

  /**
   * Beside aligned reads, a file with none holds just unmapped reads, as a sorted BAM's end does.
   */
  private UmiCounts asAligned() {
    if (provenance.aligned()) {
      return this;
    }
    FateCounts fates = new FateCounts();
    fates.addAll(skipped);
    fates.add(
        Fate.UNMAPPED, tables.reads() + Stream.of(LOST_AT_THE_UMI).mapToLong(skipped::of).sum());
    Stream.of(LOST_AT_THE_UMI).forEach(fate -> fates.add(fate, -skipped.of(fate)));
    return new UmiCounts(provenance, contigs, new StartTables(), fates.toFates(), notes);
  }
}
