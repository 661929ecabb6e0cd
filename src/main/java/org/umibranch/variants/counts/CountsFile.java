package org.umibranch.variants.counts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.umibranch.files.FileException;
import org.umibranch.input.stream.Input;
import org.umibranch.input.stream.InputFormat;
import org.umibranch.text.Figures;

/**
 * The counts of consensus families in one file.
 *
 * @param samples at least one
 * @param everySite whether it counts sites without a variant too
 * @param notes what of it was not used, in sentences
 * @param vcf its text, if it is a VCF that is to be written again
 */
public record CountsFile(
    String name,
    List<SampleCounts> samples,
    boolean everySite,
    List<String> notes,
    Optional<VcfText> vcf) {
  /** Of all samples of a file together. */
  static final int MOST_SITES = 20_000_000;

  static final String TOO_MANY_SITES =
      "has over " + Figures.count(MOST_SITES) + " sites in all its samples. Split it up.";

  /**
   * Reads a table of bases or a VCF, which may be compressed.
   *
   * @param cutoff picks a table's rows
   * @param keepText whether a VCF will be written again
   */
  public static CountsFile read(Path file, int cutoff, boolean keepText) throws FileException {
    try (Input input = Input.open(file)) {
      return isVcf(input) ? VcfCounts.read(input, keepText) : new BaseTable(input, cutoff).read();
    }
  }

  /** The changes that a VCF lists, each once. It needs no counts. */
  public static List<Change> changes(Path file) throws FileException {
    try (Input input = Input.open(file)) {
      if (!isVcf(input)) {
        throw input.refusal("is not a VCF, whose first line starts with ##fileformat=VCF.");
      }
      return VcfCounts.changes(input);
    }
  }

  private static boolean isVcf(Input input) throws FileException {
    String head;
    try {
      head = new String(input.content().head(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw input.failure("", e);
    }
    if (head.startsWith("BCF\2")) {
      throw input.refusal("is BCF. Make it a VCF with 'bcftools view'.");
    }
    if (input.format() != InputFormat.TABLE) {
      throw input.refusal(
          "holds reads or UMIs, not counts of bases. Give the table of UMIErrorCorrect, or a VCF"
              + " made from the consensus reads.");
    }
    if (head.indexOf(0) >= 0) {
      throw input.refusal(
          "is UTF-16 or not text. Use the file as it was written, or save it as UTF-8.");
    }
    return head.stripLeading().startsWith("##") || head.startsWith("#CHROM");
  }

  /** As in "x.vcf: left out 3 records with no counts."; no sentence for 0. */
  static List<String> passedOver(Input input, long count, String one, String why) {
    return count == 0
        ? List.of()
        : List.of(
            input.fileName()
                + ": left out "
                + Figures.count(count, one, one + "s")
                + " "
                + why
                + ".");
  }
}
