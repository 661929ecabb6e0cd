package org.umibranch.run.crosstalk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Umi;
import org.umibranch.files.FileException;
import org.umibranch.model.Binomials;
import org.umibranch.run.crosstalk.CrossTalk.Status;

class CrossTalkSearchTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private Map<String, Integer> families(int count, int length) {
    Map<String, Integer> reads = new TreeMap<>();
    for (int family = 0; family < count; family++) {
      StringBuilder umi = new StringBuilder();
      random.ints(length, 0, 5).forEach(base -> umi.append("ACGGT".charAt(base)));
      reads.put(umi.toString(), family % 2 == 0 ? random.nextInt(100, 200) : random.nextInt(1, 4));
    }
    return reads;
  }

  private static Map<String, Integer> leak(
      Map<String, Integer> from, Map<String, Integer> into, IntUnaryOperator reads) {
    from.forEach((umi, size) -> into.merge(umi, reads.applyAsInt(size), Integer::sum));
    into.values().removeIf(size -> size == 0);
    return into;
  }

  private IntUnaryOperator thinned(double rate) {
    return size -> (int) Binomials.sample(random, size, rate);
  }

  private static FamilyUmis packed(Map<String, Integer> reads) {
    FamilyUmis.Builder families = new FamilyUmis.Builder();
    Umi umi = new Umi();
    reads.forEach(
        (letters, size) -> {
          umi.clear();
          umi.append(letters.getBytes(StandardCharsets.US_ASCII), 0, letters.length());
          families.add(umi, size);
        });
    return families.build();
  }

  private static LibraryUmis panel(Map<String, Map<String, Integer>> targets, int smallest) {
    return panel(targets, smallest, false);
  }

  private static LibraryUmis panel(
      Map<String, Map<String, Integer>> targets, int smallest, boolean control) {
    return new LibraryUmis(
        targets.values().stream().mapToLong(Map::size).sum(),
        targets.values().stream()
            .flatMap(reads -> reads.values().stream())
            .mapToLong(size -> size)
            .sum(),
        smallest,
        3,
        control,
        List.of(),
        wanted -> {
          Map<String, FamilyUmis> loaded = new HashMap<>();
          targets.forEach(
              (name, reads) -> loaded.put(name, packed(wanted.test(name) ? reads : Map.of())));
          return loaded;
        });
  }

  private static List<CrossTalk> search(List<Map<String, Integer>> libraries) throws FileException {
    return CrossTalkSearch.of(
        libraries.stream().map(reads -> panel(Map.of("t", reads), 1)).toList(), Long.MAX_VALUE, 1);
  }

  private static UmiChain chainOf(FamilyUmis umis) {
    return UmiChain.of(
            List.of(UmiChain.Counts.of(umis, size -> true)), List.of(new UmiChain.Counts()))
        .get(0);
  }

  private static List<String> pairs(List<CrossTalk> run) {
    return run.stream()
        .flatMap(one -> one.leaks().stream())
        .map(leak -> leak.source() + ">" + leak.library() + " " + leak.kind().code())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 12, 31, 32, 36, 63})
  void theSharedUmisAreThoseOfAPlainComparison(int length) throws FileException {
    Map<String, Integer> source = families(2000, length);
    Map<String, Integer> library = leak(source, families(2000, length), thinned(0.005));

    List<CrossTalk> found = search(List.of(families(500, 10), source, library));

    assertEquals(List.of("1>2 index"), pairs(found));
    Leak leak = found.get(2).leaks().get(0);
    assertEquals(
        library.keySet().stream().filter(umi -> source.getOrDefault(umi, 0) >= 100).count(),
        leak.sharedUmis());
    assertEquals(0.005, leak.readRate(), 0.0006);
    assertTrue(found.get(2).foreign().size() > 10);
    for (ForeignFamily family : found.get(2).foreign()) {
      assertEquals(
          List.of(library.get(family.umi()), source.get(family.umi())),
          List.of(family.reads(), family.sourceReads()));
    }
  }

  @Test
  void theChanceOfAMatchIsTheSumOverEveryUmi() {
    UmiChain first = chainOf(packed(families(150, 5)));
    UmiChain second = chainOf(packed(families(40, 5)));
    FamilyUmis every = packed(families(200_000, 5));

    assertEquals(1024, every.size());
    assertEquals(
        1, IntStream.range(0, 1024).mapToDouble(umi -> first.probability(every, umi)).sum(), 1e-12);
    assertEquals(
        IntStream.range(0, 1024)
            .mapToDouble(umi -> first.probability(every, umi) * second.probability(every, umi))
            .sum(),
        first.matchChance(second),
        1e-15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 30})
  void leakedReadsHaveTheStatedMeanAndVariance(double mean) {
    double[] moments = new double[3];
    for (int reads = 0; reads < 500; reads++) {
      for (int power = 0; power < 3; power++) {
        moments[power] += Math.pow(reads, power) * LeakedReads.chance(reads, mean);
      }
    }
    assertEquals(1, moments[0], 1e-9);
    assertEquals(mean, moments[1], 1e-8);
    assertEquals(mean * (1.2 + 0.1 * mean), moments[2] - mean * mean, 1e-6);
  }

  @Test
  void twoLibrariesThatTookFromAThirdAreNoPair() throws FileException {
    Map<String, Integer> source = families(2000, 12);
    Map<String, Integer> carried =
        leak(source, families(2000, 12), size -> size >= 100 && random.nextInt(5) == 0 ? 150 : 0);
    Map<String, Integer> leaked = leak(source, families(2000, 12), thinned(0.01));

    assertEquals(
        List.of("1>0 carry_over", "0>1 carry_over", "0>2 index"),
        pairs(search(List.of(source, carried, leaked))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.3, 0.5, 1})
  void aHeavyLeakHasOneDirection(double rate) throws FileException {
    Map<String, Integer> source = families(1000, 12);
    assertEquals(
        List.of("0>1 index"),
        pairs(search(List.of(source, leak(source, families(2000, 12), thinned(rate))))));
  }

  @Test
  void aLibraryThatTookAHeavyLeakCanBeTheSourceOfAnother() throws FileException {
    List<Map<String, Integer>> own = Stream.generate(() -> families(1000, 12)).limit(3).toList();
    List<Map<String, Integer>> ring =
        IntStream.range(0, 3)
            .mapToObj(at -> leak(own.get((at + 2) % 3), new TreeMap<>(own.get(at)), thinned(0.4)))
            .toList();
    assertEquals(List.of("2>0 index", "0>1 index", "1>2 index"), pairs(search(ring)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 0.8, 1.2})
  void productThatWasAmplifiedTwiceIsNoLeakBothWays(double scatter) throws FileException {
    Map<String, Integer> product = families(2000, 12);
    IntUnaryOperator amplified = size -> 1 + (int) (40 * Math.exp(scatter * random.nextGaussian()));
    assertEquals(
        List.of("1>0 carry_over", "0>1 carry_over"),
        pairs(
            search(
                List.of(
                    leak(product, new TreeMap<>(), amplified),
                    leak(product, new TreeMap<>(), amplified)))));
  }

  @Test
  void productInManyLibrariesIsNoArtefactThoughTheirArtefactsStillAre() throws FileException {
    Map<String, Integer> artefacts = families(60, 12);
    Map<String, Integer> product = families(600, 12);
    List<Map<String, Integer>> plate = new ArrayList<>();
    for (int library = 0; library < 6; library++) {
      Map<String, Integer> own = leak(artefacts, families(2000, 12), size -> size);
      plate.add(library < 3 ? leak(product, own, size -> random.nextInt(100, 200)) : own);
    }

    List<CrossTalk> found = search(plate);

    assertEquals(
        List.of(true, true, true, false, false, false),
        found.stream().map(one -> !one.leaks().isEmpty()).toList());
    assertEquals(600, found.get(0).foreignFamilies(), 30);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.01, 0.03})
  void aFaintCopyIsALeakInAControlAndOtherwiseALane(double rate) throws FileException {
    Map<String, Integer> source = families(1000, 12);
    Map<String, Integer> faint = leak(source, new TreeMap<>(), thinned(rate));

    List<CrossTalk> asLane = search(List.of(source, faint));
    List<CrossTalk> asControl =
        CrossTalkSearch.of(
            List.of(panel(Map.of("t", source), 1), panel(Map.of("t", faint), 1, true)),
            Long.MAX_VALUE,
            1);

    assertEquals(
        List.of(List.of(), List.of(0)), List.of(pairs(asLane), asLane.get(1).sameLibrary()));
    assertEquals(
        List.of(List.of("0>1 index"), List.of()),
        List.of(pairs(asControl), asControl.get(1).sameLibrary()));
  }

  @ParameterizedTest
  @CsvSource({"0.001, carry_over", "0.04, index"})
  void aPairWithBothKindsHasTheLargerAndListsBoth(double rate, String kind) throws FileException {
    Map<String, Integer> source = families(4000, 12);
    Map<String, Integer> carried =
        leak(source, new TreeMap<>(), size -> size >= 100 && random.nextInt(50) == 0 ? 150 : 0);
    Map<String, Integer> library =
        leak(carried, leak(source, families(4000, 12), thinned(rate)), size -> size);

    CrossTalk found = search(List.of(source, library)).get(1);

    assertEquals(kind, found.leaks().get(0).kind().code());
    assertTrue(
        found.foreign().stream().map(ForeignFamily::umi).toList().containsAll(carried.keySet()));
  }

  @Test
  void readsThatLeakBetweenAllLibrariesAreNotTakenForChance() throws FileException {
    List<Map<String, Integer>> own =
        IntStream.range(0, 8).mapToObj(i -> families(2000, 12)).toList();
    List<Map<String, Integer>> read = new ArrayList<>();
    for (int library = 0; library < own.size(); library++) {
      read.add(new TreeMap<>(own.get(library)));
      for (int other = 1; other < own.size(); other++) {
        leak(own.get((library + other) % own.size()), read.get(library), thinned(0.005));
      }
    }
    List<String> pairs = pairs(search(read));
    assertEquals(
        56, pairs.stream().filter(pair -> pair.endsWith("index")).count(), pairs.toString());
  }

  @ParameterizedTest
  @CsvSource({"2, 4", "2, 5", "12, 4", "12, 5"})
  void shortUmisCannotTell(int libraries, int length) throws FileException {
    for (CrossTalk library :
        search(IntStream.range(0, libraries).mapToObj(i -> families(1000, length)).toList())) {
      assertEquals(
          List.of(Status.TOO_FEW_UMIS, List.of(), List.of(), Double.NaN),
          List.of(library.status(), library.leaks(), library.sameLibrary(), library.leastRate()));
    }
  }

  @Test
  void withoutOneReadFamiliesTheRateIsStillRight() throws FileException {
    Map<String, Integer> source = families(8000, 12);
    Map<String, Integer> library = leak(source, families(2000, 12), thinned(0.01));
    library.values().removeIf(size -> size == 1);

    List<CrossTalk> found =
        CrossTalkSearch.of(
            List.of(panel(Map.of("t", source), 2), panel(Map.of("t", library), 2)),
            Long.MAX_VALUE,
            1);

    assertEquals(0.01, found.get(1).leaks().get(0).readRate(), 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "chr1:100:+, chr1:103:+, true",
    "chr1:100:+, chr1:100:-, false",
    "chr1:100:+, chr1:300:+, false",
    "chr1:100:+, chr2:100:+, false",
    "ACGTTGCAAGGCTTAACCGT, GTTGCAAGGCTTAACCGTAA, true",
    "ACGTTGCAAGGCTTAACCGT, TTTTGGCCAATTGGCCAATG, false",
    "TP53_1, TP53_2, false"
  })
  void targetsWhoseStartsDifferALittleAreOne(String name, String other, boolean same)
      throws FileException {
    Map<String, Integer> source = families(500, 12);
    Map<String, Integer> library = leak(source, families(500, 12), thinned(0.02));

    CrossTalk found =
        CrossTalkSearch.of(
                List.of(panel(Map.of(name, source), 1), panel(Map.of(other, library), 1)), 1000, 1)
            .get(1);

    assertEquals(same ? Status.TESTED : Status.NO_SHARED_TARGET, found.status());
    assertEquals(
        same ? List.of(other) : List.of(),
        found.foreign().stream().map(ForeignFamily::target).distinct().toList());
  }

  @Test
  void aRunThatDoesNotFitInMemoryGivesTheSameResult() throws FileException {
    Map<String, Map<String, Integer>> source = new HashMap<>();
    Map<String, Map<String, Integer>> library = new HashMap<>();
    for (int start = 100; start < 135; start += 5) {
      source.put("chr1:" + start, families(300, 12));
      library.put(
          "chr1:" + start, leak(source.get("chr1:" + start), families(300, 12), thinned(0.01)));
    }
    List<LibraryUmis> run = List.of(panel(source, 1), panel(library, 1));

    List<CrossTalk> whole = CrossTalkSearch.of(run, Long.MAX_VALUE, 1);

    assertEquals(7, whole.get(1).foreign().stream().map(ForeignFamily::target).distinct().count());
    assertEquals(whole, CrossTalkSearch.of(run, 2000, 2));
    assertEquals(whole, CrossTalkSearch.of(run, 1, 2));
  }
}
