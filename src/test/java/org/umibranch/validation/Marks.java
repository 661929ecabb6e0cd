package org.umibranch.validation;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.umibranch.constants.Priors;
import org.umibranch.family.Library;
import org.umibranch.fit.Assessment;
import org.umibranch.fit.FitSettings;
import org.umibranch.fit.Interval;
import org.umibranch.fit.Molecules;
import org.umibranch.model.Barcoding;
import org.umibranch.model.Rates;
import org.umibranch.model.Template;
import org.umibranch.model.Umis;
import org.umibranch.molecules.CopyYield;
import org.umibranch.step.Analysis;

/**
 * Holds the count of molecules against the real ones that a rare synthesis error marks. All figures
 * are of each library's main amplicon.
 */
final class Marks {
  static final Rates RATES = new Rates(0.3, 0.3, 0.3, 0.3, 0.9);
  static final double CLOSE = 1.3;

  private static final Barcoding SENSE = Barcoding.of(Umis.ONE_PRIMER, Template.SENSE, 3);
  private static final double TRANSFER = 1.0 / 3;
  private static final int CUTOFF = FitSettings.DEFAULT_CONSENSUS_CUTOFF;

  /** A family is large from this part of a strand's mean reads, where the main peak begins. */
  private static final double LARGE = 0.3;

  private static final double STEP = 1e-4;

  /**
   * The molecules of three replicates together: by the marks, with the rates free, and with them
   * given.
   */
  record ReplicateSet(String name, double marked, Interval free, double atRates) {
    boolean held() {
      return free.low() <= marked && marked <= free.high();
    }

    boolean close() {
      return atRates <= CLOSE * marked && marked <= CLOSE * atRates;
    }
  }

  /** The share of the molecules that are kept, by the marks and by the model. */
  record Kept(double marked, double model) {}

  private final Path folder;
  private final Map<String, Library> libraries;
  private final Map<String, Assessment> atRates;

  /** By library, the sizes of each marked molecule's consensus families. */
  private final Map<String, List<int[]>> marks = new TreeMap<>();

  Marks(Path realData) throws IOException {
    folder = realData.resolve("corpus");
    libraries = new Corpus(realData, Priors.STANDARD).libraries("simsen");
    atRates = amplicons(name -> claim().rates(RATES));
    for (CSVRecord row : rows(folder.resolve("marks.csv"))) {
      marks
          .computeIfAbsent(row.get("library"), name -> new ArrayList<>())
          .add(
              Stream.of(row.get("family_sizes").split(" ", -1))
                  .mapToInt(Integer::parseInt)
                  .toArray());
    }
  }

  static FitSettings.Builder claim() {
    return FitSettings.builder(Umis.ONE_PRIMER, Template.SENSE, 3).transfer(TRANSFER);
  }

  private Map<String, Assessment> amplicons(Function<String, FitSettings.Builder> claim) {
    return libraries.keySet().parallelStream()
        .collect(
            Collectors.toMap(
                name -> name,
                name ->
                    Corpus.amplicon(
                        Analysis.of(libraries.get(name), claim.apply(name).build(), 1))));
  }

