package org.umibranch.input.counts;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.umibranch.family.Fate;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiTable;
import org.umibranch.input.stream.InputFormat;
import org.umibranch.parallel.ParallelJobs;
import org.umibranch.text.Digits;

/** Writes counts as tab-separated text, in the format that docs/reference/inputs.md describes. */
public final class CountFileWriter {
  static final String VERSION = "1";
  static final String COLUMNS = "start\tumi\treads";
  static final String END = "#end";

  private static final int ROWS_PER_JOB = 1 << 13;
  private static final int MOST_DIGITS = 19;

  private final UmiCounts counts;

  private CountFileWriter(UmiCounts counts) {
    this.counts = counts;
  }

  public static void write(UmiCounts counts, OutputStream out, ParallelJobs workers)
      throws IOException {
    CountFileWriter writer = new CountFileWriter(counts);
    CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32());
    checked.write(utf8(writer.header()));
    writer.writeRows(checked, workers);
    out.write(utf8(endLine(checked.getChecksum().getValue()) + "\n"));
  }

  static String endLine(long crc) {
    return END + "\t" + Long.toHexString(crc);
  }

  private String header() {
    Provenance provenance = counts.provenance();
    StringBuilder text = new StringBuilder(InputFormat.COUNTS_MARK + "\t" + VERSION + "\n");
    line(text, "sample", provenance.sample().text());
    line(text, "sample_stated", provenance.sample().stated());
    if (!provenance.sample().own().equals(provenance.sample().text())) {
      line(text, "own_sample", provenance.sample().own());
    }
    provenance.formats().forEach(format -> line(text, "format", format));
    line(text, "aligned", provenance.aligned());
    line(text, "umi_source", provenance.umis().source());
    line(text, "read_structure", provenance.umis().readStructure());
    line(text, "names_families", provenance.umis().namesFamilies());
    provenance.minMapq().ifPresent(mapq -> line(text, "min_mapq", mapq));
    RecordNotes notes = counts.notes();
    notes.flags().stream()
        .sorted()
        .forEach(flag -> line(text, "note", flag.name().toLowerCase(Locale.ROOT)));
    if (!notes.library().isEmpty()) {
      line(text, "library", notes.library());
    }
    notes.pooled().forEach(library -> line(text, "pooled", library));
    notes.familyNames().lines().forEach(sample -> line(text, "family_names", sample));
    for (Fate fate : Fate.values()) {
      if (counts.skipped().of(fate) > 0) {
        text.append("#fate\t" + fate.code() + "\t" + counts.skipped().of(fate) + "\n");
      }
    }
    counts.contigs().names().forEach(name -> line(text, "contig", name));
    notes
        .lowMapq()
        .forEach(
            counts.contigs(),
            (start, reads) ->
                line(text, "low_mapq", AlignedStart.text(start, counts.contigs()) + "\t" + reads));
    return text.append(COLUMNS).append('\n').toString();
  }

  private static void line(StringBuilder text, String key, Object value) {
    // A file's name, which may stand in for the sample's, can hold a line break.
    text.append('#').append(key).append('\t');
    text.append(value.toString().replace('\n', ' ').replace('\r', ' ')).append('\n');
  }

  private void writeRows(OutputStream out, ParallelJobs workers) throws IOException {
    long[] starts = counts.tables().starts();
    ParallelJobs.Line<ByteArrayOutputStream> jobs = workers.newLine();
    int next = 0;
    while (next < starts.length || jobs.size() > 0) {
      if (next == starts.length || jobs.isFull()) {
        jobs.take().writeTo(out);
      } else {
        int from = next;
        for (int rows = 0; rows < ROWS_PER_JOB && next < starts.length; next++) {
          rows += counts.tables().at(starts[next]).size();
        }
        long[] some = Arrays.copyOfRange(starts, from, next);
        jobs.add(() -> rowsOf(some));
      }
    }
  }

  private ByteArrayOutputStream rowsOf(long[] starts) {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    for (long start : starts) {
      byte[] first =
          utf8(
              counts.provenance().aligned()
                  ? AlignedStart.text(start, counts.contigs())
                  : SequenceStart.text(start));
      byte[] row = Arrays.copyOf(first, first.length + Umi.MAX_BASES + MOST_DIGITS + 3);
      row[first.length] = '\t';
      UmiTable table = counts.tables().at(start);
      table.forEachInOrder(
          (umi, reads) -> {
            int end = umi.writeTo(row, first.length + 1);
            row[end] = '\t';
            end = Digits.write(reads, row, end + 1);
            row[end] = '\n';
            rows.write(row, 0, end + 1);
          });
    }
    return rows;
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
