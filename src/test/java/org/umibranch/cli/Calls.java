package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.csv.CSVRecord;

/** Makes inputs of {@code variants}, and finds its rows. */
final class Calls {
  private Calls() {}

  /** Writes PREFIX.csv, .cons and .truth.csv of a SiMSen-seq library with two amplicons. */
  static void simulate(Path prefix, String options) {
    Run run =
        Run.ofWords(
            "simulate --protocol simsen --targets 2 --rates 0.6,0.6,0.7,0.8,0.9 --late-umis"
                + " first-taggings --strand-errors 2e-5 --family-errors 1e-5 "
                + options,
            "--sample",
            prefix.getFileName(),
            "-o",
            prefix + ".csv",
            "--calls",
            prefix + ".cons",
            "--variant-truth",
            prefix + ".truth.csv");
    assertEquals(0, run.exitCode(), run.err());
  }

  /** Spaces stand for tabs. */
  static Path vcf(Path file, String samples, String... records) throws IOException {
    String columns =
        "#CHROM POS ID REF ALT QUAL FILTER INFO" + (samples.isEmpty() ? "" : " FORMAT " + samples);
    return Files.writeString(
        file,
        "##fileformat=VCFv4.2\n"
            + (columns + "\n" + String.join("\n", records) + "\n").replace(' ', '\t'));
  }

  /** The first five cells of a VCF's record. */
  static String site(CSVRecord row) {
    return String.join(
        " ", row.get("contig"), row.get("position"), ".", row.get("ref"), row.get("alt"));
  }

  /** The row of a table that has the change of another's row. */
  static Optional<CSVRecord> find(Path prefix, CSVRecord change) throws IOException {
    return Csv.table(prefix, "variants").stream()
        .filter(row -> site(row).equals(site(change)))
        .findFirst();
  }
}
