package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.IOUtil;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.umibranch.RealData;

/** A published library with five variants at 1%. */
class VariantsRealDataTest {
  private static final String NAME = "VAF-1-5ng-1-10x";

  /** Its contigs up to the last site; the others have only stray reads. */
  private static final Map<String, Integer> LENGTHS =
      Map.of("chr17", 7_675_000, "chr4", 54_734_000, "chr3", 179_235_000);

  @TempDir static Path report;
  @TempDir Path folder;

  private static Path file(String name) {
    return RealData.file("corpus/reference-material/" + name);
  }

  @BeforeAll
  static void qc() {
    Run run =
        Run.ofWords(
            "qc --protocol simsen --input-ng 20",
            file(NAME + "_consensus_reads.bam"),
            "--singletons",
            file(NAME + ".hist"),
            "-o",
            report.resolve("r"));
    assertEquals(0, run.exitCode(), run.err());
  }

  private Run variants(Path calls, String output, Object... more) {
    return Run.ofWords(
        "variants " + calls + " --like " + report.resolve("r") + " -o " + folder.resolve(output),
        more);
  }

  @Test
  void anotherLibrarysTableIsRefusedAndAReplicatesIsQuestioned() {
    assertTrue(
        variants(file("WT-5ng-1-10x.cons.gz"), "x").err().contains("does not fit the report"));
    assertTrue(
        variants(file("VAF-1-5ng-2-10x.cons.gz"), "x")
            .err()
            .contains("Check that they are one library"));
  }

  @Test
  void aCallersArtefactsAtTheEndsOfAmpliconsAreNoMisfit() throws IOException {
    Path calls = folder.resolve("calls.vcf");
    String[] ends = {"chr17 7674179 . A C . . AD=0,89", "chr3 179199121 . T C . . AD=1,30"};
    assertEquals(0, variants(Calls.vcf(calls, "", ends), "x").exitCode());
    assertEquals(
        1,
        variants(Calls.vcf(calls, "", ends[0], ends[1], "chr4 54733155 . A T . . AD=3000,30"), "x")
            .exitCode());
  }

  @Test
  void aNormalWithTheSameVariantsHidesNoneSilently() throws IOException {
    Path own = file(NAME + ".cons.gz");
    Path carrier = file("VAF-1-5ng-2-10x.cons.gz");
    variants(own, "alone", "--normal", carrier);
    variants(own, "both", "--normal", carrier, "--normal", file("WT-5ng-1-10x.cons.gz"));
    List<CSVRecord> calls =
        Csv.table(folder.resolve("both"), "variants").stream()
            .filter(row -> row.get("above_background").equals("true"))
            .toList();
    assertEquals(5, calls.size());
    for (CSVRecord call : calls) {
      assertEquals("normal_left_out", call.get("notes"));
      assertEquals(
          "in_normals", Calls.find(folder.resolve("alone"), call).orElseThrow().get("notes"));
    }
  }

  @Test
  void aVcfOfBcftoolsGivesTheSubstitutionsOfTheTable() throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "bcftools"))),
        "skipped: install bcftools");
    writeGenome();
    writeFamiliesOfThreeReads();
    bcftools("mpileup -f genome.fa -a AD -d 1000000 -B -Q 0 -o pileup.vcf consensus.bam");
    assertEquals(0, variants(file(NAME + ".cons.gz"), "table").exitCode());
    Run run = variants(folder.resolve("pileup.vcf"), "vcf");
    assertEquals(0, run.exitCode(), run.err());
    Map<String, CSVRecord> table = substitutions("table");
    Map<String, CSVRecord> vcf = substitutions("vcf");
    // One family has this base in the table, and a deletion in the BAM file.
    assertEquals("1", table.remove("chr3 179199140 . A G").get("mutant_families"));
    assertEquals(136, table.size());
    assertEquals(table.keySet(), vcf.keySet());
    table.forEach((site, row) -> assertSameFigures(row, vcf.get(site)));

    String said =
        bcftools(
            "query -i UB_FRACTION_LOW>0.004&&UB_FAMILIES>1000&&TYPE='snp' -f %POS,"
                + " vcf.variants.vcf");
    assertEquals("7673802,7674220,179234297,54733155,", said.replace("\n", ""));
  }

  /**
   * The table's families include those with a deletion at the site, and those of bcftools do not.
   */
  private static void assertSameFigures(CSVRecord table, CSVRecord vcf) {
    if (table.get("families").equals(vcf.get("families"))) {
      assertEquals(table.toList(), vcf.toList());
    }
    for (String column :
        List.of(
            "target",
            "mutant_families",
            "mutant_molecules_low",
            "mutant_molecules_high",
            "inflation")) {
      assertEquals(table.get(column), vcf.get(column));
    }
    for (String column : List.of("families", "fraction_low", "fraction_high")) {
      assertEquals(1, Csv.number(vcf, column) / Csv.number(table, column), 0.005, table.toString());
    }
  }

  private Map<String, CSVRecord> substitutions(String output) throws IOException {
    Map<String, CSVRecord> rows = new TreeMap<>();
    for (CSVRecord row : Csv.table(folder.resolve(output), "variants")) {
      if (!row.get("target").isEmpty() && (row.get("ref") + row.get("alt")).length() == 2) {
        rows.put(Calls.site(row), row);
      }
    }
    return rows;
  }

  /** Returns all that it prints, warnings too. */
  private String bcftools(String words) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(("bcftools " + words).split(" ", -1))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }

  /** The table's reference bases, and N elsewhere. */
  private void writeGenome() throws IOException {
    Map<String, Map<Integer, Byte>> known = new HashMap<>();
    try (BufferedReader table = IOUtil.openFileForBufferedReading(file(NAME + ".cons.gz"))) {
      table
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .forEach(
              cells ->
                  known
                      .computeIfAbsent(cells[1], contig -> new HashMap<>())
                      .put(Integer.parseInt(cells[2]), (byte) cells[4].charAt(0)));
    }
    try (OutputStream genome = Files.newOutputStream(folder.resolve("genome.fa"))) {
      for (String contig : LENGTHS.keySet()) {
        byte[] bases = new byte[LENGTHS.get(contig)];
        Arrays.fill(bases, (byte) 'N');
        known
            .get(contig)
            .forEach(
                (position, base) -> {
                  if (position <= bases.length) {
                    bases[position - 1] = base;
                  }
                });
        genome.write((">" + contig + "\n").getBytes(StandardCharsets.US_ASCII));
        genome.write(bases);
        genome.write('\n');
      }
    }
  }

  private void writeFamiliesOfThreeReads() throws IOException {
    try (SamReader in =
            SamReaderFactory.makeDefault()
                .validationStringency(ValidationStringency.SILENT)
                .open(file(NAME + "_consensus_reads.bam"));
        SAMFileWriter out =
            new SAMFileWriterFactory()
                .makeBAMWriter(in.getFileHeader(), false, folder.resolve("consensus.bam"))) {
      for (SAMRecord family : in) {
        if (LENGTHS.containsKey(family.getContig())
            && !family.getReadName().matches(".*Count=[12]")) {
          out.addAlignment(family);
        }
      }
    }
  }
}
