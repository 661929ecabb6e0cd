package org.umibranch.validation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.umibranch.constants.Priors;
import org.umibranch.family.FamilySizes;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.LibraryAssessment;
import org.umibranch.fit.Reason;
import org.umibranch.fit.Verdict;
import org.umibranch.input.LibraryReader;
import org.umibranch.input.ReadSettings;
import org.umibranch.model.Binomials;

/** The published libraries under {@code corpus/} of the real data. Each folder is read once. */
final class Corpus {
  static final FitSettings SIMSEN = FitSettings.builder(3).transfer(1.0 / 3).build();
  static final FitSettings TEN_CYCLES = FitSettings.builder(10).transfer(1).build();
  static final FitSettings TWO_CYCLES = FitSettings.builder(2).build();

  private static final Map<Path, Map<String, Library>> READ = new ConcurrentHashMap<>();

  private final Path folder;
  private final Priors priors;

  Corpus(Path realData, Priors priors) {
    folder = realData.resolve("corpus");
    this.priors = priors;
  }

  /** A folder's libraries by name. */
  Map<String, Library> libraries(String part) {
    return READ.computeIfAbsent(folder.resolve(part), path -> eachFile(path, Corpus::read));
  }

  Map<String, Assessment> judged(String part, FitSettings claim) {
    return judged(libraries(part), claim);
  }

  private Map<String, Assessment> judged(Map<String, Library> libraries, FitSettings claim) {
    return new TreeMap<>(
        libraries.entrySet().parallelStream()
            .collect(
                Collectors.toMap(Map.Entry::getKey, entry -> judged(entry.getValue(), claim))));
  }

  Assessment judged(Library library, FitSettings claim) {
    return Judged.of(library, claim, priors).whole();
  }

  /** The target with the most reads. */
  static Assessment amplicon(LibraryAssessment library) {
    return library.targets().stream()
        .max(Comparator.comparingLong(target -> target.sizes().reads()))
        .orElse(library.whole());
  }

  /** The libraries with one strand per UMI, claimed as two cycles. */
  Map<String, Assessment> oneStrand() {
    Map<String, Assessment> libraries = judged("both-primers", TWO_CYCLES);
    libraries.putAll(judged("attached", TWO_CYCLES));
    return libraries;
  }

  static boolean flaggedForShares(Assessment library) {
    return library.findings().stream()
        .anyMatch(
            finding ->
                finding.reason() == Reason.TOO_MANY_LARGE_CLUSTERS
                    || finding.reason() == Reason.TOO_FEW_LARGE_CLUSTERS);
  }

  /** The SiMSen-seq libraries with each read kept by a coin's toss, before UMI correction. */
  Map<String, Assessment> halved() {
    return thinned(0.5);
  }

  /** The same with any chance of keeping a read. */
  Map<String, Assessment> thinned(double kept) {
    Path simsen = folder.resolve("simsen");
    return judged(
        READ.computeIfAbsent(
            simsen.resolve("thinned " + kept),
            key -> eachFile(simsen, file -> readPart(file, kept))),
        SIMSEN);
  }

  /** The clusters of random hundredths of a one-target library's families, times 100. */
  List<Double> clustersOfHundredths(Library library, int count) {
    FamilySizes sizes = library.pooledSizes();
    SplittableRandom random = new SplittableRandom(1);
    List<Double> clusters = new ArrayList<>();
    while (clusters.size() < count) {
      FamilySizes.Builder part = FamilySizes.builder();
      for (int row = 0; row < sizes.rows(); row++) {
        part.add(sizes.sizeAt(row), Binomials.sample(random, sizes.countAt(row), 0.01));
      }
      clusters.add(
          100 * judged(Experiment.library(List.of(part.build())), TWO_CYCLES).figures().clusters());
    }
    return clusters;
  }

  /** How many sets of replicates have multi-strand shares within this range of each other. */
  static long setsAgreeing(Map<String, Assessment> libraries, double within) {
    return libraries.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                entry -> entry.getKey().replaceFirst("_\\d$", ""),
                Collectors.summarizingDouble(entry -> multiStrandShare(entry.getValue()))))
        .values()
        .stream()
        .filter(shares -> shares.getMax() - shares.getMin() <= within)
        .count();
  }

  /** How many keep their verdict or turn INCONCLUSIVE, with intervals for clusters that overlap. */
  static long stable(Map<String, Assessment> whole, Map<String, Assessment> halved) {
    return whole.keySet().stream().filter(name -> agree(whole.get(name), halved.get(name))).count();
  }

  private static boolean agree(Assessment whole, Assessment half) {
    Interval a = whole.figures().intervals().clusters();
    Interval b = half.figures().intervals().clusters();
    return (half.verdict() == whole.verdict() || half.verdict() == Verdict.INCONCLUSIVE)
        && a.low() <= b.high()
        && b.low() <= a.high();
  }

  static double multiStrandShare(Assessment library) {
    return library.figures().intervals().multiStrandShare().estimate();
  }

  static long count(Map<String, Assessment> libraries, Verdict verdict) {
    return libraries.values().stream().filter(library -> library.verdict() == verdict).count();
  }

  private static Map<String, Library> eachFile(Path folder, Function<Path, Library> reader) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList().parallelStream()
          .collect(
              Collectors.toMap(
                  file -> file.getFileName().toString().replaceFirst("\\..*", ""), reader));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Library read(Path file) {
    try {
      return LibraryReader.read(List.of(file), ReadSettings.builder().threads(1).build());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Library readPart(Path table, double share) {
    SplittableRandom random = new SplittableRandom(table.getFileName().toString().hashCode());
    try (BufferedReader rows =
        new BufferedReader(
            new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(table)), StandardCharsets.UTF_8))) {
      List<String> kept = new ArrayList<>();
      for (String row = rows.readLine(); row != null; row = rows.readLine()) {
        String[] fields = row.split("\t");
        long reads = Binomials.sample(random, Long.parseLong(fields[2]), share);
        if (reads > 0) {
          kept.add(fields[0] + "\t" + fields[1] + "\t" + reads);
        }
      }
      Path part = Files.write(Files.createTempFile("part", ".txt"), kept);
      try {
        return read(part);
      } finally {
        Files.delete(part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
