package org.umibranch.input.sam;

import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMReadGroupRecord;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.umibranch.family.Fate;
import org.umibranch.files.FileException;
import org.umibranch.input.ReadSettings;
import org.umibranch.input.RecordReader;
import org.umibranch.input.counts.FateCounts;
import org.umibranch.input.counts.LowMapqStarts;
import org.umibranch.input.counts.RecordNotes;
import org.umibranch.input.counts.UmiCounts;
import org.umibranch.input.reads.Read;
import org.umibranch.input.reads.StatedLibraries;
import org.umibranch.input.reads.WantedTags;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.Meter;
import org.umibranch.input.tally.UmiTally;
import org.umibranch.input.umi.UmiSearch.Kind;

/** Counts the records of one BAM, SAM or CRAM file. */
public final class AlignmentFile {
  private final Input input;
  private final int minMapq;
  private final Meter meter;
  private final UmiTally aligned;
  private final UmiTally unaligned;
  private final Read read;
  private final Alignments records;
  private final RecordFilter filter;
  private final FateCounts fates = new FateCounts();
  private final LowMapqStarts lowMapq = new LowMapqStarts();
  private final boolean fgbioConsensus;
  private boolean hasRecord;
  private long number;

  /** Reads the header and the first record. */
  public AlignmentFile(Input input, ReadSettings settings, Meter meter) throws FileException {
    this.input = input;
    this.meter = meter;
    minMapq = settings.minMapq().orElse(ReadSettings.DEFAULT_MIN_MAPQ);
    if (settings.readStructures().size() > 1) {
      throw input.refusal(
          "is not FASTQ, so only its read 1 is used. Give --read-structure once, or not at all.");
    }
    try {
      records = open(input, settings);
    } catch (IOException | RuntimeException e) {
      throw input.failure("header", explain(e));
    }
    filter = new RecordFilter(input, records.header(), settings.sample());
    StatedLibraries libraries = new ReadGroupLibraries(records.header());
    WantedTags wanted = new WantedTags();
    aligned = new UmiTally(Kind.ALIGNED, settings, wanted, records.contigs(), libraries);
    unaligned = new UmiTally(Kind.UNALIGNED, settings, wanted, records.contigs(), libraries);
    int consensusDepth = wanted.want("cD");
    read = new Read(wanted);
    advance();
    fgbioConsensus = hasRecord && read.number(consensusDepth).isPresent();
  }

  /** The samples that a file's read groups name. Reads only its header. */
  public static List<String> samplesOf(Input input) throws IOException {
    return open(input, ReadSettings.builder().build()).header().getReadGroups().stream()
        .map(SAMReadGroupRecord::getSample)
        .filter(name -> name != null && !name.isBlank())
        .distinct()
        .toList();
  }

  /** Whether the records are UMIErrorCorrect's finished families, not reads. */
  public boolean holdsConsensus() {
    return hasRecord && ConsensusReads.isConsensusName(read.name());
  }

  public boolean isEmpty() {
    return !hasRecord;
  }

  public ConsensusReads readConsensus() throws FileException {
    ConsensusReads consensus =
        new ConsensusReads(filter.sample(), input.format().name(), records.contigs());
    for (; hasRecord; advance()) {
      try {
        consensus.add(read, filter.reject(read));
      } catch (IOException e) {
        throw input.failure("record " + number, e);
      }
    }
    return consensus;
  }

  /** A file in which no record is mapped is counted like FASTQ, by its first template bases. */
  public UmiCounts count() throws FileException {
    boolean anyMapped = false;
    for (; hasRecord; advance()) {
      anyMapped |= !read.is(Read.UNMAPPED);
      countRecord(anyMapped);
    }
    UmiTally used = anyMapped ? aligned : unaligned;
    fates.add(Fate.UNMAPPED, anyMapped ? unaligned.records() : 0);
    try {
      UmiCounts counts =
          used.finish(
              filter.sample(),
              input.format().name(),
              anyMapped ? OptionalInt.of(minMapq) : OptionalInt.empty(),
              fates);
      counts.notes().lowMapq().addAll(lowMapq);
      return counts.withNotes(
          counts.notes().with(RecordNotes.Flag.CONSENSUS_READS, fgbioConsensus));
    } catch (IOException e) {
      throw input.failure("", e);
    }
  }

  private void countRecord(boolean anyMapped) throws FileException {
    Fate rejected = filter.reject(read);
    try {
      if (rejected != null) {
        fates.add(rejected, 1);
        if (rejected == Fate.SECOND_OF_PAIR) {
          (read.is(Read.UNMAPPED) ? unaligned : aligned).noteRead2(read);
        }
      } else if (!anyMapped) {
        unaligned.add(read);
      } else if (read.is(Read.UNMAPPED)) {
        fates.add(Fate.UNMAPPED, 1);
      } else if (read.mapq < minMapq) {
        fates.add(Fate.LOW_MAPQ, 1);
        if (!read.polyG) {
          lowMapq.add(read.alignedStart(), records.contigs(), 1);
        }
      } else {
        aligned.add(read);
      }
    } catch (IOException e) {
      throw input.failure("record " + number, e);
    }
  }

  private void advance() throws FileException {
    number++;
    try {
      hasRecord = records.next(read);
    } catch (IOException | RuntimeException e) {
      throw input.failure("record " + number, explain(e));
    }
    meter.countRecord();
  }

  private static Alignments open(Input input, ReadSettings settings) throws IOException {
    return switch (input.format()) {
      case SAM -> SamText.open(input.content());
      case CRAM -> CramFile.open(input, settings.reference());
      default ->
          settings.reader() == RecordReader.HTSJDK
              ? HtsjdkAlignments.ofBam(input.content())
              : new BamScanner(input.content());
    };
  }

  /** htsjdk wraps the stream's failures, and meets malformed records with any unchecked kind. */
  private static IOException explain(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof IOException known) {
        return known;
      }
    }
    String detail =
        failure instanceof SAMException && failure.getMessage() != null
            ? " (" + Damage.quote(failure.getMessage().replaceFirst("(?s); Line .*", "")) + ")"
            : "";
    IOException explained = Damage.corrupt("it cannot be decoded" + detail);
    explained.initCause(failure);
    return explained;
  }
}
