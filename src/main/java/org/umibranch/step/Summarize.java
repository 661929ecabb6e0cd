package org.umibranch.step;

import java.nio.file.Path;
import java.util.List;
import org.umibranch.files.FileException;
import org.umibranch.fit.Verdict;
import org.umibranch.report.RunReports;
import org.umibranch.report.run.SavedReport;

/** Sets the reports of many libraries side by side, in one CSV file and one page. */
public final class Summarize {
  /** One library's verdict. */
  public record Outcome(String sample, Verdict verdict) {}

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
    if (reports.isEmpty()) {
      throw new IllegalArgumentException("give at least one report");
    }
    List<SavedReport> worstFirst = RunReports.read(reports);
    RunReports.write(worstFirst, Version.current(), prefix);
    return worstFirst.stream()
        .map(report -> new Outcome(report.sample(), report.verdict()))
        .toList();
  }
}
