package org.umibranch.report.page;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.umibranch.report.compare.Comparison;
import org.umibranch.report.compare.Standing.Difference;
import org.umibranch.report.compare.Trait;
import org.umibranch.report.run.RunRow;
import org.umibranch.text.Figures;

/** The libraries that stand apart from the others of their protocol, and in what. */
public record ApartView(String summary, List<Library> libraries) {
  private static final int MOST_DIFFERENCES = 6;

  record Library(String name, String link, String how) {}

  static ApartView of(
      List<RunRow> rows, Function<RunRow, String> name, Function<RunRow, String> link) {
    return new ApartView(
        summary(rows),
        rows.stream()
            .filter(ApartView::standsApart)
            .map(
                row ->
                    new Library(
                        name.apply(row), link.apply(row), how(row.standing().differences())))
            .toList());
  }

  /** The outcome of the comparison, in a sentence or two. */
  public static String summary(List<RunRow> rows) {
    long apart = rows.stream().filter(ApartView::standsApart).count();
    long left = rows.stream().filter(row -> row.standing().comparedWith() == 0).count();
    String needs =
        "that takes "
            + (Comparison.LEAST_OTHERS + 1)
            + " libraries of one protocol that could be fitted. --baseline adds earlier runs.";
    if (left == rows.size()) {
      return "There are too few libraries to compare: " + needs;
    }
    return (apart == 0 ? "No library is" : Figures.count(apart, "library is", "libraries are"))
        + " unlike the others of the same protocol."
        + (left == 0 ? "" : " " + Figures.count(left) + " could not be compared: " + needs);
  }

  boolean any() {
    return !libraries.isEmpty();
  }

  private static boolean standsApart(RunRow row) {
    return !row.standing().differences().isEmpty();
  }

  private static String how(List<Difference> differences) {
    int unnamed = differences.size() - MOST_DIFFERENCES;
    return differences.stream()
            .limit(MOST_DIFFERENCES)
            .map(ApartView::inWords)
            .collect(Collectors.joining("; "))
        + (unnamed > 0
            ? "; and " + Figures.count(unnamed, "more target", "more targets") + "."
            : ".");
  }

  private static String inWords(Difference difference) {
    if (difference.trait() == Trait.TARGET_YIELDS) {
      return Figures.twoDigits(difference.value())
          + " molecules at "
          + difference.target()
          + ", where its other targets suggest "
          + Figures.twoDigits(difference.usual());
    }
    return difference.trait().words()
        + " "
        + Figures.roughPercent(difference.value())
        + ", against a usual "
        + Figures.roughPercent(difference.usual());
  }
}