  static List<CSVRecord> rows(Path file) throws IOException {
    try (Reader in = Files.newBufferedReader(file)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).getRecords();
    }
  }

  List<ReplicateSet> sets() throws IOException {
    Map<String, Assessment> free = amplicons(name -> claim());
    List<ReplicateSet> sets = new ArrayList<>();
    for (CSVRecord row : rows(folder.resolve("marked_sets.csv"))) {
      String set = row.get("set");
      sets.add(
          new ReplicateSet(
              set,
              Double.parseDouble(row.get("molecules")),
              new Interval(
                  sum(free, set, Interval::estimate),
                  sum(free, set, Interval::low),
                  sum(free, set, Interval::high)),
              sum(atRates, set, Interval::estimate)));
    }
    return sets;
  }

  private static double sum(
      Map<String, Assessment> amplicons, String set, ToDoubleFunction<Interval> figure) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(i -> amplicons.get(set + "_" + i).molecules().count())
        .mapToDouble(figure)
        .sum();
  }

  Kept withHalfTheReads() {
    return kept(
        sizes ->
            1
                - Arrays.stream(sizes)
                    .mapToDouble(
                        size ->
                            new BinomialDistribution(null, size, 0.5)
                                .cumulativeProbability(CUTOFF - 1))
                    .reduce(1, (a, b) -> a * b),
        molecules -> molecules.atReadsTimes(0.5).orElseThrow().molecules());
  }

  Kept atCutoffTen() {
    return kept(
        sizes -> Arrays.stream(sizes).anyMatch(size -> size >= 10) ? 1 : 0,
        molecules -> row(molecules, 10).molecules());
  }

  /** Each library weighs as much as it has marks. */
  private Kept kept(ToDoubleFunction<int[]> chance, ToDoubleFunction<Molecules> then) {
    return new Kept(
        mean((name, sizes) -> chance.applyAsDouble(sizes)),
        mean(
            (name, sizes) ->
                then.applyAsDouble(atRates.get(name).molecules())
                    / atRates.get(name).molecules().count().estimate()));
  }

  private double mean(BiFunction<String, int[], Double> ofMark) {
    return marks.entrySet().stream()
        .flatMap(
            library ->
                library.getValue().stream().map(sizes -> ofMark.apply(library.getKey(), sizes)))
        .mapToDouble(Double::doubleValue)
        .average()
        .orElseThrow();
  }

  private static Molecules.AtCutoff row(Molecules molecules, int cutoff) {
    return molecules.cutoffs().stream()
        .filter(row -> row.cutoff() == cutoff)
        .findFirst()
        .orElseThrow();
  }

  Table setsTable() throws IOException {
    List<ReplicateSet> sets = sets();
    Table table =
        new Table(
            "Against the marks' count, in " + sets.size() + " sets", "Sets", "Ratio to that count");
    table.row(
        List.of(
            "The interval holds it",
            sets.stream().filter(ReplicateSet::held).count(),
            "low end "
                + ratios(sets, set -> set.free().low())
                + "; high end "
                + ratios(sets, set -> set.free().high())));
    table.row(
        List.of(
            "With those rates, the estimate is within 1.3-fold",
            sets.stream().filter(ReplicateSet::close).count(),
            ratios(sets, ReplicateSet::atRates)));
    return table;
  }

  private static String ratios(List<ReplicateSet> sets, ToDoubleFunction<ReplicateSet> figure) {
    DoubleSummaryStatistics ratios =
        sets.stream()
            .mapToDouble(set -> figure.applyAsDouble(set) / set.marked())
            .summaryStatistics();
    return Table.fixed(ratios.getMin(), 2) + " to " + Table.fixed(ratios.getMax(), 2);
  }

  Table keptTable() {
    Table table = new Table("Molecules kept", "Marks", "Model");
    Kept half = withHalfTheReads();
    Kept ten = atCutoffTen();
    table.row(
        List.of(
            "with half of the reads", Table.fixed(half.marked(), 3), Table.fixed(half.model(), 3)));
    table.row(
        List.of("at a cutoff of 10", Table.fixed(ten.marked(), 3), Table.fixed(ten.model(), 3)));
    return table;
  }

  /** The shares of the molecules with no, one and more large families, by their small ones. */
  Table jointTable() {
    Map<String, Assessment> split =
        amplicons(name -> claim().rates(RATES).consensusCutoff(large(name)));
    Map<String, double[][]> laws = new TreeMap<>();
    marks
        .keySet()
        .forEach(name -> laws.put(name, jointLaw(split.get(name).molecules(), large(name))));
    Table table = new Table("Marks (model)", "no small family", "one", "more");
    for (int i = 0; i < 3; i++) {
      List<String> cells =
          new ArrayList<>(List.of(List.of("no large family", "one", "more").get(i)));
      for (int j = 0; j < 3; j++) {
        int large = i;
        int small = j;
        double seen =
            mean(
                (name, sizes) -> {
                  long count = Arrays.stream(sizes).filter(size -> size >= large(name)).count();
                  return Math.min(2, count) == large && Math.min(2, sizes.length - count) == small
                      ? 1.0
                      : 0.0;
                });
        cells.add(
            i + j == 0
                ? ""
                : Table.percent(seen)
                    + " ("
                    + Table.percent(mean((name, sizes) -> laws.get(name)[large][small]))
                    + ")");
      }
      table.row(cells);
    }
    return table;
  }

  private int large(String library) {
    return (int) Math.round(LARGE * atRates.get(library).figures().depth());
  }

  /** Reads the chances of 0, 1 and more off the generating function with a mark for each kind. */
  private static double[][] jointLaw(Molecules molecules, int large) {
    double copies =
        molecules.basis().transferredClusters() / new CopyYield(SENSE, RATES, TRANSFER).clusters();
    Molecules.AtCutoff all = row(molecules, CUTOFF);
    Molecules.AtCutoff top = row(molecules, large);
    double lateLarge = (double) top.families() * (1 - top.clusterShare());
    double lateSmall = (double) all.families() * (1 - all.clusterShare()) - lateLarge;
    double[] marksAt = {0, STEP, 1};
    double[][] weights = {{1, 0, 0}, {-1 / STEP, 1 / STEP, 0}, {1 / STEP - 1, -1 / STEP, 1}};
    double[][] law = new double[3][3];
    for (int a = 0; a < 3; a++) {
      for (int b = 0; b < 3; b++) {
        double seenLarge = 1 - marksAt[a];
        double seenSmall = 1 - marksAt[b];
        double kept =
            seenLarge * top.clustersKept() + seenSmall * (all.clustersKept() - top.clustersKept());
        double late =
            (seenLarge * lateLarge + seenSmall * lateSmall)
                / (copies * SENSE.incompleteStrands(RATES) * TRANSFER);
        double[] seen = {kept * TRANSFER, kept * TRANSFER * (2 - TRANSFER)};
        double unseen = 1 - SENSE.chanceSeen(RATES, seen, -TRANSFER * Math.expm1(-late));
        for (int cell = 0; cell < 9; cell++) {
          law[cell / 3][cell % 3] += weights[cell / 3][a] * weights[cell % 3][b] * unseen;
        }
      }
    }
    double seen = 1 - law[0][0];
    return Stream.of(law)
        .map(row -> Arrays.stream(row).map(chance -> chance / seen).toArray())
        .toArray(double[][]::new);
  }
}
