package org.umibranch.report.text;

import java.util.List;
import java.util.stream.Collectors;
import org.umibranch.constants.ComparisonLimit;
import org.umibranch.run.RunRow;
import org.umibranch.run.RunSummary;
import org.umibranch.run.compare.OutlierResult;
import org.umibranch.text.Figures;

/** What a run comes to, alike on its page and on the terminal. */
public final class RunSentences {
  private static final int MOST_NAMED = 3;

  private RunSentences() {}

  /**
   * The outcome of the comparison: the amplicons that are missing, if any, and then the figures.
   */
  public static String comparison(RunSummary run) {
    List<RunRow> lacking = run.lackingTargets();
    if (lacking.isEmpty()) {
      return figures(run);
    }
    String figures = figures(run);
    return "Missing amplicons: "
        + lacking.stream()
            .limit(MOST_NAMED)
            .map(RunSentences::lacks)
            .collect(Collectors.joining("; "))
        + (lacking.size() > MOST_NAMED
            ? "; in all, " + Figures.count(lacking.size()) + " libraries lack some"
            : "")
        + ". No variant can be seen there. Apart from that, "
        + Character.toLowerCase(figures.charAt(0))
        + figures.substring(1);
  }

  private static String lacks(RunRow row) {
    List<String> names = row.missingTargets();
    return row.name()
        + " lacks "
        + (names.size() > 2
            ? Figures.count(names.size()) + " amplicons"
            : String.join(" and ", names));
  }

  private static String figures(RunSummary run) {
    List<OutlierResult> results =
        run.rows().stream()
            .filter(row -> !row.library().control())
            .map(RunRow::comparison)
            .toList();
    long outliers = results.stream().filter(OutlierResult::any).count();
    long left = results.stream().filter(result -> result.comparedWith() == 0).count();
    String needs =
        "that takes "
            + (ComparisonLimit.LEAST_OTHERS.asInt() + 1)
            + " libraries of one protocol that could be fitted. --baseline adds earlier runs.";
    if (left == results.size()) {
      return "There are too few libraries to compare: " + needs;
    }
    return (outliers == 0
            ? "No library is"
            : Figures.count(outliers, "library is", "libraries are"))
        + " unlike the others of the same protocol."
        + (left == 0 ? "" : " " + Figures.count(left) + " could not be compared: " + needs);
  }
}
