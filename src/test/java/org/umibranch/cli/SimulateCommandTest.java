package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMValidationError;
import htsjdk.samtools.SamFileValidator;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.fastq.FastqReader;
import htsjdk.samtools.fastq.FastqRecord;
import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.samtools.util.IOUtil;
import htsjdk.samtools.util.SequenceUtil;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads what {@code simulate} writes with htsjdk's own readers. */
class SimulateCommandTest {
  private static final String PANEL =
      "--protocol simsen --copies 80 --targets 3 --late-umis extra --umi-errors 0.002 --read-length"
          + " 41";

  @TempDir private Path folder;

  @Test
  void variantsChangeNoReadsAndNeedTheirTable() throws IOException {
    Path calls = folder.resolve("a.cons");
    assertEquals(
        Files.readString(simulate("a.csv", PANEL)),
        Files.readString(
            simulate("b.csv", PANEL + " --variants 0.1 --strand-errors 0.001 --calls " + calls)));
    assertEquals(1 + 3 * 160, Files.readAllLines(calls).size());
    Path out = folder.resolve("c.csv");
    assertTrue(
        Run.ofWords("simulate " + PANEL + " --variants 0.1 -o", out)
            .err()
            .contains("give --calls"));
    assertEquals(
        2,
        Run.ofWords("simulate " + PANEL + " --mutant-copies 81 -o", out, "--calls", calls)
            .exitCode());
  }

