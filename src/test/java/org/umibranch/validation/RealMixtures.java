package org.umibranch.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Target;
import org.umibranch.family.Umi;
import org.umibranch.family.UmiTable;
import org.umibranch.input.LibraryReader;
import org.umibranch.input.ReadSettings;
import org.umibranch.model.Binomials;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.run.crosstalk.Leak.Kind;
import org.umibranch.validation.PlateTrial.Score;
import org.umibranch.validation.PlateTrial.Scores;

/** Published libraries from different sequencing runs, with reads of one put into the other. */
record RealMixtures(List<Sample> samples, long seed) {
  record Sample(String name, Path file, String run, Map<String, FamilyUmis> targets) {
    String mainTarget() {
      return targets.keySet().stream()
          .max(Comparator.comparingInt(name -> targets.get(name).size()))
          .orElseThrow();
    }
  }

  /** Takes the table of each library's run, which lies in the corpus. */
  static RealMixtures read(Path runs, long seed) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (String row : Files.readAllLines(runs).stream().skip(1).toList()) {
      String[] cells = row.split(",", -1);
      Path file = runs.resolveSibling("simsen").resolve(cells[0] + ".txt.gz");
      List<Target> targets =
          LibraryReader.read(List.of(file), ReadSettings.builder().build()).onTargets();
      samples.add(
          new Sample(
              cells[0],
              file,
              cells[1],
              targets.stream().collect(Collectors.toMap(Target::name, Target::umis))));
    }
    return new RealMixtures(samples, seed);
  }

  Table table() {
    Table table = CrossTalkStudy.listingTable();
    CrossTalkStudy.addRow(table, "index, 0.3%", mix(Kind.INDEX, 0.003));
    CrossTalkStudy.addRow(table, "index, 1%", mix(Kind.INDEX, 0.01));
    CrossTalkStudy.addRow(table, "carry-over, 5%", mix(Kind.CARRY_OVER, 0.05));
    return table;
  }

  List<Sample> ofOtherRuns(Sample sample) {
    return samples.stream()
        .filter(
            other ->
                !other.run().equals(sample.run()) && other.mainTarget().equals(sample.mainTarget()))
        .toList();
  }

  /** Each library takes from one other, picked at random, and the two are searched alone. */
  Scores mix(Kind kind, double chance) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Score> scores = new ArrayList<>();
    for (Sample sample : samples) {
      List<Sample> others = ofOtherRuns(sample);
      FamilyUmis source =
          others.get(random.nextInt(others.size())).targets().get(sample.mainTarget());
      scores.add(mix(source, sample.targets().get(sample.mainTarget()), kind, chance, random));
    }
    return new Scores(scores);
  }

  private static Score mix(
      FamilyUmis source, FamilyUmis own, Kind kind, double chance, SplittableRandom random) {
    Umi umi = new Umi();
    UmiTable table = new UmiTable();
    IntStream.range(0, own.size())
        .forEach(family -> table.add(own.umiAt(family, umi), own.readsAt(family)));
    int[] ownClusters = clusters(own);
    int leastCluster = clusters(source)[0];
    Set<String> foreign = new HashSet<>();
    for (int family = 0; family < source.size(); family++) {
      boolean carried = source.readsAt(family) >= leastCluster && random.nextDouble() < chance;
      long carriedReads = carried ? ownClusters[random.nextInt(ownClusters.length)] : 0;
      long reads =
          kind == Kind.INDEX
              ? Binomials.sample(random, source.readsAt(family), chance)
              : carriedReads;
      if (reads > table.readsOf(source.umiAt(family, umi))) {
        foreign.add(umi.letters());
      }
      if (reads > 0) {
        table.add(umi, reads);
      }
    }
    FamilyUmis.Builder mixed = new FamilyUmis.Builder();
    table.forEachInOrder(mixed::add);
    FamilyUmis families = mixed.build();
    CrossTalk result = PlateTrial.search(List.of(source, families)).get(1);
    return Score.of(result, 0, kind, families, foreign);
  }

  /**
   * The sizes, rising, of the largest families that hold 70% of the reads, as clusters about do.
   */
  private static int[] clusters(FamilyUmis families) {
    int[] sizes = IntStream.range(0, families.size()).map(families::readsAt).sorted().toArray();
    int first = 0;
    for (double rest = 0.3 * IntStream.of(sizes).sum(); rest > 0; first++) {
      rest -= sizes[first];
    }
    return IntStream.of(sizes).skip(first).toArray();
  }
}
