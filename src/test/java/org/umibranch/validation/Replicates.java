package org.umibranch.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.umibranch.constants.Priors;
import org.umibranch.family.Library;
import org.umibranch.fit.FitSettings;
import org.umibranch.text.Figures;
import org.umibranch.validation.VariantBench.Bases;
import org.umibranch.variants.Variant;
import org.umibranch.variants.counts.Count;

/**
 * What {@code variants} makes of the oligonucleotide libraries' changes.
 *
 * @param changes each as its three replicates have it
 * @param marks changes that one molecule has
 */
record Replicates(List<List<Variant>> changes, List<Variant> marks) {
  private static final int REPLICATES = 3;
  private static final double CUTOFF =
      new ChiSquaredDistribution(null, REPLICATES - 1).inverseCumulativeProbability(0.95);

  static Replicates of(Path data, FitSettings claim) throws IOException {
    Map<String, Library> libraries = new Corpus(data, Priors.STANDARD).libraries("simsen");
    Map<String, List<CSVRecord>> bySet = grouped(data, "replicates.csv", "set");
    Map<String, List<CSVRecord>> marked = grouped(data, "marks.csv", "library");
    Map<String, List<Variant>> rows =
        libraries.keySet().parallelStream()
            .collect(
                Collectors.toMap(
                    name -> name,
                    name ->
                        rows(
                            name,
                            libraries.get(name),
                            claim,
                            bySet.getOrDefault(setOf(name), List.of()),
                            marked.getOrDefault(name, List.of()))));
    List<List<Variant>> changes = new ArrayList<>();
    bySet.forEach(
        (set, own) ->
            IntStream.range(0, own.size())
                .mapToObj(
                    change ->
                        IntStream.rangeClosed(1, REPLICATES)
                            .mapToObj(i -> rows.get(set + "_" + i).get(change))
                            .toList())
                .forEach(changes::add));
    List<Variant> marks = new ArrayList<>();
    rows.forEach(
        (name, own) ->
            marks.addAll(
                own.subList(bySet.getOrDefault(setOf(name), List.of()).size(), own.size())));
    return new Replicates(changes, marks);
  }

  private static String setOf(String library) {
    return library.replaceFirst("_\\d$", "");
  }

  private static Map<String, List<CSVRecord>> grouped(Path data, String file, String column)
      throws IOException {
    return Marks.rows(data.resolve("corpus").resolve(file)).stream()
        .collect(Collectors.groupingBy(row -> row.get(column)));
  }

  /** Each change and then each mark gets a site of its own. */
  private static List<Variant> rows(
      String name,
      Library library,
      FitSettings claim,
      List<CSVRecord> changes,
      List<CSVRecord> marks) {
    String replicate = name.substring(name.length() - 1);
    try (VariantBench bench = new VariantBench(library, claim)) {
      List<int[]> counts = new ArrayList<>();
      for (CSVRecord change : changes) {
        int mutant = Integer.parseInt(change.get("mutant_" + replicate));
        counts.add(
            new int[] {
              Integer.parseInt(change.get("families_" + replicate)) - mutant, mutant, 0, 0
            });
      }
      for (CSVRecord mark : marks) {
        int mutant = mark.get("family_sizes").split(" ", -1).length;
        counts.add(
            new int[] {
              (int) bench.amplicon().molecules().consensusFamilies() - mutant, mutant, 0, 0
            });
      }
      return counts.isEmpty()
          ? List.of()
          : bench.rows(
              new Bases("A".repeat(counts.size()), counts),
              List.of(),
              IntStream.rangeClosed(1, counts.size())
                  .mapToObj(at -> VariantBench.change(at, 'A', 'C'))
                  .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  double disagreeing() {
    return disagreeing(row -> row.inflation().estimate());
  }

  /** By Pearson's test of one fraction in all three, on counts over their inflation. */
  private double disagreeing(ToDoubleFunction<Variant> inflation) {
    return Table.share(
        changes,
        rows -> {
          double common =
              rows.stream().map(Variant::count).reduce(Count.NONE, Count::plus).fraction();
          double statistic = 0;
          for (Variant row : rows) {
            double expected = common * (double) row.count().families();
            statistic +=
                Math.pow((double) row.count().mutant() - expected, 2)
                    / (expected * (1 - common) * inflation.applyAsDouble(row));
          }
          // A missing inflation must not pass for agreement.
          return !(statistic <= CUTOFF);
        });
  }

  double marksHeld() {
    return Table.share(marks, mark -> VariantStudy.holds(mark.molecules(), 1));
  }

  static Table table(Path data) throws IOException {
    Replicates fixed = of(data, Marks.claim().rates(Marks.RATES).build());
    Replicates free = of(data, Marks.claim().build());
    Table table =
        new Table(
            "Families taken as",
            "Replicates disagree, of " + Figures.count(fixed.changes.size()) + " changes",
            "One molecule is allowed, of " + Figures.count(fixed.marks.size()) + " marks");
    table.row(
        List.of(
            "independent",
            Table.percent(fixed.disagreeing(row -> 1)),
            Table.percent(fixed.marks, mark -> mark.count().mutant() == 1)));
    table.row(
        List.of(
            "clumped, at those rates",
            Table.percent(fixed.disagreeing()),
            Table.percent(fixed.marksHeld())));
    table.row(
        List.of(
            "clumped, with free rates",
            Table.percent(free.disagreeing()),
            Table.percent(free.marksHeld())));
    return table;
  }
}