  @Test
  void oneSeedGivesOneLibraryInEveryFormat() throws IOException {
    List<SAMRecord> bam = bam(simulate("a.bam", PANEL));
    Map<String, Long> reads =
        count(bam.stream(), read -> read.getAttribute("RX") + sequenced(read));

    Stream<FastqRecord> inRead = fastq(simulate("a.fastq.gz", PANEL)).stream();
    assertEquals(
        reads,
        count(inRead, read -> read.getReadString().replaceFirst("^(.{12})ATGGGAAAGAGTGTCC", "$1")));
    Stream<FastqRecord> inName = fastq(simulate("a.fq", PANEL + " --umi-in name")).stream();
    assertEquals(
        reads,
        count(
            inName,
            read ->
                read.getReadName().replaceFirst(".*:(\\w{12}) .*", "$1") + read.getReadString()));

    Map<String, Long> byUmi =
        count(bam.stream(), read -> read.getContig() + "," + read.getAttribute("RX"));
    Map<String, Long> bySize =
        count(
            byUmi.entrySet().stream(),
            umi -> "amplicon_" + umi.getKey().charAt(3) + "," + umi.getValue());
    List<String> rows = Files.readAllLines(simulate("a.csv", PANEL));
    assertEquals("target,family_size,count", rows.get(0));
    assertEquals(
        bySize.entrySet().stream()
            .map(row -> row.getKey() + "," + row.getValue())
            .sorted()
            .toList(),
        rows.stream().skip(1).sorted().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.bam", "a.fastq.gz"})
  void theSeedFixesTheBytesAndTheThreadsDoNot(String name) throws IOException {
    byte[] first = Files.readAllBytes(simulate(name, PANEL + " --threads 1"));
    assertArrayEquals(first, Files.readAllBytes(simulate(name, PANEL + " --threads 4")));
    assertNotEquals(first.length, Files.size(simulate(name, PANEL + " --seed 2")));
  }

  @Test
  void aPairedBamPassesHtsjdksValidatorAndLiesOnItsBed() throws IOException {
    Path bed = folder.resolve("a.bed");
    Path file =
        simulate("a.bam", "--cycles 3 --copies 2 --targets 30 --paired --sample Åsa", "--bed", bed);
    StringWriter errors = new StringWriter();
    SamFileValidator validator = new SamFileValidator(new PrintWriter(errors), 100);
    validator.setErrorsToIgnore(List.of(SAMValidationError.Type.MISSING_TAG_NM));
    validator.validateBamFileTermination(file);
    try (SamReader reader = SamReaderFactory.makeDefault().open(file)) {
      assertTrue(validator.validateSamFileVerbose(reader, null), errors.toString());
    }
    List<String> fromPairs =
        bam(file).stream()
            .filter(read -> !read.getReadNegativeStrandFlag())
            .map(
                read ->
                    read.getContig()
                        + "\t"
                        + (read.getStart() - 1)
                        + "\t"
                        + (read.getStart() - 1 + read.getInferredInsertSize())
                        + (read.getFirstOfPairFlag() ? "\t+" : "\t-"))
            .distinct()
            .toList();
    assertEquals(
        fromPairs,
        Files.readAllLines(bed).stream()
            .map(line -> line.replaceFirst("\tamplicon_\\d\\d\t0", ""))
            .toList());
    try (BlockCompressedInputStream in = new BlockCompressedInputStream(file)) {
      assertTrue(new String(in.readNBytes(2000), StandardCharsets.UTF_8).contains("\tSM:Åsa\t"));
    }
  }

  @Test
  void pairedFastqStaysInStepAndReadsTheOtherEnd() throws IOException {
    Path second = folder.resolve("r2.fastq.gz");
    List<FastqRecord> ones =
        fastq(
            simulate(
                "r1.fastq.gz",
                "--cycles 3 --copies 9 --targets 2 --read-length 160 --bgzf",
                "--r2",
                second));
    List<FastqRecord> twos = fastq(second);
    assertTrue(IOUtil.isBlockCompressed(second));
    assertEquals(
        ones.stream()
            .map(
                read ->
                    read.getReadName().replace(" 1:", " 2:")
                        + SequenceUtil.reverseComplement(read.getReadString()))
            .toList(),
        twos.stream().map(read -> read.getReadName() + read.getReadString()).toList());
    assertEquals(ones.size(), count(ones.stream(), FastqRecord::getReadName).size());
  }

  @Test
  void lanesAddUpToTheLibrary() {
    List<FastqRecord> lanes = new ArrayList<>(fastq(simulate("1.fastq", PANEL + " --lane 1/2")));
    lanes.addAll(fastq(simulate("2.fastq", PANEL + " --lane 2/2")));
    assertEquals(
        count(fastq(simulate("all.fastq", PANEL)).stream(), FastqRecord::getReadString),
        count(lanes.stream(), FastqRecord::getReadString));
  }

  @Test
  void basesAreMisreadAtTheStatedRates() {
    List<FastqRecord> reads =
        fastq(
            simulate(
                "a.fastq",
                "--protocol simsen --copies 500 --umi-pattern ACGTACGTACGT --umi-errors 0.05"
                    + " --base-errors 0.01"));
    String truth = "ACGTACGTACGT" + "ATGGGAAAGAGTGTCC";
    for (int i = 0; i < truth.length(); i++) {
      int place = i;
      long wrong =
          reads.stream()
              .filter(read -> read.getReadString().charAt(place) != truth.charAt(place))
              .count();
      double expected = reads.size() * (place < 12 ? 0.05 : 0.01);
      assertEquals(expected, (double) wrong, 4.5 * Math.sqrt(expected));
    }
  }

  @Test
  void aStructuredUmiKeepsItsFixedBases() {
    List<FastqRecord> reads =
        fastq(simulate("a.fastq", "--protocol simsen-structured --copies 20 --direct"));
    assertFalse(reads.isEmpty());
    reads.forEach(
        read ->
            assertTrue(read.getReadString().matches(".{4}AAA..A..AAA.{4}ATGGGAAAGAGTGTCC.{122}")));
  }

  @Test
  void theTruthFileGivesEachTargetsClustersMoleculesAndItsOwnDepth() throws IOException {
    Path truth = folder.resolve("truth.csv");
    simulate("a.csv", "--cycles 3 --copies 10 --targets 2 --depth 30", "--truth", truth);
    List<String> rows = Files.readAllLines(truth);
    assertEquals("target,depth,m,clusters,transferred,molecules", rows.get(0));
    assertEquals(
        List.of(
            "amplicon_1,1,40,40,10",
            "amplicon_1,2,20,20,10",
            "amplicon_2,1,40,40,10",
            "amplicon_2,2,20,20,10"),
        rows.stream().skip(1).map(row -> row.replaceFirst(",[^,]*", "")).toList());
    double first = Double.parseDouble(rows.get(1).split(",", -1)[1]);
    double second = Double.parseDouble(rows.get(3).split(",", -1)[1]);
    assertNotEquals(first, second);
    assertEquals(60, first + second, 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.bam | --copies 5 | with --cycles, or a --protocol",
        "a.txt | --cycles 3 --copies 5 | must end in .bam",
        "a.bam | --cycles 1 --copies 5 | cycles must be from 2",
        "a.bam | --cycles 3 --copies -5 | copies must be from 0",
        "a.csv | --cycles 40 --copies 1 | more than 50000000 UMIs",
        "a.bam | --cycles 3 --copies 500 --depth 900000 | more than 2000000000 reads",
        "a.bam | --cycles 3 --copies 5 --transfer 3 | the transfer must be from 0 to 1, not 3",
        "a.bam | --cycles 3 --copies 5 --depth NaN | the depth must be",
        "a.bam | --cycles 3 --copies 5 --direct --depth 9 | --direct has no adapter PCR",
        "a.bam | --cycles 3 --copies 5 --umi-length 33 | from 1 to 32",
        "a.bam | --cycles 3 --copies 5 --umi-pattern NNXX | N for a random base",
        "a.bam | --cycles 3 --copies 5 --umi-in read | give --umi-in tag",
        "a.bam | --cycles 3 --copies 5 --lane 3/2 | the lane must be from 1 to 2",
        "a.csv | --cycles 3 --copies 5 --lane 1/2 | leave out --lane",
        "a.fastq | --cycles 3 --copies 5 --umi-in tag | FASTQ has no tags",
        "a.fastq | --cycles 3 --copies 5 --paired | give --r2"
      })
  void wrongUsageIsNamedAndWritesNothing(String file, String options, String message)
      throws IOException {
    Run run = run(file, options);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(message), run.err());
    try (Stream<Path> written = Files.list(folder)) {
      assertEquals(List.of(), written.toList());
    }
  }

  @Test
  void twoOutputsCannotShareAFile() {
    assertTrue(
        run("a.csv", PANEL, "--truth", folder.resolve("a.csv")).err().contains("two outputs"));
  }

  private Path simulate(String file, String options, Object... more) {
    Run run = run(file, options, more);
    assertEquals(0, run.exitCode(), run.err());
    return folder.resolve(file);
  }

  private Run run(String file, String options, Object... more) {
    List<Object> words = new ArrayList<>(List.of("simulate", "-o", folder.resolve(file)));
    words.addAll(List.of(options.split(" ", -1)));
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }

  private static String sequenced(SAMRecord read) {
    String bases = read.getReadString();
    return read.getReadNegativeStrandFlag() ? SequenceUtil.reverseComplement(bases) : bases;
  }

  private static List<SAMRecord> bam(Path file) throws IOException {
    try (SamReader reader = SamReaderFactory.makeDefault().open(file)) {
      return reader.iterator().toList();
    }
  }

  private static List<FastqRecord> fastq(Path file) {
    List<FastqRecord> reads = new ArrayList<>();
    try (FastqReader reader = new FastqReader(file)) {
      reader.forEach(reads::add);
    }
    return reads;
  }

  private static <T> Map<String, Long> count(Stream<T> items, Function<T, String> key) {
    return items.collect(Collectors.groupingBy(key, TreeMap::new, Collectors.counting()));
  }
}
