package org.umibranch.simulate.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The formats that a library can be written in, told apart by the end of the file's name. */
public enum Format {
  BAM(".bam"),
  FASTQ(".fastq", ".fq"),
  FASTQ_GZ(".fastq.gz", ".fq.gz"),
  HISTOGRAM(".csv");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> endings;

  Format(String... endings) {
    this.endings = List.of(endings);
  }

  public static Format of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      if (format.endings.stream().anyMatch(name::endsWith)) {
        return format;
      }
    }
    throw new IllegalArgumentException(file + " must end in .bam, .fastq.gz, .fastq or .csv");
  }

  public boolean isFastq() {
    return this == FASTQ || this == FASTQ_GZ;
  }
}
