package org.umibranch.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.umibranch.family.FamilyUmis;
import org.umibranch.family.Umi;
import org.umibranch.run.crosstalk.CrossTalk;
import org.umibranch.run.crosstalk.Leak;
import org.umibranch.text.Figures;
import org.umibranch.validation.MixUpStudy.Libraries;

/** Libraries that all leak into each other, as with impure indexes or misread barcodes. */
record ExchangeStudy(MixUpStudy study) {
  private static final List<Double> RATES = List.of(0.01, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.6, 1.0);

  /** What a library's report says. */
  enum Report {
    LEAKS,
    ONE_LIBRARY,
    CARRY_OVER,
    NOTHING
  }

  /**
   * One library at one rate.
   *
   * @param error its foreign share less the true one; NaN unless leaks alone are reported
   */
  record Outcome(double rate, Report report, double error) {}

  static Table table() {
    return new Table(
        "libraries",
        "in each plate",
        "cases",
        "leaks",
        "`same_library_as`",
        "`carry_over`",
        "nothing",
        "error of the share, median",
        "largest");
  }

  void addRow(Table table, String label, Libraries libraries, int size, int plates) {
    List<Outcome> all = outcomes(libraries, size, plates);
    double[] errors =
        all.stream()
            .filter(one -> one.report == Report.LEAKS)
            .mapToDouble(one -> Math.abs(one.error))
            .sorted()
            .toArray();
    List<Object> cells = new ArrayList<>(List.of(label, size, all.size()));
    for (Report report : Report.values()) {
      cells.add(all.stream().filter(one -> one.report == report).count());
    }
    cells.add(Figures.percent(errors[errors.length / 2]));
    cells.add(Figures.percent(errors[errors.length - 1]));
    table.row(cells);
  }

  List<Outcome> outcomes(Libraries libraries, int size, int plates) {
    return study
        .trials(plates, size, random -> atEveryRate(libraries.of(size, random), random))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<Outcome> atEveryRate(List<RawReads> own, SplittableRandom random) {
    return RATES.stream().flatMap(rate -> exchange(own, rate, random)).toList();
  }

  private static Stream<Outcome> exchange(
      List<RawReads> own, double rate, SplittableRandom random) {
    List<FamilyUmis> read = new ArrayList<>();
    for (int library = 0; library < own.size(); library++) {
      RawReads reads = own.get(library);
      for (int other = 1; other < own.size(); other++) {
        reads = reads.plus(own.get((library + other) % own.size()).drawn(rate, random));
      }
      read.add(reads.families());
    }
    List<CrossTalk> found = PlateTrial.search(read);
    return IntStream.range(0, own.size())
        .mapToObj(
            library -> {
              Report report = reportOf(found.get(library));
              return new Outcome(
                  rate,
                  report,
                  report == Report.LEAKS
                      ? error(found.get(library), read.get(library), own.get(library))
                      : Double.NaN);
            });
  }

  private static Report reportOf(CrossTalk found) {
    if (!found.sameLibrary().isEmpty()) {
      return Report.ONE_LIBRARY;
    }
    if (found.leaks().stream().anyMatch(leak -> leak.kind() == Leak.Kind.CARRY_OVER)) {
      return Report.CARRY_OVER;
    }
    return found.leaks().isEmpty() ? Report.NOTHING : Report.LEAKS;
  }

  private static double error(CrossTalk found, FamilyUmis read, RawReads own) {
    Umi umi = new Umi();
    int[] consensus =
        IntStream.range(0, read.size())
            .filter(family -> read.readsAt(family) >= PlateTrial.CUTOFF)
            .toArray();
    long foreign =
        IntStream.of(consensus)
            .filter(family -> own.table().readsOf(read.umiAt(family, umi)) == 0)
            .count();
    return (found.foreignFamilies() - (double) foreign) / consensus.length;
  }
}
