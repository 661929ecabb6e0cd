package org.umibranch.input.counts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;
import org.apache.commons.lang3.Validate;
import org.umibranch.checks.FamilyNames;
import org.umibranch.family.Fate;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiTable;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.ByteWindow;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.InputFormat;
import org.umibranch.input.stream.Lines;
import org.umibranch.input.stream.Meter;
import org.umibranch.input.stream.SizeLimits;

/** Reads what {@link CountFileWriter} wrote, and checks its checksum. */
public final class CountFileReader {
  private final Lines lines;
  private final CRC32 crc = new CRC32();
  private final Map<String, String> values = new HashMap<>();
  private final SortedSet<String> formats = new TreeSet<>();
  private final Set<RecordNotes.Flag> flags = new HashSet<>();
  private final SortedSet<String> pooled = new TreeSet<>();
  private final FamilyNames familyNames = new FamilyNames();
  private final LowMapqStarts lowMapq = new LowMapqStarts();
  private final FateCounts fates = new FateCounts();
  private final Contigs contigs = new Contigs();
  private final StartTables tables = new StartTables();

  private CountFileReader(Input input) {
    lines = new Lines(input.content());
  }

  /** Reads one file, under the chosen sample name if there is one. */
  public static UmiCounts read(Input input, Optional<String> sample, Meter meter)
      throws FileException {
    CountFileReader reader = new CountFileReader(input);
    try {
      Provenance provenance = reader.readHeader(sample);
      reader.readRows(provenance.aligned(), meter);
      return new UmiCounts(
          provenance, reader.contigs, reader.tables, reader.fates.toFates(), reader.notes());
    } catch (IOException e) {
      throw input.failure("line " + reader.lines.number(), e);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw input.failure(
          "line " + reader.lines.number(), Damage.corrupt("this is no line of a count file"));
    }
  }

  private Provenance readHeader(Optional<String> sample) throws IOException {
    nextLine();
    if (!text().equals(InputFormat.COUNTS_MARK + "\t" + CountFileWriter.VERSION)) {
      throw new IOException(
          "starts "
              + Damage.quote(text())
              + ", but this release reads count files of version 1. Use a newer umibranch.");
    }
    for (nextLine(); !text().equals(CountFileWriter.COLUMNS); nextLine()) {
      String[] field = text().split("\t", 2);
      switch (field[0]) {
        case "#format" -> formats.add(field[1]);
        case "#contig" -> contigs.add(field[1]);
        case "#fate" -> readFate(field[1].split("\t", 2));
        case "#note" -> flags.add(RecordNotes.Flag.valueOf(field[1].toUpperCase(Locale.ROOT)));
        case "#low_mapq" -> readLowMapq(field[1].split("\t", 2));
        case "#pooled" -> pooled.add(field[1]);
        case "#family_names" -> familyNames.addLine(field[1]);
        default -> values.put(field[0], field[1]);
      }
    }
    return new Provenance(
        new SampleName(
            sample.orElse(value("#sample")),
            sample.isPresent() || isTrue("#sample_stated"),
            values.getOrDefault("#own_sample", value("#sample"))),
        formats,
        StartKind.ofCountFile(formats, isTrue("#aligned")),
        new UmiOrigin(value("#umi_source"), value("#read_structure"), isTrue("#names_families")),
        values.containsKey("#min_mapq")
            ? OptionalInt.of(Integer.parseInt(value("#min_mapq")))
            : OptionalInt.empty());
  }

  private RecordNotes notes() {
    return new RecordNotes(
        flags, values.getOrDefault("#library", ""), pooled, familyNames, lowMapq);
  }

  private void readLowMapq(String[] field) {
    lowMapq.add(AlignedStart.parse(field[0], contigs), contigs, Long.parseUnsignedLong(field[1]));
  }

  private void readFate(String[] field) {
    fates.add(Fate.valueOf(field[0].toUpperCase(Locale.ROOT)), Long.parseUnsignedLong(field[1]));
  }

  private void readRows(boolean aligned, Meter meter) throws IOException {
    Umi umi = new Umi();
    byte[] start = null;
    UmiTable table = null;
    long crcOfRows = crc.getValue();
    while (!(nextLine() == '#' && text().startsWith(CountFileWriter.END + "\t"))) {
      byte[] bytes = lines.bytes();
      int tab = ByteWindow.indexOf(bytes, lines.start(), lines.end(), '\t');
      if (start == null || !Arrays.equals(start, 0, start.length, bytes, lines.start(), tab)) {
        start = Arrays.copyOfRange(bytes, lines.start(), tab);
        String text = new String(start, StandardCharsets.UTF_8);
        table =
            tables.findOrAdd(
                aligned ? AlignedStart.parse(text, contigs) : SequenceStart.parse(text));
      }
      umi.clear();
      int umiEnd = umi.append(bytes, tab + 1, lines.end());
      Validate.isTrue(bytes[umiEnd] == '\t' && umi.length() > 0 && umi.length() <= Umi.MAX_BASES);
      table.add(umi, reads(bytes, umiEnd + 1));
      meter.countRecord();
      crcOfRows = crc.getValue();
    }
    if (!text().equals(CountFileWriter.endLine(crcOfRows))) {
      throw Damage.corrupt("its checksum does not match its lines");
    }
    if (lines.next()) {
      throw new IOException("there is more after the last line. Give each count file by itself.");
    }
  }

  private long reads(byte[] bytes, int from) {
    long reads = 0;
    for (int at = from; at < lines.end(); at++) {
      Validate.isTrue(bytes[at] >= '0' && bytes[at] <= '9' && reads <= SizeLimits.READS);
      reads = 10 * reads + bytes[at] - '0';
    }
    Validate.isTrue(reads > 0);
    return reads;
  }

  /** Returns the line's first byte. */
  private byte nextLine() throws IOException {
    if (!lines.next()) {
      throw Damage.cutShort("its last line is missing");
    }
    crc.update(lines.bytes(), lines.start(), lines.end() - lines.start());
    crc.update('\n');
    return lines.bytes()[lines.start()];
  }

  private String text() {
    return lines.text(StandardCharsets.UTF_8);
  }

  private String value(String key) {
    Validate.isTrue(values.containsKey(key));
    return values.get(key);
  }

  private boolean isTrue(String key) {
    return Boolean.parseBoolean(value(key));
  }
}
