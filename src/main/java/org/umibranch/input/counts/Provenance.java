package org.umibranch.input.counts;

import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import org.umibranch.files.FileException;

/**
 * What is known of counts besides the numbers.
 *
 * @param formats those of the files that the reads came from
 * @param minMapq empty if there were no mapping qualities to filter by
 */
public record Provenance(
    SampleName sample,
    SortedSet<String> formats,
    StartKind starts,
    UmiOrigin umis,
    OptionalInt minMapq) {

  public static Provenance of(
      SampleName sample, String format, StartKind starts, UmiOrigin umis, OptionalInt minMapq) {
    SortedSet<String> formats = new TreeSet<>();
    formats.add(format);
    return new Provenance(sample, formats, starts, umis, minMapq);
  }

  /** Whether the starts are {@link AlignedStart}s, not {@link SequenceStart}s. */
  public boolean aligned() {
    return starts != StartKind.SEQUENCE;
  }

  Provenance withoutOwnName() {
    return new Provenance(
        new SampleName(sample.text(), sample.stated(), sample.text()),
        formats,
        starts,
        umis,
        minMapq);
  }

  /** Describes these counts together with those of a later file, or refuses that file. */
  Provenance with(Provenance later, String file) throws FileException {
    refuseClashes(later, file);
    SortedSet<String> allFormats = new TreeSet<>(formats);
    allFormats.addAll(later.formats);
    boolean takeLater = aligned() == later.aligned() ? later.umis.isKnown() : later.aligned();
    return new Provenance(
        sample.or(later.sample),
        allFormats,
        starts.with(later.starts),
        takeLater ? later.umis : umis,
        minMapq.isPresent() ? minMapq : later.minMapq);
  }

  private void refuseClashes(Provenance later, String file) throws FileException {
    if (sample.stated() && later.sample.stated() && !sample.text().equals(later.sample.text())) {
      throw clash(
          file,
          "its sample is '" + later.sample.text() + "'",
          "'" + sample.text() + "'",
          "Run each sample alone, or name the pool with --sample.");
    }
    if (aligned() != later.aligned() && (aligned() ? later : this).formats.contains("FASTQ")) {
      throw new FileException(
          file, "aligned reads and FASTQ cannot be counted together. Give one kind only.");
    }
    if (aligned() == later.aligned()
        && umis.isKnown()
        && later.umis.isKnown()
        && !umis.equals(later.umis)) {
      throw clash(
          file,
          "its UMI source is '" + later.umis + "'",
          "'" + umis + "'",
          "Read them all with the same --umi-tag, --umi-separator or --read-structure.");
    }
    if (minMapq.isPresent() && later.minMapq.isPresent() && !minMapq.equals(later.minMapq)) {
      throw clash(
          file,
          "its --min-mapq is " + later.minMapq.getAsInt(),
          String.valueOf(minMapq.getAsInt()),
          "Count them all with the same options.");
    }
  }

  private static FileException clash(String file, String here, String earlier, String cure) {
    return new FileException(
        file, here + ", but that of the inputs before it is " + earlier + ". " + cure);
  }
}
