package org.umibranch.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.umibranch.input.Fixtures.HEADER;
import static org.umibranch.input.Fixtures.bam;
import static org.umibranch.input.Fixtures.bases;
import static org.umibranch.input.Fixtures.record;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umibranch.family.FamilySizes;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.Finding;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Reason;
import org.umibranch.step.Count;
import org.umibranch.step.Qc;

/** Makes the reads of a library in any shape, and has qc judge them. */
final class Sequencing {
  static final String SPACER = "ATGGGAAAGAGTGTCC";

  final SplittableRandom random = new SplittableRandom(1);
  private final Path folder;

  Sequencing(Path folder) {
    this.folder = folder;
  }

  /** The 12-base UMI of each read of a new amplicon, in random order: about 20 reads a family. */
  List<String> umis(int families) {
    List<String> reads = new ArrayList<>();
    for (int family = 0; family < families; family++) {
      int size = (int) Math.ceil(Math.exp(random.nextGaussian(2.9, 0.5)));
      reads.addAll(Collections.nCopies(size, bases(12, random)));
    }
    Collections.shuffle(reads, new Random(random.nextLong()));
    return reads;
  }

  /** The text that a shape gives each read, by its number and UMI. */
  static String each(List<String> umis, BiFunction<Integer, String, String> shape) {
    return IntStream.range(0, umis.size())
        .mapToObj(read -> shape.apply(read, umis.get(read)))
        .collect(Collectors.joining());
  }

  static String aligned(List<String> umis, int flags, String contig, int position) {
    return each(
        umis,
        (read, umi) -> record("r" + read, flags, contig, position, 60, "100M", "RX:Z:" + umi));
  }

  /** The families of these reads. */
  static FamilySizes families(List<String> umis) {
    FamilySizes.Builder sizes = FamilySizes.builder();
    umis.stream()
        .collect(Collectors.groupingBy(umi -> umi, Collectors.counting()))
        .values()
        .forEach(size -> sizes.add(size, 1));
    return sizes.build();
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Path alignments(String name, String records) throws IOException {
    return bam(folder.resolve(name), HEADER + records);
  }

  Path counted(ReadSettings.Builder settings, Path... inputs) throws IOException {
    Path counts = Files.createTempFile(folder, "lane", ".counts");
    Count.run(List.of(inputs), settings.build(), counts);
    return counts;
  }

  Assessment qc(ReadSettings.Builder settings, Path... inputs) throws IOException {
    FitSettings simsen = FitSettings.builder(3).transfer(1.0 / 3).build();
    return Qc.run(List.of(inputs), settings.build(), simsen, folder.resolve("out")).whole();
  }

  /** The reads and their count file both get this finding, and no word on the barcoding. */
  void assertMisread(Reason reason, String words, ReadSettings.Builder settings, Path... inputs)
      throws IOException {
    Assessment result = qc(settings, inputs);
    Set<Reason> reasons =
        result.findings().stream().map(Finding::reason).collect(Collectors.toSet());
    reasons.remove(Reason.MANY_READS_OFF_TARGET);
    assertEquals(Set.of(reason), reasons, result.message());
    assertTrue(result.message().contains(words), result.message());
    assertTrue(Double.isNaN(result.figures().clusters()));
    assertEquals(result.findings(), qc(settings, counted(settings, inputs)).findings());
  }

  void assertNot(Reason reason, ReadSettings.Builder settings, Path... inputs) throws IOException {
    Assessment result = qc(settings, inputs);
    assertTrue(
        result.findings().stream().noneMatch(found -> found.reason() == reason), result.message());
  }
}
