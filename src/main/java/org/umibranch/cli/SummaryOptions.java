package org.umibranch.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.umibranch.fit.Verdict;
import org.umibranch.step.Summarize;
import picocli.CommandLine.Option;

/** The options and the closing words that every command which sums up a run shares. */
final class SummaryOptions {
  @Option(
      names = "--baseline",
      paramLabel = "CSV",
      description =
          "The .csv that summarize wrote for an earlier run. Its PASS libraries join the comparison"
              + " that finds libraries unlike the others. May be repeated.")
  private List<Path> baselines = new ArrayList<>();

  List<Path> baselines() {
    return baselines;
  }

  void print(Summarize.Result result, Path prefix, PrintWriter err) {
    List<Verdict> verdicts = result.libraries().stream().map(Summarize.Outcome::verdict).toList();
    String tally =
        verdicts.stream()
            .distinct()
            .map(verdict -> Collections.frequency(verdicts, verdict) + " " + verdict)
            .collect(Collectors.joining(", "));
    if (verdicts.isEmpty()) {
      err.println("No library has a verdict. See " + prefix + ".html");
      return;
    }
    err.println(tally + ". See " + prefix + ".html");
    err.println(result.comparison());
  }

  int exitCode(Summarize.Result result, VerdictGate gate) {
    return result.libraries().isEmpty() ? 0 : gate.exitCode(result.libraries().get(0).verdict());
  }
}
