package org.umibranch.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMReadGroupRecord;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** Makes small libraries of one amplicon, mixes them up, and runs them. A read is its UMI. */
final class Bench {
  private static final String SPACER = "ATGGGAAAGAGTGTCC";

  private final Random random = new Random(1);
  private final String template = bases(60);
  private final Path folder;
  private int lanes;

  Bench(Path folder) {
    this.folder = folder;
  }

  /** About 20 reads a family, in random order. */
  List<String> library(int families) {
    return amplified(Stream.generate(() -> bases(12)).limit(families).toList());
  }

  /** Each UMI gets a new number of reads. */
  List<String> amplified(List<String> umis) {
    List<String> reads = new ArrayList<>();
    for (String umi : umis) {
      reads.addAll(
          Collections.nCopies((int) Math.ceil(Math.exp(random.nextGaussian(2.9, 0.5))), umi));
    }
    Collections.shuffle(reads, random);
    return reads;
  }

  /** So many reads for each one, drawn with replacement. */
  List<String> drawn(List<String> reads, double rate) {
    return random
        .ints(Math.round(rate * reads.size()), 0, reads.size())
        .mapToObj(reads::get)
        .toList();
  }

  static List<String> both(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Deals the reads out to the lanes. The name of a lane's mate follows its own after a space. */
  void fastq(List<String> reads, String... lanesFiles) throws IOException {
    for (int lane = 0; lane < lanesFiles.length; lane++) {
      List<String> own =
          reads.subList(
              lane * reads.size() / lanesFiles.length,
              (lane + 1) * reads.size() / lanesFiles.length);
      String[] mates = lanesFiles[lane].split(" ", -1);
      lanes++;
      write(mates[0], own.stream().map(umi -> umi + SPACER + template).toList());
      if (mates.length > 1) {
        write(
            mates[1],
            Collections.nCopies(own.size(), new StringBuilder(template).reverse().toString()));
      }
    }
  }

  private void write(String name, List<String> reads) throws IOException {
    Files.writeString(
        file(name),
        IntStream.range(0, reads.size())
            .mapToObj(
                read ->
                    "@lane"
                        + lanes
                        + ":"
                        + read
                        + "\n"
                        + reads.get(read)
                        + "\n+\n"
                        + "F".repeat(reads.get(read).length())
                        + "\n")
            .collect(Collectors.joining()));
  }

  /** Unaligned. Its read group has the sample as its library too, or neither if that is empty. */
  Path bam(List<String> reads, String name, String sample) throws IOException {
    SAMFileHeader header = new SAMFileHeader();
    SAMReadGroupRecord group = new SAMReadGroupRecord("1");
    if (!sample.isEmpty()) {
      group.setSample(sample);
      group.setLibrary(sample);
      header.addReadGroup(group);
    }
    try (SAMFileWriter out = new SAMFileWriterFactory().makeBAMWriter(header, true, file(name))) {
      for (int read = 0; read < reads.size(); read++) {
        SAMRecord record = new SAMRecord(header);
        record.setReadName("r" + read);
        record.setReadUnmappedFlag(true);
        record.setReadString(template);
        record.setAttribute("RX", reads.get(read));
        record.setAttribute("RG", sample.isEmpty() ? null : group.getId());
        out.addAlignment(record);
      }
    }
    return file(name);
  }

  Path file(String name) throws IOException {
    Path file = folder.resolve("reads").resolve(name);
    Files.createDirectories(file.getParent());
    return file;
  }

  Path sheet(String... rows) throws IOException {
    return Files.write(file("samples.csv"), List.of(rows));
  }

  Path results() {
    return folder.resolve("out");
  }

  /** Runs the folder of all reads, and returns what the run says. */
  String runAll() {
    return run(0, folder.resolve("reads"));
  }

  String run(int exitCode, Object... arguments) {
    Run run =
        Run.ofWords(
            "run --protocol simsen -o",
            Stream.concat(Stream.of(results()), Stream.of(arguments)).toArray());
    assertEquals(exitCode, run.exitCode(), run.err());
    return run.err();
  }

  /** A column of the run's table, by sample. */
  SortedMap<String, String> column(String name) throws IOException {
    SortedMap<String, String> cells = new TreeMap<>();
    Csv.rows(results().resolve("run.csv"))
        .forEach(row -> cells.put(row.get("sample"), row.get(name)));
    return cells;
  }

  double number(String sample, String column) throws IOException {
    return Double.parseDouble(column(column).get(sample));
  }

  /** Each pair with cross-talk, as "source>library kind". */
  List<String> leaks() throws IOException {
    List<CSVRecord> pairs = Csv.table(results().resolve("run"), "crosstalk");
    return pairs.stream()
        .map(row -> row.get("source") + ">" + row.get("library") + " " + row.get("kind"))
        .sorted()
        .toList();
  }

  /** The run has just these libraries, each with all of its reads, and none is mixed up. */
  void assertLibraries(Map<String, List<String>> expected) throws IOException {
    SortedMap<String, String> reads = new TreeMap<>();
    expected.forEach((sample, own) -> reads.put(sample, String.valueOf(own.size())));
    assertEquals(reads, column("reads"));
    assertEquals(List.of(), leaks());
    assertEquals("", String.join("", column("same_library_as").values()));
    assertEquals(List.of(), withReason("libraries_pooled"));
  }

  List<String> withReason(String code) throws IOException {
    SortedMap<String, String> reasons = column("reasons");
    return reasons.keySet().stream().filter(sample -> reasons.get(sample).contains(code)).toList();
  }

  private String bases(int length) {
    return random
        .ints(length, 0, 4)
        .mapToObj(base -> "ACGT".substring(base, base + 1))
        .collect(Collectors.joining());
  }
}
