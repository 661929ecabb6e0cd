package org.umibranch.input.tables;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.umibranch.checks.FamilyNames;
import org.umibranch.family.Fate;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiCorrection;
import org.umibranch.files.FileException;
import org.umibranch.input.counts.AlignedStart;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.Provenance;
import org.umibranch.input.counts.RecordNotes;
import org.umibranch.input.counts.SampleName;
import org.umibranch.input.counts.StartKind;
import org.umibranch.input.counts.StartTables;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.counts.UmiOrigin;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Meter;
import org.umibranch.input.stream.SizeLimits;
import org.umibranch.input.umi.UmiText;

/** Reads the tables that list UMIs with their places. Neither kind tells the strand. */
final class UmiRows {
  private static final Pattern PLACE = Pattern.compile("(.+):(\\d{1,9})");

  private final Input input;
  private final TextTable rows;
  private final Optional<String> chosenSample;
  private final Meter meter;
  private final Contigs contigs = new Contigs();
  private final StartTables tables = new StartTables();
  private final FateCounts fates = new FateCounts();
  private final Umi umi = new Umi();
  private final FamilyNames familyNames = new FamilyNames();
  private boolean twoParts;

  UmiRows(Input input, TextTable rows, Optional<String> chosenSample, Meter meter) {
    this.input = input;
    this.rows = rows;
    this.chosenSample = chosenSample;
    this.meter = meter;
  }

  static boolean isUmiToolsHeader(Row row) {
    return List.of("contig", "position", "umi", "uniqueid").stream()
        .allMatch(heading -> row.columnOf(heading) >= 0);
  }

  static boolean isDebarcerRow(Row row) {
    return PLACE.matcher(row.cell(0)).matches()
        && (row.cell(1).matches("(?i)[ACGTN]+") || row.looksNumeric(2));
  }

  /** A row for each read. The group's id names its family, which the raw UMI splits if asked to. */
  UmiCounts readUmiTools(Row header, UmiCorrection correction) throws FileException {
    int contig = header.columnOf("contig");
    int position = header.columnOf("position");
    int rawUmi = header.columnOf("umi");
    int group = header.columnOf("uniqueid");
    boolean split = correction == UmiCorrection.NONE;
    Umi sequence = new Umi();
    for (Row row = rows.next(); row != null; row = rows.next()) {
      long id = row.number(group, "the unique_id", 0, Long.MAX_VALUE);
      byte[] name = (id + (split ? row.cell(rawUmi) : "")).getBytes(StandardCharsets.UTF_8);
      umi.setToHashOf(name, 0, name.length);
      // Positions count from 0, and clipped bases can make them negative.
      boolean overhangs = row.cell(position).startsWith("-");
      long start = overhangs ? 0 : row.number(position, "the position", 0, Integer.MAX_VALUE - 1);
      long key = add(row.requiredText(contig, "the contig"), (int) start + 1, 1);
      byte[] bases = row.cell(rawUmi).getBytes(StandardCharsets.UTF_8);
      sequence.clear();
      if (UmiText.append(bases, 0, bases.length, sequence)) {
        familyNames.add(AlignedStart.inAnyFile(key, contigs), umi, sequence);
        twoParts |= sequence.hasParts();
      }
    }
    String source = split ? "columns unique_id and umi" : "column unique_id";
    return counts("UMI-tools group table", StartKind.EITHER_END, new UmiOrigin(source, "", true));
  }

  /** Rows of contig:start, UMI and reads. */
  UmiCounts readDebarcer(Row first) throws FileException {
    for (Row row = first; row != null; row = rows.next()) {
      Matcher place = PLACE.matcher(row.text(0));
      if (!place.matches()) {
        throw row.refusal(
            Damage.quote(row.cell(0)) + " is not contig:start, as the rows above are.");
      }
      long reads = row.number(2, "the number of reads", 1, SizeLimits.FAMILY_SIZE);
      byte[] bases = row.cell(1).getBytes(StandardCharsets.UTF_8);
      umi.clear();
      if (!UmiText.append(bases, 0, bases.length, umi)) {
        fates.add(Fate.MISSING_UMI, reads);
      } else if (umi.length() > Umi.MAX_BASES) {
        throw row.refusal("the UMI is longer than the limit of " + Umi.MAX_BASES + " bases.");
      } else if (umi.hasUncalledBase()) {
        fates.add(Fate.N_IN_UMI, reads);
      } else {
        twoParts |= umi.hasParts();
        add(place.group(1), Integer.parseInt(place.group(2)), reads);
      }
    }
    return counts("debarcer table", StartKind.LEFT_END, new UmiOrigin("column 2", "", false));
  }

  /** Returns the start. */
  private long add(String contig, int position, long reads) {
    long start = AlignedStart.of(contigs.add(contig), false, position);
    tables.findOrAdd(start).add(umi, reads);
    meter.countRecord();
    return start;
  }

  private UmiCounts counts(String format, StartKind starts, UmiOrigin origin) throws FileException {
    SampleName sample = SampleName.of(input, List.of(), chosenSample);
    return new UmiCounts(
        Provenance.of(sample, format, starts, origin, OptionalInt.empty()),
        contigs,
        tables,
        fates.toFates(),
        new RecordNotes(Set.of(), "", new TreeSet<>(), familyNames)
            .with(RecordNotes.Flag.TWO_PART_UMIS, twoParts));
  }
}
