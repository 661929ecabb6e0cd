package org.umibranch.validation;

import static org.umibranch.validation.Table.fixed;
import static org.umibranch.validation.Table.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.umibranch.fit.RateEstimate.Rate;
import org.umibranch.fit.RateEstimate.Support;
import org.umibranch.fit.Verdict;

/** The layouts of the study's tables; each takes labelled groups of trials. */
final class Tables {
  private Tables() {}

  static Table verdicts(Map<String, List<Trial>> groups) {
    Table table = new Table("libraries", "n", "PASS", "INCONCLUSIVE", "WARN", "FAIL");
    groups.forEach(
        (label, trials) -> {
          List<Object> row = new ArrayList<>(List.of(label, trials.size()));
          for (Verdict verdict : Verdict.values()) {
            row.add(percent(trials, trial -> trial.verdict() == verdict));
          }
          table.row(row);
        });
    return table;
  }

  static Table pValues(Map<String, List<Trial>> groups) {
    Table table = new Table("libraries", "n", "p < 0.5", "p < 0.1", "p < 0.05", "p < 0.01");
    groups.forEach(
        (label, all) -> {
          List<Trial> trials = only(all, Trial::recovered);
          List<Object> row = new ArrayList<>(List.of(label, trials.size()));
          for (double level : new double[] {0.5, 0.1, 0.05, 0.01}) {
            row.add(percent(trials, trial -> trial.whole().figures().pValue() < level));
          }
          table.row(row);
        });
    return table;
  }

  static Table coverage(Map<String, List<Trial>> groups) {
    Table table =
        new Table(
            "libraries",
            "n",
            "share, m = 1",
            "share, all m",
            "after transfer",
            "r1",
            "r2",
            "r3",
            "r4",
            "r",
            "r1·r3",
            "copies");
    groups.forEach(
        (label, all) -> {
          List<Trial> trials = only(all, Trial::recovered);
          // At t = 2 the only share is 1, which would flatter the figures.
          List<Trial> severalSizes = only(trials, trial -> trial.experiment().cycles > 2);
          List<Object> row = new ArrayList<>(List.of(label, trials.size()));
          row.add(percent(severalSizes, trial -> trial.coversShare(1)));
          row.add(percent(overSizes(severalSizes, Trial::coversShare)));
          row.add(percent(overSizes(severalSizes, Trial::coversTransferredShare)));
          for (Rate rate : Rate.values()) {
            if (rate != Rate.COMMON) {
              row.add(percent(trials, trial -> trial.coversRate(rate)));
            }
          }
          row.add(percent(only(trials, trial -> !trial.copiesStated()), Trial::coversCopies));
          table.row(row);
        });
    return table;
  }

  static double overSizes(List<Trial> trials, BiPredicate<Trial, Integer> covers) {
    return trials.stream()
        .flatMapToDouble(trial -> trial.sizes().mapToDouble(m -> covers.test(trial, m) ? 1 : 0))
        .average()
        .orElse(Double.NaN);
  }

  static Table widths(Map<String, List<Trial>> groups) {
    Table table =
        new Table("libraries", "n", "r1", "r2", "r3", "r4", "r", "r1·r3", "common", "r from data");
    groups.forEach(
        (label, all) -> {
          List<Trial> trials = only(all, Trial::recovered);
          List<Object> row = new ArrayList<>(List.of(label, trials.size()));
          for (Rate rate : Rate.values()) {
            row.add(fixed(quantile(trials, trial -> trial.width(rate), 0.5), 2));
          }
          row.add(percent(trials, trial -> trial.rate(Rate.R).support() == Support.DATA));
          table.row(row);
        });
    return table;
  }

  static Table figureCoverage(Map<String, List<Trial>> groups) {
    return byFigure(groups, (figure, trials) -> percent(trials, figure::covered));
  }

  static Table figureWidths(Map<String, List<Trial>> groups) {
    return byFigure(
        groups,
        (figure, trials) -> {
          double width = quantile(trials, figure::width, 0.5);
          return figure.isRelative() ? fixed(100 * width, 0) + "%" : fixed(width, 3);
        });
  }

  private static Table byFigure(
      Map<String, List<Trial>> groups, BiFunction<Figure, List<Trial>, String> cell) {
    Table table =
        new Table(
            Stream.concat(
                    Stream.of("libraries", "n"),
                    Stream.of(Figure.values()).map(figure -> figure.label))
                .toArray(String[]::new));
    groups.forEach(
        (label, all) -> {
          List<Trial> trials = only(all, Trial::recovered);
          List<Object> row = new ArrayList<>(List.of(label, trials.size()));
          Stream.of(Figure.values()).forEach(figure -> row.add(cell.apply(figure, trials)));
          table.row(row);
        });
    return table;
  }

  static Table pointErrors(Map<String, List<Trial>> groups) {
    Table table = new Table("libraries", "n", "`adapter_efficiency`", "`spread`");
    groups.forEach(
        (label, all) -> {
          List<Trial> trials = only(all, Trial::recovered);
          table.row(
              List.of(
                  label,
                  trials.size(),
                  range(
                      trials,
                      t -> t.whole().figures().adapterEfficiency() - t.experiment().efficiency),
                  range(trials, t -> t.whole().figures().spread() - t.experiment().spread)));
        });
    return table;
  }

  private static String range(List<Trial> trials, ToDoubleFunction<Trial> error) {
    return String.format(
        Locale.ROOT,
        "%+.2f to %+.2f",
        quantile(trials, error, 0.025),
        quantile(trials, error, 0.975));
  }

  static double quantile(List<Trial> trials, ToDoubleFunction<Trial> value, double level) {
    double[] sorted =
        trials.stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(level * (sorted.length - 1))];
  }

  static List<Trial> only(List<Trial> trials, Predicate<Trial> wanted) {
    return trials.stream().filter(wanted).toList();
  }
}
