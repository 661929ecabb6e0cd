package org.umibranch.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.umibranch.family.UmiCorrection;
import org.umibranch.files.Checksums;
import org.umibranch.input.stream.GzipBuffers;
import org.umibranch.parallel.ParallelJobs;

/** How to read a library. The defaults are those of the command line. */
public final class ReadSettings {
  public static final int DEFAULT_MIN_MAPQ = 1;

  /** One thread takes the results in order, and more than this many cannot keep it busier. */
  private static final int MOST_USEFUL_THREADS = 8;

  private final List<String> umiTags;
  private final Optional<String> umiSeparator;
  private final Optional<Pattern> umiRegex;
  private final List<ReadStructure> readStructures;
  private final Optional<ReadStructure> protocolStructure;
  private final UmiCorrection umiCorrection;
  private final GroupBy groupBy;
  private final Optional<Path> targets;
  private final boolean shortAmplicons;
  private final Optional<Path> singletons;
  private final OptionalInt minMapq;
  private final Optional<Path> reference;
  private final Optional<String> sample;
  private final boolean checkPooling;
  private final RecordReader reader;
  private final int threads;
  private final ReadProgress progress;
  private final Checksums checksums;
  private final GzipBuffers gzipBuffers;

  private ReadSettings(Builder builder) {
    umiTags = builder.umiTags;
    umiSeparator = builder.umiSeparator;
    umiRegex = builder.umiRegex;
    shortAmplicons = builder.shortAmplicons;
    readStructures = builder.readStructures;
    protocolStructure = builder.protocolStructure;
    umiCorrection = builder.umiCorrection;
    groupBy = builder.groupBy;
    targets = builder.targets;
    singletons = builder.singletons;
    minMapq = builder.minMapq;
    reference = builder.reference;
    sample = builder.sample;
    checkPooling = builder.checkPooling;
    reader = builder.reader;
    threads = builder.threads;
    progress = builder.progress;
    checksums = builder.checksums;
    gzipBuffers = builder.gzipBuffers;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Tags whose values are joined into the UMI. Empty: found from the records. */
  public List<String> umiTags() {
    return umiTags;
  }

  /** The UMI follows the last occurrence of this text in the read name. */
  public Optional<String> umiSeparator() {
    return umiSeparator;
  }

  /** Finds the UMI in the whole header, comment included. Its groups are joined. */
  public Optional<Pattern> umiRegex() {
    return umiRegex;
  }

  /** One structure for each file of a FASTQ pair, read 1 first. */
  public List<ReadStructure> readStructures() {
    return readStructures;
  }

  /** The protocol's structure of read 1, which every other UMI setting overrides. */
  public Optional<ReadStructure> protocolStructure() {
    return protocolStructure;
  }

  public UmiCorrection umiCorrection() {
    return umiCorrection;
  }

  public GroupBy groupBy() {
    return groupBy;
  }

  /** A BED file of amplicons. */
  public Optional<Path> targets() {
    return targets;
  }

  /** Whether unaligned inserts under 50 bases may be amplicons, rather than primer dimers. */
  public boolean shortAmplicons() {
    return shortAmplicons;
  }

  /** UMIErrorCorrect's {@code .hist} file that goes with a consensus BAM. */
  public Optional<Path> singletons() {
    return singletons;
  }

  /** Empty: {@link #DEFAULT_MIN_MAPQ} for reads, and whatever a count file was made with. */
  public OptionalInt minMapq() {
    return minMapq;
  }

  /** The FASTA file that a CRAM file was written against. */
  public Optional<Path> reference() {
    return reference;
  }

  /** Names the library, and picks its records from a file of several samples. */
  public Optional<String> sample() {
    return sample;
  }

  /** Whether several libraries among the reads are reported. Naming a sample allows them. */
  public boolean checksPooling() {
    return checkPooling || sample.isEmpty();
  }

  public RecordReader reader() {
    return reader;
  }

  public int threads() {
    return threads;
  }

  public ReadProgress progress() {
    return progress;
  }

  /** Gets the checksum of each input, and of each list that goes with them, as it is read. */
  public Checksums checksums() {
    return checksums;
  }

  GzipBuffers gzipBuffers() {
    return gzipBuffers;
  }

  ParallelJobs workers() {
    return new ParallelJobs(Math.min(threads, MOST_USEFUL_THREADS));
  }

  /** Collects settings; {@link #build} checks them. */
  public static final class Builder {
    private List<String> umiTags = List.of();
    private Optional<String> umiSeparator = Optional.empty();
    private Optional<Pattern> umiRegex = Optional.empty();
    private boolean shortAmplicons;
    private List<ReadStructure> readStructures = List.of();
    private Optional<ReadStructure> protocolStructure = Optional.empty();
    private UmiCorrection umiCorrection = UmiCorrection.DIRECTIONAL;
    private GroupBy groupBy = GroupBy.AMPLICON;
    private Optional<Path> targets = Optional.empty();
    private Optional<Path> singletons = Optional.empty();
    private OptionalInt minMapq = OptionalInt.empty();
    private Optional<Path> reference = Optional.empty();
    private Optional<String> sample = Optional.empty();
    private boolean checkPooling;
    private RecordReader reader = RecordReader.FAST;
    private int threads = Runtime.getRuntime().availableProcessors();
    private ReadProgress progress = ReadProgress.SILENT;
    private Checksums checksums = Checksums.NONE;
    private GzipBuffers gzipBuffers = GzipBuffers.NONE;

    private Builder() {}

    public Builder umiTags(List<String> value) {
      umiTags = List.copyOf(value);
      return this;
    }

    public Builder umiSeparator(String value) {
      umiSeparator = Optional.of(value);
      return this;
    }

    public Builder umiRegex(Pattern value) {
      umiRegex = Optional.of(value);
      return this;
    }

    public Builder shortAmplicons(boolean value) {
      shortAmplicons = value;
      return this;
    }

    public Builder readStructures(List<ReadStructure> value) {
      readStructures = List.copyOf(value);
      return this;
    }

    public Builder protocolStructure(ReadStructure value) {
      protocolStructure = Optional.of(value);
      return this;
    }

    public Builder umiCorrection(UmiCorrection value) {
      umiCorrection = value;
      return this;
    }

    public Builder groupBy(GroupBy value) {
      groupBy = value;
      return this;
    }

    public Builder targets(Path value) {
      targets = Optional.of(value);
      return this;
    }

    public Builder singletons(Path value) {
      singletons = Optional.of(value);
      return this;
    }

    public Builder minMapq(int value) {
      minMapq = OptionalInt.of(value);
      return this;
    }

    public Builder reference(Path value) {
      reference = Optional.of(value);
      return this;
    }

    public Builder sample(String value) {
      sample = Optional.of(value);
      return this;
    }

    /** Reports pooled libraries even if a sample is named. */
    public Builder checkPooling(boolean value) {
      checkPooling = value;
      return this;
    }

    public Builder reader(RecordReader value) {
      reader = value;
      return this;
    }

    public Builder threads(int value) {
      threads = value;
      return this;
    }

    public Builder progress(ReadProgress value) {
      progress = value;
      return this;
    }

    public Builder checksums(Checksums value) {
      checksums = value;
      return this;
    }

    /** Memory that pays if many libraries share it. Default: none. */
    public Builder gzipBuffers(GzipBuffers value) {
      gzipBuffers = value;
      return this;
    }

    /** Throws IllegalArgumentException, naming the option, if a value or a mix makes no sense. */
    public ReadSettings build() {
      for (String tag : umiTags) {
        Validate.isTrue(
            tag.matches("[A-Za-z][A-Za-z0-9]"),
            "--umi-tag takes two-character tags such as RX or CB+UB, not '" + tag + "'");
      }
      Validate.isTrue(
          umiSeparator.orElse("_").matches("[!-~]+"),
          "--umi-separator takes ASCII characters other than a space");
      boolean umiInBases = readStructures.stream().anyMatch(ReadStructure::hasUmi);
      Validate.isTrue(
          Stream.of(!umiTags.isEmpty(), umiSeparator.isPresent(), umiRegex.isPresent(), umiInBases)
                  .filter(given -> given)
                  .count()
              < 2,
          "give only one of --umi-tag, --umi-separator, --umi-regex and a --read-structure with M");
      int mapq = minMapq.orElse(DEFAULT_MIN_MAPQ);
      Validate.isTrue(mapq >= 0 && mapq <= 255, "--min-mapq must be from 0 to 255, not " + mapq);
      Validate.isTrue(
          targets.isEmpty() || groupBy == GroupBy.AMPLICON,
          "--targets goes with --group-by amplicon, not " + groupBy);
      Validate.isTrue(
          sample.orElse("x").matches("\\P{Cc}+") && !sample.orElse("x").isBlank(),
          "--sample must be one line of text");
      Validate.isTrue(threads >= 1, "--threads must be at least 1");
      return new ReadSettings(this);
    }
  }
}
