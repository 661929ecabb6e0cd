package org.umibranch.report.page;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.umibranch.run.RunRow;
import org.umibranch.run.compare.Metric;
import org.umibranch.run.compare.OutlierResult.Outlier;
import org.umibranch.text.Figures;

/** The libraries that stand apart from the others of their protocol, and in what. */
record OutliersView(List<Library> libraries) {
  private static final int MOST_NAMED = 6;

  record Library(String name, String link, String how) {}

  static OutliersView of(
      List<RunRow> rows, Function<RunRow, String> name, Function<RunRow, String> link) {
    return new OutliersView(
        rows.stream()
            .filter(row -> row.comparison().any())
            .map(
                row ->
                    new Library(name.apply(row), link.apply(row), how(row.comparison().outliers())))
            .toList());
  }

  boolean any() {
    return !libraries.isEmpty();
  }

  private static String how(List<Outlier> outliers) {
    int unnamed = outliers.size() - MOST_NAMED;
    return outliers.stream()
            .limit(MOST_NAMED)
            .map(OutliersView::inWords)
            .collect(Collectors.joining("; "))
        + (unnamed > 0
            ? "; and " + Figures.count(unnamed, "more target", "more targets") + "."
            : ".");
  }

  private static String inWords(Outlier outlier) {
    if (outlier.metric() == Metric.TARGET_YIELDS) {
      return outlier.target()
          + " has "
          + Figures.twoDigits(outlier.value() / outlier.usual())
          + " times the molecules that the other targets suggest";
    }
    if (outlier.metric() == Metric.INPUT_YIELD) {
      return Figures.twoDigits(outlier.value())
          + " clusters for each stated copy, against a usual "
          + Figures.twoDigits(outlier.usual());
    }
    return outlier.metric().words()
        + " "
        + Figures.roughPercent(outlier.value())
        + ", against a usual "
        + Figures.roughPercent(outlier.usual());
  }
}
