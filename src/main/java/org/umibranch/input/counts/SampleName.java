package org.umibranch.input.counts;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Damage;
import org.umibranch.input.stream.Input;
import org.umibranch.text.Figures;

/**
 * A library's name.
 *
 * @param stated false if it is only a file's name, which may differ between lanes
 * @param own the name that the file would have had if none had been chosen
 */
public record SampleName(String text, boolean stated, String own) {
  private static final int MOST_LISTED = 5;
  private static final Pattern ENDINGS =
      Pattern.compile(
          "(?i)(?<=.)(_S\\d+(?=(_L\\d{3})?_[RI]\\d_001))?(_L\\d{3})?([_.]R[1-4](_001)?|_I[12]_001)?"
              + "(_consensus_reads)?(\\.(family_sizes|bam|sam|cram|fastq|fq|csv|tsv|txt|b?gz))*$");

  /**
   * Names the sample of one file, given the samples that the file says it holds. If it holds
   * several, the chosen one must be among them, and only its records may be used.
   */
  public static SampleName of(Input input, Collection<String> inFile, Optional<String> chosen)
      throws FileException {
    if (inFile.size() > 1 && chosen.filter(inFile::contains).isEmpty()) {
      throw input.refusal(
          "holds "
              + inFile.size()
              + " samples ("
              + Figures.names(inFile.stream().sorted().map(Damage::quote).toList(), MOST_LISTED)
              + "). Pick one with --sample.");
    }
    String own =
        inFile.size() > 1
            ? chosen.orElseThrow()
            : inFile.stream().findFirst().orElseGet(() -> ofFile(input.fileName()));
    return new SampleName(chosen.orElse(own), chosen.isPresent() || !inFile.isEmpty(), own);
  }

  /** A file's name without the endings that differ between a library's lanes and mates. */
  public static String ofFile(String fileName) {
    return ENDINGS.matcher(fileName).replaceFirst("");
  }

  /** The name of both lanes together, whichever comes first. */
  SampleName or(SampleName other) {
    if (stated != other.stated) {
      return stated ? this : other;
    }
    int order = text.equals(other.text) ? own.compareTo(other.own) : text.compareTo(other.text);
    return order <= 0 ? this : other;
  }
}
