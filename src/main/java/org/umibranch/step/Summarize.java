package org.umibranch.step;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.umibranch.files.FileException;
import org.umibranch.fit.Verdict;
import org.umibranch.report.RunReports;
import org.umibranch.report.page.ApartView;
import org.umibranch.report.run.Baseline;
import org.umibranch.report.run.RunRow;

/** Sets the reports of many libraries side by side, in one CSV file and one page. */
public final class Summarize {
  /** One library's verdict. */
  public record Outcome(String sample, Verdict verdict) {}

  /**
   * A whole run.
   *
   * @param libraries worst first
   * @param comparison says how many stand apart from the others, or that there are too few to tell
   */
  public record Result(List<Outcome> libraries, String comparison) {}

  private Summarize() {}

  /**
   * Writes {@code PREFIX.csv} and {@code PREFIX.html}, both or neither.
   *
   * @param reports one or more prefixes that {@code qc} wrote to, or their summary files
   * @return the libraries, worst first
   * @throws FileException if a report cannot be read, or an output cannot be written or would
   *     replace a file of a library's report
   */
  public static List<Outcome> run(List<Path> reports, Path prefix) throws FileException {
    return run(reports, List.of(), prefix).libraries();
  }

  /**
   * The same, with the PASS libraries of earlier runs joining the comparison.
   *
   * @param baselines the CSV files that this job wrote for those runs
   */
  public static Result run(List<Path> reports, List<Path> baselines, Path prefix)
      throws FileException {
    if (reports.isEmpty()) {
      throw new IllegalArgumentException("give at least one report");
    }
    List<Baseline.Entry> earlier = new ArrayList<>();
    for (Path baseline : baselines) {
      earlier.addAll(Baseline.read(baseline));
    }
    List<RunRow> worstFirst = RunRow.compare(RunReports.read(reports), earlier);
    RunReports.write(worstFirst, baselines, Version.current(), prefix);
    return new Result(
        worstFirst.stream()
            .map(row -> new Outcome(row.report().sample(), row.report().verdict()))
            .toList(),
        ApartView.summary(worstFirst));
  }
}
