package org.umibranch.input.fastq;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.umibranch.family.Fate;
import org.umibranch.files.FileException;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.RecordReader;
import org.umibranch.input.counts.Contigs;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.SampleName;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.WantedTags;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Meter;
import org.umibranch.input.tally.UmiTally;
import org.umibranch.input.umi.UmiSearch.Kind;

/** Counts one lane of FASTQ: a single file, an interleaved one, or mates read in step. */
public final class FastqLane {
  static final String OUT_OF_STEP = " Give mates that are in step, or read 1 alone.";

  private final WantedTags wanted = new WantedTags();
  private final UmiTally tally;
  private final Meter meter;
  private FastqRecords[] files;
  private Read[] mates;
  private long failedFilter;

  private FastqLane(List<Input> inputs, ReadSettings settings, Meter meter) {
    this.meter = meter;
    tally = new UmiTally(Kind.FASTQ, settings, wanted, new Contigs(), new IlluminaIndexes());
    files =
        inputs.stream()
            .map(input -> FastqRecords.of(input, settings.reader() == RecordReader.HTSJDK))
            .toArray(FastqRecords[]::new);
    mates = inputs.stream().map(input -> new Read(wanted)).toArray(Read[]::new);
    mates[0].mates = mates;
  }

  /** Takes the lane's files, read 1 first. */
  public static UmiCounts count(List<Input> inputs, ReadSettings settings, Meter meter)
      throws FileException {
    FastqLane lane = new FastqLane(inputs, settings, meter);
    Input first = inputs.get(0);
    lane.countAll(settings.readStructures().size());
    FateCounts fates = new FateCounts();
    fates.add(Fate.QC_FAIL, lane.failedFilter);
    fates.add(
        Fate.SECOND_OF_PAIR, (lane.tally.records() + lane.failedFilter) * (lane.mates.length - 1));
    SampleName sample = SampleName.of(first, List.of(), settings.sample());
    try {
      return lane.tally.finish(sample, "FASTQ", OptionalInt.empty(), fates);
    } catch (IOException e) {
      throw first.failure("", e);
    }
  }

  private void countAll(int structures) throws FileException {
    if (!nextTemplate()) {
      return;
    }
    Read second = files.length == 1 ? lookForInterleavedMate() : null;
    if (structures > mates.length) {
      throw files[0]
          .input()
          .refusal(
              "record 1: there are "
                  + structures
                  + " read structures, but no other input starts with this record's mate."
                  + OUT_OF_STEP);
    }
    count(mates[0]);
    if (second != null) {
      count(second);
    }
    while (nextTemplate()) {
      count(mates[0]);
    }
  }

  /** Reads a lone file's second record, and returns it if it is a template of its own. */
  private Read lookForInterleavedMate() throws FileException {
    mates[0].detach();
    Read second = new Read(wanted);
    if (!files[0].next(second)) {
      return null;
    }
    if (!sameTemplate(mates[0], second)) {
      return second;
    }
    files = new FastqRecords[] {files[0], files[0]};
    mates = new Read[] {mates[0], second};
    mates[0].mates = mates;
    return null;
  }

  private boolean nextTemplate() throws FileException {
    boolean more = files[0].next(mates[0]);
    for (int mate = 1; mate < mates.length; mate++) {
      if (more && files[mate] == files[0]) {
        mates[0].detach();
      }
      if (files[mate].next(mates[mate]) != more) {
        throw files[more ? mate : 0].failure(
            new IOException("the file ends, but a mate is still due." + OUT_OF_STEP));
      }
      if (more && !isMate(mate)) {
        throw files[mate].failure(
            new IOException(
                Damage.quote(mates[mate].name())
                    + " is not the mate of "
                    + Damage.quote(mates[0].name())
                    + " in "
                    + files[0].input().name()
                    + "."
                    + OUT_OF_STEP));
      }
    }
    return more;
  }

  private void count(Read read) throws FileException {
    try {
      if (read.is(Read.QC_FAIL)) {
        failedFilter++;
      } else {
        tally.add(read);
      }
    } catch (IOException e) {
      throw files[0].failure(e);
    }
    if (mates.length > 1) {
      tally.noteRead2(mates[1]);
    }
    for (int mate = 0; mate < mates.length; mate++) {
      meter.countRecord();
    }
  }

  private boolean isMate(int mate) {
    return sameTemplate(mates[0], mates[mate])
        || (files[mate] != files[0]
            && MateName.differInMateNumber(mates[0].name(), mates[mate].name()));
  }

  private static boolean sameTemplate(Read first, Read second) {
    return Arrays.equals(
            first.data,
            first.nameStart,
            first.nameEnd,
            second.data,
            second.nameStart,
            second.nameEnd)
        || MateName.of(first.name()).template().equals(MateName.of(second.name()).template());
  }
}
