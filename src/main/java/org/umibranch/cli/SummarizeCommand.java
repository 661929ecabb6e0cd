package org.umibranch.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.umibranch.files.FileException;
import org.umibranch.fit.Verdict;
import org.umibranch.step.Summarize;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "summarize",
    description = {
      "Sets many libraries side by side, worst first.",
      "Reads each library's .summary.csv and .targets.csv, and writes PREFIX.csv and PREFIX.html."
    })
final class SummarizeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      arity = "1..*",
      paramLabel = "REPORT",
      description = "A prefix that qc wrote to, or its .summary.csv.")
  private List<Path> reports;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "PREFIX",
      description = "Start of the two files' names; not that of a library's report.")
  private Path prefix;

  @Mixin private VerdictGate gate;

  @Option(names = "--quiet", description = "Print only errors on standard error.")
  private boolean quiet;

  @Override
  public Integer call() throws FileException {
    List<Verdict> verdicts =
        Summarize.run(reports, prefix).stream().map(Summarize.Outcome::verdict).toList();
    if (!quiet) {
      StringJoiner tally = new StringJoiner(", ");
      verdicts.stream()
          .distinct()
          .forEach(verdict -> tally.add(Collections.frequency(verdicts, verdict) + " " + verdict));
      command.commandLine().getErr().println(tally + ". See " + prefix + ".html");
    }
    return gate.exitCode(verdicts.get(0));
  }
}
